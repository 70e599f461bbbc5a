package org.quantifield.simulation.internal.alignment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Mask;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.Snapshot;

/**
 * Finds the nodes and cells at which an output has no value in any run, and keeps NaN out of the
 * snapshots. The first runs of a campaign settle the masks. An entry of a history that lacks a
 * value at any time counts as having none.
 */
final class Masking {
  /** So many values are read at a time. */
  private static final int CHUNK = 1 << 13;

  private final List<Output> outputs;
  private final Map<Snapshot, List<BitSet>> gaps = new ConcurrentHashMap<>();
  private List<Mask> masks = List.of();

  Masking(List<Output> outputs) {
    this.outputs = outputs;
  }

  /** Notes where a run has no values. Several threads may call this at once. */
  void examine(Snapshot run) {
    List<BitSet> byOutput = new ArrayList<>();
    for (Output output : outputs) {
      BitSet undefined = new BitSet();
      int size =
          output.location() == Location.GLOBAL ? 0 : output.at(run.times(byOutput.size())).size();
      double[] values = new double[Math.min(CHUNK, size)];
      for (int from = 0; from < size; from += CHUNK) {
        int count = Math.min(CHUNK, size - from);
        run.read(byOutput.size(), from, count, values, 0);
        for (int i = 0; i < count; i++) {
          if (Double.isNaN(values[i])) {
            undefined.set((from + i) % output.stateSize());
          }
        }
      }
      byOutput.add(undefined);
    }
    gaps.put(run, byOutput);
  }

  /** Masks what all the runs examined so far lack, unless the masks are settled already. */
  void settle(Progress progress) {
    if (!masks.isEmpty() || gaps.isEmpty()) {
      return;
    }
    masks = IntStream.range(0, outputs.size()).mapToObj(this::commonGaps).toList();
    masks()
        .forEach(
            (output, mask) ->
                Finding.of(
                        "masked-entries",
                        output.name(),
                        "%s has no value at %s of its %s %ss in any run, so these are masked. If they should have one, check what the solver writes.",
                        Names.quote(output.name()),
                        Numbers.count(mask.undefinedCount() / output.states()),
                        Numbers.count(output.stateSize()),
                        Names.word(output.location()))
                    .reportTo(progress));
  }

  private Mask commonGaps(int output) {
    BitSet common = new BitSet();
    int size = outputs.get(output).stateSize();
    common.set(0, size);
    gaps.values().forEach(byOutput -> common.and(byOutput.get(output)));
    // Runs in which every entry lacks a value at some time have failed.
    return common.cardinality() == size ? Mask.NONE : new Mask(common);
  }

  /** The masks of those outputs that have one. */
  Map<Output, Mask> masks() {
    Map<Output, Mask> byOutput = new LinkedHashMap<>();
    for (int k = 0; k < masks.size(); k++) {
      if (masks.get(k).undefinedCount() > 0) {
        Output output = outputs.get(k);
        byOutput.put(output, masks.get(k).repeated(output.stateSize(), output.states()));
      }
    }
    return byOutput;
  }

  /**
   * An examined run with 0 at the masked entries.
   *
   * @throws SimulationException if it lacks values that other runs have
   */
  Snapshot masked(Snapshot run) throws SimulationException {
    List<BitSet> byOutput = Objects.requireNonNull(gaps.remove(run));
    for (int k = 0; k < outputs.size(); k++) {
      int[] lacking = byOutput.get(k).stream().filter(masks.get(k)::isDefined).toArray();
      if (lacking.length > 0) {
        throw new SimulationException(
            "the output %s is NaN at entry %d of %d%s, where other runs have a value"
                .formatted(
                    Names.quote(outputs.get(k).name()),
                    lacking[0] + 1,
                    outputs.get(k).stateSize(),
                    lacking.length > 1 ? " and " + (lacking.length - 1) + " more" : ""));
      }
    }
    if (masks().isEmpty()) {
      return run;
    }
    Snapshot filled =
        (output, from, count, target, offset) -> {
          run.read(output, from, count, target, offset);
          Mask mask = masks.get(output);
          int size = outputs.get(output).stateSize();
          for (int i = 0; i < count; i++) {
            target[offset + i] = mask.isDefined((from + i) % size) ? target[offset + i] : 0;
          }
        };
    return new TimedSnapshot(
        filled, IntStream.range(0, outputs.size()).mapToObj(run::times).toList());
  }
}
