package org.quantifield.metamodel.internal;

import java.util.Arrays;

/**
 * The additive part of a kernel: a sum of kernels of one parameter each (after Duvenaud, Nickisch
 * and Rasmussen, NIPS 24, 2011). Every run then tells about each parameter's main effect, however
 * wavy or kinked, where a radial kernel learns only nearby.
 */
public sealed interface MainEffects {
  /** No additive part. */
  Fitted NONE = new Fitted(new double[0], new double[0]);

  /** Whether there is such a part. */
  boolean isPresent();

  /** The value between a point and itself. */
  double atZero();

  /** The coordinates in which {@link #add} takes some points. */
  double[][] coordinates(double[][] points, Metric metric);

  /** Adds the values between a point and so many centres, given as a row for each parameter. */
  void add(double[] point, double[][] centres, int count, double[] target);

  /**
   * -Σⱼ aⱼ (√(1 + rⱼ²) - 1), where rⱼ is the stretched distance in the bent parameter j. Such a
   * multiquadric is analytic at a small stretch, and follows a kink at a large one.
   *
   * @param amplitudes a of each parameter, with the sign that makes the radial kernel positive
   */
  record Fitted(double[] amplitudes, double[] stretches) implements MainEffects {
    @Override
    public boolean isPresent() {
      return amplitudes.length > 0;
    }

    @Override
    public double atZero() {
      return 0;
    }

    @Override
    public double[][] coordinates(double[][] points, Metric metric) {
      return isPresent() ? metric.bend(points) : points;
    }

    @Override
    public void add(double[] point, double[][] centres, int count, double[] target) {
      for (int j = 0; j < amplitudes.length; j++) {
        if (amplitudes[j] != 0) {
          subtract(amplitudes[j], stretches[j] * stretches[j], point[j], centres[j], count, target);
        }
      }
    }

    private static void subtract(
        double amplitude,
        double squaredStretch,
        double at,
        double[] others,
        int count,
        double[] target) {
      for (int i = 0; i < count; i++) {
        target[i] -=
            amplitude * (Math.sqrt(1 + squaredStretch * (others[i] - at) * (others[i] - at)) - 1);
      }
    }
  }

  /**
   * Σⱼ wⱼ Σₗ aₗ / (1 + (zⱼ - z'ⱼ)² / ℓₗ²) for a long and a short length. Fits of format version 1
   * have this form.
   *
   * @param weights w of each parameter
   * @param amplitudes a of each length
   */
  record TwoLengths(double[] weights, double[] amplitudes) implements MainEffects {
    // The squares of the lengths, in scaled parameters.
    private static final double LONG = 1.5 * 1.5;
    private static final double SHORT = 0.4 * 0.4;

    @Override
    public boolean isPresent() {
      return true;
    }

    @Override
    public double atZero() {
      return Arrays.stream(weights).sum() * Arrays.stream(amplitudes).sum();
    }

    @Override
    public double[][] coordinates(double[][] points, Metric metric) {
      return points;
    }

    @Override
    public void add(double[] point, double[][] centres, int count, double[] target) {
      for (int j = 0; j < weights.length; j++) {
        double coordinate = point[j];
        double[] others = centres[j];
        // Both fractions over one denominator, since division is what takes the time.
        double slope = weights[j] * (amplitudes[0] * LONG + amplitudes[1] * SHORT);
        double constant = weights[j] * (amplitudes[0] + amplitudes[1]) * LONG * SHORT;
        for (int i = 0; i < count; i++) {
          double square = (others[i] - coordinate) * (others[i] - coordinate);
          target[i] += (constant + slope * square) / ((LONG + square) * (SHORT + square));
        }
      }
    }
  }
}
