package org.quantifield.distributions.internal;

import java.util.Arrays;
import org.quantifield.distributions.Distribution;

/**
 * The distribution of measurements: value i of n is the quantile at (i - ½) / n (Hazen's rule),
 * with straight lines between and nothing beyond the extremes. Its mean is that of the
 * measurements.
 */
public final class Empirical implements Distribution {
  private final double[] sorted;
  private final double mean;
  private final double std;

  /** At least two of the values must differ. */
  public Empirical(double[] values) {
    sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    mean = Arrays.stream(sorted).sum() / count;
    double squares = (Math.pow(sorted[0] - mean, 2) + Math.pow(sorted[count - 1] - mean, 2)) / 2;
    for (int i = 1; i < count; i++) {
      double a = sorted[i - 1] - mean;
      double b = sorted[i] - mean;
      squares += (a * a + a * b + b * b) / 3;
    }
    std = Math.sqrt(squares / count);
  }

  @Override
  public double quantile(double probability) {
    double position = Math.max(0, Math.min(sorted.length - 1, probability * sorted.length - 0.5));
    int i = (int) position;
    return i == position ? sorted[i] : sorted[i] + (position - i) * (sorted[i + 1] - sorted[i]);
  }

  @Override
  public double cumulative(double value) {
    int low = 0;
    int high = sorted.length - 1;
    if (value < sorted[low] || value >= sorted[high]) {
      return value < sorted[low] ? 0 : 1;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + 0.5 + (value - sorted[low]) / (sorted[high] - sorted[low])) / sorted.length;
  }

  /**
   * Averaged over a window of half-width 1.5 std n^(-1/5), since the gaps between single
   * measurements are noise.
   */
  @Override
  public double density(double value) {
    if (value < sorted[0] || value > sorted[sorted.length - 1]) {
      return 0;
    }
    double half = 1.5 * std * Math.pow(sorted.length, -0.2);
    return (cumulative(value + half) - cumulative(value - half)) / (2 * half);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double std() {
    return std;
  }
}
