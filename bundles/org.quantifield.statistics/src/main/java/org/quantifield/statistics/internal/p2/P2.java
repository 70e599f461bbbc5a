package org.quantifield.statistics.internal.p2;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.quantifield.numerics.internal.Simd;

/**
 * The P² estimate of a quantile (Jain and Chlamtac, CACM 28, 1985) for {@link #WIDTH} entries at
 * once. It depends on the order of the samples, and needs more than five.
 */
public final class P2 {
  /** A multiple of every vector length, and enough to hide the latency of a division. */
  public static final int WIDTH = 32;

  public static final int MARKERS = 5;

  /** The most samples that are read at once. */
  public static final int CHUNK = 32;

  // The time that vectors save on one sample, in multiply-adds, as {@code Simd.count} takes it.
  private static final int GAIN = 50;

  /** The samples of some entries. */
  public interface Columns {
    /** Writes {@code count} samples one after the other, each as {@link #WIDTH} entries. */
    void read(int first, int count, double[] target);

    /** From a row for each entry. */
    static Columns of(double[][] rows) {
      return (first, count, target) -> {
        for (int i = 0; i < rows.length; i++) {
          for (int k = 0; k < count; k++) {
            target[k * WIDTH + i] = rows[i][first + k];
          }
        }
      };
    }
  }

  private P2() {}

  /**
   * A marker's height after a step d of ±1. It lies on the parabola through the marker and its
   * neighbours, which are {@code down} and {@code up} positions away. If that would pass a
   * neighbour, linear interpolation is used instead.
   */
  public static double moved(
      double previous, double h, double next, double down, double up, double d) {
    double share = d / (up * down * (up + down));
    double above = (next - h) * down * share;
    double below = (h - previous) * up * share;
    double parabolic = h + ((down + d) * above + (up - d) * below);
    return previous < parabolic && parabolic < next
        ? parabolic
        : h + (d > 0 ? above : below) * (up + down);
  }

  /** For each probability, the estimate of each entry. */
  public static double[][] estimate(
      Columns columns, int samples, double[] probabilities, DoubleFunction<ScalarMarkers> kind) {
    Simd.count((long) GAIN * samples * WIDTH * probabilities.length);
    double[] chunk = new double[CHUNK * WIDTH];
    columns.read(0, MARKERS, chunk);
    List<ScalarMarkers> all = Arrays.stream(probabilities).mapToObj(kind).toList();
    all.forEach(markers -> markers.start(chunk));
    for (int from = MARKERS; from < samples; from += CHUNK) {
      int count = Math.min(CHUNK, samples - from);
      columns.read(from, count, chunk);
      for (ScalarMarkers markers : all) {
        markers.advance(chunk, count, from);
      }
    }
    return all.stream().map(markers -> markers.estimates()).toArray(double[][]::new);
  }
}
