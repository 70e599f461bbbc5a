package org.quantifield.surrogate.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * The coefficients of a surrogate's modes as functions of the scaled parameters.
 *
 * @param weights a row for each basis function, with a column for each mode
 */
public record Coefficients(Basis basis, double[][] weights) implements Scores {
  // Points evaluated at once, so that their basis values stay in the cache.
  private static final int BLOCK = 64;

  /** The interpolant of a row of values for each design point. */
  public static Coefficients fit(Interpolation interpolation, double[][] values) {
    return new Coefficients(interpolation.basis(), interpolation.solve(values));
  }

  @Override
  public int rank() {
    return Dense.columns(weights);
  }

  @Override
  public double[][] at(double[][] points, Parallel parallel) {
    double[][] result = new double[points.length][];
    parallel.forEach(
        Parallel.blocks(points.length, BLOCK),
        block -> {
          int from = block * BLOCK;
          double[][] part = Arrays.copyOfRange(points, from, Math.min(points.length, from + BLOCK));
          double[][] values = Dense.multiply(basis.evaluate(part), weights);
          System.arraycopy(values, 0, result, from, part.length);
        });
    return result;
  }
}
