package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.PredictiveVariance;

/**
 * A solved RBF system as a member of its family. A definite one has the kriging variance.
 *
 * @param points the design, in scaled parameters
 * @param system in the coordinates of the axes
 */
public record RbfForm(
    Axes axes, List<double[]> points, RbfSystem system, Map<String, String> choices)
    implements FittedForm {
  // For more runs than these, solving for each with iterative refinement takes too long.
  private static final int MOST_REFINED = 400;

  /**
   * Reads a basis after the word for its kind; empty, with nothing read, if the kind is foreign.
   */
  public static Optional<Basis> read(String kind, Archive.Reader in) {
    if (kind.equals(MappedBasis.KIND)) {
      return Optional.of(MappedBasis.read(in));
    }
    return RbfBasis.KINDS.contains(kind) ? Optional.of(RbfBasis.read(kind, in)) : Optional.empty();
  }

  /** The form that has a stored basis, without its choices; empty if the basis is foreign. */
  public static Optional<FittedForm> restore(Basis basis) {
    if (basis instanceof MappedBasis mapped) {
      return restore(mapped.axes(), mapped.points(), mapped.inner());
    }
    return basis instanceof RbfBasis rbf
        ? restore(Axes.plain(rbf.centres().get(0).length), rbf.centres(), rbf)
        : Optional.empty();
  }

  private static Optional<FittedForm> restore(Axes axes, List<double[]> points, RbfBasis basis) {
    return Detrending.of(basis.form().trend(), basis.centres())
        .flatMap(detrending -> RbfSystem.of(basis.form(), detrending))
        .map(system -> new RbfForm(axes, points, system, Map.of()));
  }

  @Override
  public Basis basis() {
    return axes.isPlain() ? system.basis() : new MappedBasis(axes, points, system.basis());
  }

  @Override
  public double[][] solve(double[][] values) {
    return system.solve(values);
  }

  @Override
  public double[][] influences(int[] runs) {
    return points.size() > MOST_REFINED
        ? system.cardinalWeights(runs)
        : FittedForm.super.influences(runs);
  }

  @Override
  public Optional<Residuals> leaveOneOut() {
    return system.leaveOneOut();
  }

  @Override
  public Optional<PredictiveVariance> variance() {
    return system.definite().map(factor -> new KrigingVariance(axes, system));
  }

  @Override
  public Optional<double[][]> priorCovariance(double[][] at) {
    return system
        .definite()
        .map(
            factor ->
                Arrays.stream(new RbfBasis(system.form(), axes.map(at)).matrix())
                    .map(row -> Dense.scaled(system.sign(), row))
                    .toArray(double[][]::new));
  }

  private record KrigingVariance(Axes axes, RbfSystem system) implements PredictiveVariance {
    @Override
    public double[] at(double[][] points) {
      return new Kriging(system, axes.map(points)).variances();
    }

    @Override
    public double[][] covariance(double[][] points) {
      return new Kriging(system, axes.map(points)).covariance();
    }

    @Override
    public double leftOut(int run) {
      return 1 / system.inverse()[run][run];
    }

    @Override
    public double noise() {
      return Kriging.noise(system);
    }
  }
}
