package org.quantifield.study.internal.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Mask;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Output;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * One output of coarse runs on the entries of the fine model.
 *
 * @param source at the fine model's times, if it is a history
 * @param stencils for each entry at one time, in terms of the coarse entries at that time
 */
record CarriedSnapshots(Snapshots source, Output target, List<Probe> stencils)
    implements Snapshots {
  private static final Probe NOTHING = new Probe(-1, new int[0], new double[0]);

  /**
   * The stencils from a coarse output to a fine one; empty if they have no common places. An entry
   * that lacks a value in either model gets 0.
   *
   * @param transfer between the two meshes, if both models have one
   */
  static Optional<List<Probe>> stencils(
      Layout coarse, Output from, Geometry fine, Output to, Optional<Transfer> transfer) {
    boolean onMeshes =
        from.location() == to.location()
            && to.location() != Location.GLOBAL
            && transfer.isPresent();
    boolean lists = from.location() == Location.GLOBAL || to.location() == Location.GLOBAL;
    if (from.isHistory() != to.isHistory()
        || !onMeshes && !(lists && from.stateSize() == to.stateSize())) {
      return Optional.empty();
    }
    Mask given = coarse.masks().getOrDefault(from, Mask.NONE);
    Mask wanted = fine.mask(to);
    return Optional.of(
        IntStream.range(0, to.stateSize())
            .mapToObj(
                entry -> {
                  Probe stencil =
                      onMeshes
                          ? transfer.get().stencil(to.location(), entry)
                          : new Probe(-1, new int[] {entry}, new double[] {1});
                  return !wanted.isDefined(entry)
                      ? NOTHING
                      : given.undefinedCount() == 0
                          ? stencil
                          : stencil
                              .restrictedTo(given::isDefined, coarse.mesh().orElseThrow())
                              .orElse(NOTHING);
                })
            .toList());
  }

  @Override
  public int count() {
    return source.count();
  }

  @Override
  public int size() {
    return target.size();
  }

  @Override
  public void read(int run, int from, int length, double[] values) {
    int sourceSize = source.size() / target.states();
    // One read takes all coarse entries between the first and the last that are needed.
    int first = Integer.MAX_VALUE;
    int last = -1;
    for (int entry = from; entry < from + length; entry++) {
      int shift = entry / stencils.size() * sourceSize;
      for (int node : stencils.get(entry % stencils.size()).nodes()) {
        first = Math.min(first, shift + node);
        last = Math.max(last, shift + node);
      }
    }
    double[] given = new double[last < 0 ? 0 : last - first + 1];
    if (last >= 0) {
      source.read(run, first, given.length, given);
    }
    for (int entry = from; entry < from + length; entry++) {
      Probe stencil = stencils.get(entry % stencils.size());
      int shift = entry / stencils.size() * sourceSize - first;
      double sum = 0;
      for (int k = 0; k < stencil.nodes().length; k++) {
        sum += stencil.weights()[k] * given[shift + stencil.nodes()[k]];
      }
      values[entry - from] = sum;
    }
  }
}
