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
 * The conditions (K ± ν I) c + P d = u with the side conditions Pᵀc = 0, where ν is the nugget.
 * With the trend projected out, ±K is positive definite for the usual kernels, so Cholesky's method
 * applies; other pairs of kernel and trend fall back on elimination. A shift at the level of
 * rounding keeps a very flat kernel solvable, at the price that it no longer meets its runs
 * exactly.
 */
public final class RbfSystem implements Interpolation {
  // The shift of the diagonal, relative to the norm of the matrix.
  private static final double ROUNDING = 4e-15;
  // A run whose diagonal entry of the projector is smaller is needed to fix the trend.
  private static final double ESSENTIAL = 1e-9;

  /**
   * The Cholesky form of a definite system.
   *
   * @param inverseFactor L⁻¹, so that the inverse is WᵀW with W = L⁻¹ Π
   * @param logDeterminant of the projected matrix
   */
  public record Definite(double[][] inverseFactor, double logDeterminant) {}

  private final Detrending detrending;
  private final RbfBasis basis;
  private final double sign;
  private final double[][] matrix;
  private final double[][] trendKernel;
  private final Optional<Definite> definite;
  private Optional<double[][]> inverse = Optional.empty();

  private RbfSystem(RbfBasis.Form form, Detrending detrending, boolean orEliminate) {
    basis = new RbfBasis(form, Dense.of(detrending.points()));
    this.detrending = detrending;
    matrix = basis.matrix();
    int size = matrix.length;
    double[][] ofKernel = Dense.multiply(detrending.inverse(), matrix, size);
    sign = projectedTrace(ofKernel) < 0 ? -1 : 1;
    double nugget = sign * basis.form().nugget();
    for (int i = 0; i < size; i++) {
      matrix[i][i] += nugget;
    }
    for (int k = 0; k < ofKernel.length; k++) {
      Dense.add(nugget, detrending.inverse()[k], ofKernel[k]);
    }
    trendKernel = ofKernel;
    double magnitude = Math.sqrt(Dense.squares(matrix));
    // The trend's space gets a harmless eigenvalue, so that the whole matrix is regular.
    double filler = detrending.freedom() == 0 ? 1 + magnitude : magnitude / size;
    double trendPart = (size - detrending.freedom()) * Math.log(filler);
    definite =
        Cholesky.inverseFactor(projected(filler), ROUNDING * magnitude)
            .map(factor -> new Definite(factor, logDeterminant(factor) - trendPart));
    if (definite.isEmpty() && orEliminate) {
      inverse = Decompositions.solve(projected(filler), detrending.remove(Dense.identity(size)));
    }
  }

  /** Empty if the system is singular. The form has the trend of the detrending. */
  public static Optional<RbfSystem> of(RbfBasis.Form form, Detrending detrending) {
    return Optional.of(new RbfSystem(form, detrending, true))
        .filter(system -> system.definite.isPresent() || system.inverse.isPresent());
  }

  /** The same, but empty unless the system is definite. */
  public static Optional<RbfSystem> definite(RbfBasis.Form form, Detrending detrending) {
    return Optional.of(new RbfSystem(form, detrending, false))
        .filter(system -> system.definite.isPresent());
  }

  /** The trace of Π K. */
  private double projectedTrace(double[][] ofKernel) {
    double trace = 0;
    for (int i = 0; i < matrix.length; i++) {
      trace += matrix[i][i];
      for (int k = 0; k < ofKernel.length; k++) {
        trace -= detrending.terms()[i][k] * ofKernel[k][i];
      }
    }
    return trace;
  }

  private double[][] projected(double filler) {
    double[][] projected = new double[matrix.length][];
    Arrays.setAll(projected, i -> Dense.scaled(sign, matrix[i]));
    detrending.project(projected, filler);
    return projected;
  }

  private static double logDeterminant(double[][] inverseFactor) {
    double sum = 0;
    for (int i = 0; i < inverseFactor.length; i++) {
      sum -= 2 * StrictMath.log(inverseFactor[i][i]);
    }
    return sum;
  }

