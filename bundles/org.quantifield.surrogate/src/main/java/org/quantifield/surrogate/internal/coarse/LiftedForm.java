package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.PredictiveVariance;

/**
 * A form of lifted runs whose errors refer to the fine model. Only fine runs are left out, and the
 * variance of lifting adds to that of interpolating.
 */
record LiftedForm(FittedForm inner, LiftedBasis basis) implements FittedForm {
  @Override
  public List<double[]> points() {
    return inner.points();
  }

  @Override
  public double[][] solve(double[][] values) {
    return inner.solve(values);
  }

  @Override
  public Optional<Residuals> leaveOneOut() {
    return Optional.of(basis.leaveOneOut());
  }

  /** A fine run moves the lifted runs around it too. */
  @Override
  public double[][] influences(int[] runs) {
    return inner.solve(
        Arrays.stream(basis.weights()).map(row -> Dense.pick(row, runs)).toArray(double[][]::new));
  }

  @Override
  public Optional<PredictiveVariance> variance() {
    return Optional.of(
        new Sum(inner.variance(), Coefficients.fit(inner, basis.errorModes()), basis));
  }

  @Override
  public Map<String, String> choices() {
    return inner.choices();
  }

  /**
   * @param ofInner empty if the inner form has none; its variance is then 1 everywhere
   */
  private record Sum(
      Optional<PredictiveVariance> ofInner, Coefficients errorModes, LiftedBasis basis)
      implements PredictiveVariance {
    @Override
    public double[] at(double[][] points) {
      double[] variances =
          Arrays.stream(errorModes.at(points, Parallel.SERIAL))
              .mapToDouble(row -> Dense.dot(row, row))
              .toArray();
      Dense.add(
          basis.innerScale(),
          ofInner
              .map(known -> known.at(points))
              .orElseGet(() -> DoubleStream.generate(() -> 1).limit(points.length).toArray()),
          variances);
      return variances;
    }

    @Override
    public double[][] covariance(double[][] points) {
      double[][] modes = errorModes.at(points, Parallel.SERIAL);
      double[][] covariance = Dense.multiply(modes, Dense.transpose(modes), points.length);
      double[][] added =
          ofInner
              .map(known -> known.covariance(points))
              .orElseGet(() -> Dense.identity(points.length));
      IntStream.range(0, points.length)
          .forEach(i -> Dense.add(basis.innerScale(), added[i], covariance[i]));
      return covariance;
    }

    @Override
    public double leftOut(int run) {
      return basis.leftOutVariances()[run]
          + basis.innerScale() * ofInner.map(known -> known.leftOut(run)).orElse(1.0);
    }

    @Override
    public double noise() {
      return basis.innerScale() * ofInner.map(PredictiveVariance::noise).orElse(0.0);
    }
  }
}
