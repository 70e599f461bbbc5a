package org.quantifield.metamodel.internal.search;

import java.util.Arrays;
import org.quantifield.metamodel.internal.RbfSystem;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;

/**
 * The restricted likelihood of a response under a Gaussian process (Patterson and Thompson, 1971).
 * The leading modes of the response share the kernel, and each has its own variance.
 */
final class Likelihood {
  // Only so many leading modes enter.
  private static final int MODES = 24;
  // A mode that the trend explains has nothing left, and no logarithm; it keeps this share.
  private static final double LEAST_ENERGY = 1e-24;

  /**
   * The likelihood of one kernel.
   *
   * @param value its negative logarithm, up to a constant
   * @param byKernel twice the derivative of that by each entry of the positive kernel matrix
   */
  record Result(double value, double[][] byKernel) {}

  // A column for each mode.
  private final double[][] modes;
  private final double[] sizes;
  private final double total;

  /** For a row of values at each point. */
  Likelihood(double[][] values) {
    double[][] columns = Dense.transpose(Dense.centred(values));
    double[][] leading =
        Arrays.stream(Decompositions.descending(columns.length, k -> Dense.norm(columns[k])))
            .limit(MODES)
            .mapToObj(k -> columns[k])
            .filter(column -> Dense.norm(column) > 0)
            .toArray(double[][]::new);
    modes = Dense.transpose(leading, values.length);
    sizes = Arrays.stream(leading).mapToDouble(Dense::norm).toArray();
    total = Arrays.stream(sizes).sum();
  }

  /** Whether the response is constant. */
  boolean isEmpty() {
    return sizes.length == 0;
  }

  /** The negative logarithm for a definite system whose trend leaves so many values. */
  double value(RbfSystem system, int freedom) {
    return value(system, energies(system.whiten(modes)), freedom);
  }

  private double value(RbfSystem system, double[] energies, int freedom) {
    double value = system.definite().orElseThrow().logDeterminant() / 2;
    for (int k = 0; k < sizes.length; k++) {
      value += sizes[k] / total * freedom * Math.log(energies[k]) / 2;
    }
    return value;
  }

  private double[] energies(double[][] whitened) {
    double[][] ofModes = Dense.transpose(whitened);
    double[] energies = new double[sizes.length];
    Arrays.setAll(
        energies, k -> Dense.dot(ofModes[k], ofModes[k]) + LEAST_ENERGY * sizes[k] * sizes[k]);
    return energies;
  }

  /** The same with its derivatives, which take the place of the system's inverse. */
  Result of(RbfSystem system, int freedom) {
    double[][] whitened = system.whiten(modes);
    double[] energies = energies(whitened);
    double[][] factors = system.unwhiten(whitened);
    double[][] weighted = Dense.transpose(factors);
    Arrays.setAll(
        weighted, k -> Dense.scaled(-sizes[k] / total * freedom / energies[k], weighted[k]));
    double[][] byKernel = system.inverse();
    Dense.multiplyAdd(factors, weighted, byKernel, weighted.length, 0, byKernel.length);
    return new Result(value(system, energies, freedom), byKernel);
  }
}
