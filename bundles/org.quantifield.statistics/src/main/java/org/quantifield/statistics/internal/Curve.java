package org.quantifield.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The density and the distribution function of one entry, at evenly spaced values between its 0.05
 * % and 99.95 % quantiles. For a positive entry that spans decades, they are even in the logarithm.
 * All three are empty for an entry that does not vary.
 */
public record Curve(double[] values, double[] density, double[] cumulative) {
  // The number of values at which a curve is tabulated.
  private static final int POINTS = 65;
  // The number of nested box windows whose sum approximates the triangular kernel.
  private static final int WINDOWS = 16;
  // The probability cut off at each end, so that outliers do not stretch the axis.
  private static final double TAIL = 0.0005;

  // Even steps cannot show an entry whose ends differ by this factor, and whose median lies within
  // this share of the way from one to the other.
  private static final double DECADES = 200;
  private static final double CROWDED = 0.08;

  /** The curve of every entry. */
  public static List<Curve> of(SampleSource source) {
    List<Curve> curves = new ArrayList<>();

    for (int block = 0; block < source.blocks(); block++) {
      source.expand(
          block,
          part -> {
            for (int i = 0; i < part.rows().length; i++) {
              curves.add(of(part.offsets()[i], part.rows()[i]));
            }
          });
    }
    return curves;
  }

  /** The curve of an offset plus some samples, which it sorts. */
  public static Curve of(double offset, double[] samples) {
    Arrays.sort(samples);
    int count = samples.length;
    double low = samples[(int) (TAIL * count)];
    double high = samples[count - 1 - (int) (TAIL * count)];
    if (offset + samples[0] > 0
        && offset + high > DECADES * (offset + low)
        && samples[count / 2] - low < CROWDED * (high - low)) {
      return ofLogarithms(
          Arrays.stream(samples).map(sample -> Math.log(offset + sample)).toArray());
    }
    return evenly(offset, samples);
  }

  private static Curve ofLogarithms(double[] sorted) {
    Curve curve = evenly(0, sorted);
    Arrays.setAll(curve.values, k -> Math.exp(curve.values[k]));
    Arrays.setAll(curve.density, k -> curve.density[k] / curve.values[k]);
    return curve;
  }

  /**
   * Estimates the density of sorted samples with a triangular kernel, built from nested windows.
   * Its half-width is 1.6 IQR n^(-1/5), after Silverman's rule, and at least one step.
   */
  private static Curve evenly(double offset, double[] samples) {
    int count = samples.length;
    double low = samples[(int) (TAIL * count)];
    double high = samples[count - 1 - (int) (TAIL * count)];
    int points = high > low ? POINTS : 0;
    double step = (high - low) / (POINTS - 1);
    double half =
        Math.max(step, 1.6 * (samples[3 * count / 4] - samples[count / 4]) * Math.pow(count, -0.2));
    Curve curve = new Curve(new double[points], new double[points], new double[points]);
    for (int k = 0; k < points; k++) {
      double value = low + k * step;
      double mass = 0;
      double width = 0;
      for (int window = 1; window <= WINDOWS; window++) {
        double from = Math.max(samples[0], value - half * window / WINDOWS);
        double to = Math.min(samples[count - 1], value + half * window / WINDOWS);
        mass += share(samples, to) - share(samples, Math.nextDown(from));
        width += to - from;
      }
      curve.values[k] = offset + value;
      curve.density[k] = mass / width;
      curve.cumulative[k] = share(samples, value);
    }
    return curve;
  }

  /** The share of sorted samples that do not exceed a value. */
  private static double share(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (double) low / sorted.length;
  }
}