  /** Everything but the points. */
  public RbfBasis.Form form() {
    return basis.form();
  }

  Detrending detrending() {
    return detrending;
  }

  /** The Cholesky form, if the system has one. */
  public Optional<Definite> definite() {
    return definite;
  }

  /** 1 or -1, whichever makes the kernel positive. */
  public double sign() {
    return sign;
  }

  /** K, with the nugget. */
  double[][] matrix() {
    return matrix;
  }

  /** P⁺ K. */
  double[][] trendKernel() {
    return trendKernel;
  }

  /** The map from values to {@code sign * c}. */
  public synchronized double[][] inverse() {
    if (inverse.isEmpty()) {
      double[][] whole = Cholesky.inverse(definite.orElseThrow().inverseFactor);
      detrending.project(whole, 0);
      inverse = Optional.of(whole);
    }
    return inverse.get();
  }

  /** W B for a definite system. */
  public double[][] whiten(double[][] b) {
    return Cholesky.multiplyLower(
        definite.orElseThrow().inverseFactor, detrending.remove(b), Dense.columns(b));
  }

  /** Wᵀ B for a definite system. */
  public double[][] unwhiten(double[][] b) {
    double[][] factor = definite.orElseThrow().inverseFactor;
    double[][] product =
        Dense.transpose(Dense.multiply(Dense.transpose(b), factor, b.length), b.length);
    detrending.removeInPlace(product);
    return product;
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
      double[][] step = applyInverse(rest);
      for (int i = 0; i < step.length; i++) {
        Dense.add(sign, step[i], factors[i]);
      }
      rest = Dense.subtract(Dense.copy(values), Dense.multiply(matrix, factors));
    }
    List<double[]> weights = new ArrayList<>(List.of(factors));
    weights.addAll(List.of(Dense.multiply(detrending.inverse(), rest)));
    return Dense.of(weights);
  }

  /** What {@link #solve} gives for a value of 1 at each of some runs, straight from the inverse. */
  double[][] cardinalWeights(int[] runs) {
    double[][] q = inverse();
    double[][] weights = new double[q.length + trendKernel.length][runs.length];
    for (int i = 0; i < q.length; i++) {
      for (int c = 0; c < runs.length; c++) {
        weights[i][c] = sign * q[i][runs[c]];
      }
    }
    double[][] ofKernel =
        Dense.multiply(trendKernel, Arrays.copyOf(weights, q.length), runs.length);
    for (int k = 0; k < ofKernel.length; k++) {
      for (int c = 0; c < runs.length; c++) {
        weights[q.length + k][c] = detrending.inverse()[k][runs[c]] - ofKernel[k][c];
      }
    }
    return weights;
  }

  /** How far the fit misses its own runs, as a fraction of their spread. */
  public double miss(double[][] values) {
    double[][] errors = Coefficients.fit(this, values).at(Dense.of(points()), Parallel.SERIAL);
    double missed = Math.sqrt(Dense.squares(Dense.subtract(errors, values)) / values.length);
    return missed == 0 ? 0 : missed / Responses.spread(values);
  }

  private double[][] applyInverse(double[][] values) {
    return definite.isPresent()
        ? unwhiten(whiten(values))
        : detrending.remove(Dense.multiply(inverse(), detrending.remove(values)));
  }

  /**
   * The errors of leaving out each run in turn, in closed form (Rippa, Adv. Comput. Math. 11,
   * 1999). A run without which the trend is not fixed has none; empty if that holds for all.
   */
  public Optional<Residuals> leaveOneOut() {
    double[][] q = inverse();
    int[] runs =
        IntStream.range(0, q.length)
            .filter(i -> detrending.freedom(i) > ESSENTIAL && q[i][i] != 0)
            .toArray();
    double[][] rows =
        Arrays.stream(runs).mapToObj(i -> Dense.scaled(1 / q[i][i], q[i])).toArray(double[][]::new);
    return runs.length == 0 ? Optional.empty() : Optional.of(Residuals.plain(rows, runs));
  }
}
