package org.quantifield.study.internal.limits;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Snapshots;

/** Which runs exceed a limit, by their results and not by the surrogate. Each run is read once. */
final class SimulatedExcess {
  private final RunSet runs;
  private final Limit limit;
  private final Map<DoubleBuffer, Boolean> exceeds = new HashMap<>();

  SimulatedExcess(RunSet runs, Limit limit) {
    this.runs = runs;
    this.limit = limit;
  }

  /** Whether the method places runs at the limit. */
  boolean areAimed() {
    return runs.study().method().pursuesLimits();
  }

  /**
   * Some scaled points that have a result: those beyond the limit under true, the others under
   * false.
   */
  Map<Boolean, List<double[]>> sort(List<double[]> points) {
    List<double[]> unread =
        points.stream().filter(point -> !exceeds.containsKey(DoubleBuffer.wrap(point))).toList();
    if (!unread.isEmpty()) {
      Snapshots snapshots = runs.snapshots(unread, limit.of());
      List<Boolean> read =
          runs.parallel()
              .map(unread.size(), run -> CountedLimits.exceeds(limit, snapshots.read(run)));
      IntStream.range(0, read.size())
          .forEach(run -> exceeds.put(DoubleBuffer.wrap(unread.get(run)), read.get(run)));
    }
    return points.stream()
        .collect(
            Collectors.partitioningBy(
                point -> exceeds.getOrDefault(DoubleBuffer.wrap(point), false)));
  }
}
