package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Dense;

/**
 * The additive part of a kernel: Σⱼ wⱼ Σₗ aₗ / (1 + (zⱼ - z'ⱼ)² / ℓₗ²), for a long and a short
 * length (after Duvenaud, Nickisch and Rasmussen, NIPS 24, 2011). Every run then tells about each
 * parameter's main effect, however wavy or kinked, where a radial kernel learns only nearby.
 *
 * @param weights w of each parameter; none for a kernel without this part
 * @param amplitudes a of each length, with the sign that makes the radial kernel positive
 */
public record MainEffects(double[] weights, double[] amplitudes) {
  /** No additive part. */
  public static final MainEffects NONE = new MainEffects(new double[0], new double[0]);

  /** In scaled parameters, whose range is 2√3. */
  static final double[] LENGTHS = {1.5, 0.4};

  boolean isPresent() {
    return weights.length > 0;
  }

  /** The value between a point and itself. */
  double atZero() {
    return Arrays.stream(weights).sum() * Arrays.stream(amplitudes).sum();
  }

  /** Adds the values between a point and the centres, given as a row for each parameter. */
  void add(double[] point, double[][] centres, double[] target) {
    double longer = LENGTHS[0] * LENGTHS[0];
    double shorter = LENGTHS[1] * LENGTHS[1];
    for (int j = 0; j < weights.length; j++) {
      double coordinate = point[j];
      double[] others = centres[j];
      // Both fractions over one denominator, since division is what takes the time.
      double slope = weights[j] * (amplitudes[0] * longer + amplitudes[1] * shorter);
      double constant = weights[j] * (amplitudes[0] + amplitudes[1]) * longer * shorter;
      for (int i = 0; i < others.length; i++) {
        double square = (others[i] - coordinate) * (others[i] - coordinate);
        target[i] += (constant + slope * square) / ((longer + square) * (shorter + square));
      }
    }
  }

  /** The values between all points, for each length with an amplitude of 1. */
  static List<double[][]> parts(double[] weights, double[][] points) {
    double[][] centres = Dense.transpose(points);
    List<double[][]> parts = new ArrayList<>();
    for (double[] amplitudes : Dense.identity(weights.length == 0 ? 0 : LENGTHS.length)) {
      double[][] part = new double[points.length][points.length];
      for (int i = 0; i < points.length; i++) {
        new MainEffects(weights, amplitudes).add(points[i], centres, part[i]);
      }
      parts.add(part);
    }
    return parts;
  }
}
