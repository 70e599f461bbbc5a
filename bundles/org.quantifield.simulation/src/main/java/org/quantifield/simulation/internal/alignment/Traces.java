package org.quantifield.simulation.internal.alignment;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.simulation.internal.Snapshot;

/**
 * A few curves over time that stand for one run's whole history: its largest and its least value,
 * and the entries that bend most sharply, since that is where interpolation would lose something.
 *
 * @param curves each is scaled so that its range is 1, unless it is small beside that of the run
 * @param peaks for each curve, the indices of its largest and its least value
 */
record Traces(Timeline times, double[][] curves, int[][] peaks) {
  /** A curve's range counts as at least this share of the run's, so that noise gets no times. */
  private static final double LEAST_RANGE = 0.05;

  /** Each read opens a file, so states are read together up to so many values. */
  private static final int VALUES_AT_ONCE = 1 << 16;

  /** Reads a run twice, and follows at most so many single entries. */
  static Traces of(Snapshot run, int output, int size, int followed) {
    Timeline times = run.times(output);
    int[] entries =
        size <= Math.max(2, followed)
            ? IntStream.range(0, size).toArray()
            : sharpest(run, output, size, followed);
    double[][] curves = new double[entries.length + (entries.length < size ? 2 : 0)][times.count()];
    scan(
        run,
        output,
        size,
        (state, k) -> {
          for (int c = 0; c < entries.length; c++) {
            curves[c][k] = state[entries[c]];
          }
          if (entries.length < size) {
            curves[entries.length][k] = Arrays.stream(state).max().orElseThrow();
            curves[entries.length + 1][k] = Arrays.stream(state).min().orElseThrow();
          }
        });
    int[][] peaks = Arrays.stream(curves).map(Traces::peaks).toArray(int[][]::new);
    double[] ranges =
        IntStream.range(0, curves.length)
            .mapToDouble(c -> curves[c][peaks[c][0]] - curves[c][peaks[c][1]])
            .toArray();
    double least = LEAST_RANGE * Arrays.stream(ranges).max().orElseThrow();
    for (int c = 0; c < curves.length; c++) {
      for (int k = 0; k < times.count(); k++) {
        curves[c][k] = least > 0 ? curves[c][k] / Math.max(least, ranges[c]) : 0;
      }
    }
    return new Traces(times, curves, peaks);
  }

  private static int[] peaks(double[] curve) {
    return new int[] {
      IntStream.range(0, curve.length).reduce(0, (a, b) -> curve[b] > curve[a] ? b : a),
      IntStream.range(0, curve.length).reduce(0, (a, b) -> curve[b] < curve[a] ? b : a)
    };
  }

  /** At each time, the entry that lies farthest from the line between its neighbours in time. */
  private static int[] sharpest(Snapshot run, int output, int size, int count) {
    Timeline times = run.times(output);
    double[][] earlier = new double[2][size];
    Map<Integer, Double> bends = new TreeMap<>();
    scan(
        run,
        output,
        size,
        (state, k) -> {
          double[] before = earlier[k % 2];
          double[] middle = earlier[(k + 1) % 2];
          if (k >= 2) {
            double weight =
                (times.get(k - 1) - times.get(k - 2)) / (times.get(k) - times.get(k - 2));
            int entry = 0;
            double most = 0;
            for (int i = 0; i < size; i++) {
              double bend = Math.abs(middle[i] - before[i] - weight * (state[i] - before[i]));
              if (bend > most) {
                most = bend;
                entry = i;
              }
            }
            bends.merge(entry, most, Math::max);
          }
          System.arraycopy(state, 0, before, 0, size);
        });
    return bends.entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .limit(count)
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  private static void scan(Snapshot run, int output, int size, ObjIntConsumer<double[]> visitor) {
    int count = run.times(output).count();
    int together = Math.min(count, Math.max(1, VALUES_AT_ONCE / size));
    double[] block = new double[together * size];
    double[] state = new double[size];
    for (int k = 0; k < count; k++) {
      if (k % together == 0) {
        run.read(output, k * size, Math.min(together, count - k) * size, block, 0);
      }
      System.arraycopy(block, k % together * size, state, 0, size);
      visitor.accept(state, k);
    }
  }

  /** A curve's value at any time. */
  double at(int curve, double time) {
    return times.interpolate(k -> curves[curve][k], time);
  }
}
