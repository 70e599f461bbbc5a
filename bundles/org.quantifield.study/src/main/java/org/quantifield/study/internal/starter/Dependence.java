package org.quantifield.study.internal.starter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Dense;

/**
 * Tells whether a column follows from others, by least squares on the values and on their ranks.
 * The ranks catch responses that span decades. Both use Gram-Schmidt, a column at a time.
 */
final class Dependence {
  // The adjusted R² from which a column counts as explained.
  private static final double LEAST_EXPLAINED = 0.6;
  // How rarely chance may give such a fit. It keeps the inputs of a short table apart.
  private static final double CHANCE = 0.002;
  // A column adds no direction if less than this share of its length is new.
  private static final double NEGLIGIBLE = 1e-8;

  private final List<double[]> ofValues = new ArrayList<>();
  private final List<double[]> ofRanks = new ArrayList<>();

  /** Adds a column, which must not be constant, to those that may explain others. */
  void add(double[] values) {
    extend(ofValues, values);
    extend(ofRanks, ranks(values));
  }

  boolean explains(double[] values) {
    return explains(ofValues, values) || explains(ofRanks, ranks(values));
  }

  private static boolean explains(List<double[]> basis, double[] values) {
    int freedom = values.length - basis.size() - 1;
    double left = Math.pow(Dense.norm(residual(basis, values)), 2);
    // The power is the p-value of the F test for two regressors, and near it for a few more.
    return freedom > 0
        && 1 - left * (values.length - 1) / freedom > LEAST_EXPLAINED
        && Math.pow(left, freedom / 2.0) < CHANCE;
  }

  private static void extend(List<double[]> basis, double[] values) {
    double[] rest = residual(basis, values);
    if (Dense.norm(rest) > NEGLIGIBLE) {
      basis.add(Dense.scaled(1 / Dense.norm(rest), rest));
    }
  }

  /** What the basis leaves of the values, once these are centred and have the length 1. */
  private static double[] residual(List<double[]> basis, double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
    double[] rest = Dense.scaled(1 / Dense.norm(centred), centred);
    basis.forEach(direction -> Dense.add(-Dense.dot(direction, rest), direction, rest));
    return rest;
  }

  /** Equal values share a rank. */
  private static double[] ranks(double[] values) {
    double[] levels = Arrays.stream(values).sorted().distinct().toArray();
    return Arrays.stream(values).map(value -> Arrays.binarySearch(levels, value)).toArray();
  }
}
