package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Cholesky;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;

/**
 * The interpolation conditions K c + P d = u with the side conditions Pᵀc = 0. With the trend
 * projected out, ±K is positive definite for the usual kernels, so Cholesky's method applies; other
 * pairs of kernel and trend fall back on elimination. A shift at the level of rounding keeps a very
 * flat kernel solvable, at the price that it no longer meets its runs exactly.
 */
final class RbfSystem implements Interpolation {
  // The shift of the diagonal, relative to the norm of the matrix.
  private static final double ROUNDING = 4e-15;
  // A run whose diagonal entry of the projector is smaller is needed to fix the trend.
  private static final double ESSENTIAL = 1e-9;

  /**
   * The Cholesky form of a definite system.
   *
   * @param whitening W = L⁻¹ Π, so that the inverse is WᵀW
   * @param logDeterminant of the projected matrix
   */
  record Definite(double[][] whitening, double logDeterminant) {}

  private final Detrending detrending;
  private final RbfBasis basis;
  private final double sign;
  private final double[][] matrix;
  private final Optional<Definite> definite;
  private final Optional<double[][]> inverse;

  private RbfSystem(RbfBasis basis, double[][] matrix, Detrending detrending) {
    this.basis = basis;
    this.matrix = matrix;
    this.detrending = detrending;
    int size = matrix.length;
    double[][] projected = detrending.remove(Dense.transpose(detrending.remove(matrix)));
    double trace = IntStream.range(0, size).mapToDouble(i -> projected[i][i]).sum();
    double magnitude = Math.sqrt(Dense.squares(matrix));
    sign = trace < 0 ? -1 : 1;
    // The trend's space gets a harmless eigenvalue, so that the whole matrix is regular.
    double filler = detrending.freedom() == 0 ? 1 + magnitude : magnitude / size;
    double[][] projector = detrending.projector();
    for (int i = 0; i < size; i++) {
      projected[i] = Dense.scaled(sign, projected[i]);
      Dense.add(-filler, projector[i], projected[i]);
      projected[i][i] += filler;
    }
    double trendPart = (size - detrending.freedom()) * Math.log(filler);
    definite =
        Cholesky.of(projected, ROUNDING * magnitude)
            .map(
                lower ->
                    new Definite(lower.forward(projector), lower.logDeterminant() - trendPart));
    inverse =
        definite
            .map(factor -> Dense.gram(factor.whitening))
            .or(() -> Decompositions.solve(projected, projector));
  }

  /** Empty if the system is singular. */
  static Optional<RbfSystem> of(RbfBasis.Form form, Detrending detrending) {
    RbfBasis basis = new RbfBasis(form, Dense.of(detrending.points()));
    return of(basis, basis.matrix(), detrending);
  }

  /** The same where the kernel between the centres is known already. */
  static Optional<RbfSystem> of(RbfBasis basis, double[][] matrix, Detrending detrending) {
    return Optional.of(new RbfSystem(basis, matrix, detrending))
        .filter(system -> system.inverse.isPresent());
  }

  RbfBasis.Form form() {
    return basis.form();
  }

  Detrending detrending() {
    return detrending;
  }

  Optional<Definite> definite() {
    return definite;
  }

  /** 1 or -1, whichever makes the kernel positive. */
  double sign() {
    return sign;
  }

  /** K. */
  double[][] matrix() {
    return matrix;
  }

  /** The map from values to {@code sign * c}. */
  double[][] inverse() {
    return inverse.orElseThrow();
  }

  @Override
  public List<double[]> points() {
    return detrending.points();
  }

  @Override
  public RbfBasis basis() {
    return basis;
  }

  @Override
  public double[][] solve(double[][] values) {
    int columns = Dense.columns(values);
    double[][] factors = new double[values.length][columns];
    double[][] rest = values;
    // The second pass is iterative refinement, which makes up for an explicit inverse.
    for (int pass = 0; pass < 2; pass++) {
      double[][] step = detrending.remove(applyInverse(detrending.remove(rest)));
      for (int i = 0; i < step.length; i++) {
        Dense.add(sign, step[i], factors[i]);
      }
      rest = Dense.subtract(Dense.copy(values), Dense.multiply(matrix, factors));
    }
    List<double[]> weights = new ArrayList<>(List.of(factors));
    weights.addAll(List.of(Dense.multiply(detrending.inverse(), rest)));
    return Dense.of(weights);
  }

  /** How far the fit misses its own runs, as a fraction of their spread. */
  double miss(double[][] values) {
    double[][] errors = Coefficients.fit(this, values).at(Dense.of(points()), Parallel.SERIAL);
    double missed = Math.sqrt(Dense.squares(Dense.subtract(errors, values)) / values.length);
    return missed == 0 ? 0 : missed / Responses.spread(values);
  }

  private double[][] applyInverse(double[][] values) {
    return definite
        .map(
            factor ->
                Dense.multiply(
                    Dense.transpose(factor.whitening), Dense.multiply(factor.whitening, values)))
        .orElseGet(() -> Dense.multiply(inverse(), values));
  }

  /**
   * The errors of leaving out each run in turn, in closed form (Rippa, Adv. Comput. Math. 11,
   * 1999). A run without which the trend is not fixed has none; empty if that holds for all.
   */
  Optional<Residuals> leaveOneOut() {
    double[][] q = inverse();
    int[] runs =
        IntStream.range(0, q.length)
            .filter(i -> detrending.projector()[i][i] > ESSENTIAL && q[i][i] != 0)
            .toArray();
    double[][] rows =
        Arrays.stream(runs).mapToObj(i -> Dense.scaled(1 / q[i][i], q[i])).toArray(double[][]::new);
    return runs.length == 0 ? Optional.empty() : Optional.of(Residuals.plain(rows, runs));
  }
}
