package org.quantifield.study.internal.runs;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.simulation.internal.Output;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.coarse.CoarseUse;
import org.quantifield.surrogate.internal.coarse.Pairing;

/** The coarse runs as runs of the fine model. For one calling thread. */
final class LiftedRuns {
  private final RunSet runs;
  private final CoarseUse use;
  private final Map<DoubleBuffer, Integer> positions = new HashMap<>();
  private final Map<Output, Snapshots> lifted = new HashMap<>();

  /** The runs of both models must have been made or read. */
  LiftedRuns(RunSet runs, CoarseUse use) {
    this.runs = runs;
    this.use = use;
    List<double[]> points = use.pairing().points();
    IntStream.range(use.pairing().fine().size(), points.size())
        .forEach(k -> positions.put(DoubleBuffer.wrap(points.get(k)), k));
  }

  /** Whether a point has a lifted run in place of a fine one. */
  boolean has(double[] point) {
    return positions.containsKey(DoubleBuffer.wrap(point));
  }

  /** One output at points that have a run of either kind. */
  Snapshots snapshots(List<double[]> points, Output output) {
    Snapshots all = lifted.computeIfAbsent(output, this::lift);
    List<Snapshots> each =
        points.stream()
            .map(
                point ->
                    has(point)
                        ? all.select(new int[] {positions.get(DoubleBuffer.wrap(point))})
                        : runs.snapshots(List.<double[]>of(point), output))
            .toList();
    return new Snapshots() {
      @Override
      public int count() {
        return each.size();
      }

      @Override
      public int size() {
        return output.size();
      }

      @Override
      public void read(int run, int from, int length, double[] target) {
        each.get(run).read(0, from, length, target);
      }
    };
  }

  private Snapshots lift(Output output) {
    Pairing pairing = use.pairing();
    return use.lifts()
        .get(runs.outputs().stream().map(Output::name).toList().indexOf(output.name()))
        .apply(
            pairing,
            runs.snapshots(pairing.fine(), output),
            runs.coarse().orElseThrow().output(pairing.coarse(), output).transferred(),
            runs.parallel());
  }
}
