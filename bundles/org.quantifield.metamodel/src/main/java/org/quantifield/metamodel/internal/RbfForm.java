package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.PredictiveVariance;

/** A solved RBF system as a member of its family. A definite one has the kriging variance. */
record RbfForm(RbfSystem system, RbfOptions options) implements FittedForm {
  @Override
  public List<double[]> points() {
    return system.points();
  }

  @Override
  public Basis basis() {
    return system.basis();
  }

  @Override
  public double[][] solve(double[][] values) {
    return system.solve(values);
  }

  @Override
  public Optional<Residuals> leaveOneOut() {
    return system.leaveOneOut();
  }

  @Override
  public Optional<PredictiveVariance> variance() {
    return system.definite().map(factor -> new KrigingVariance(system));
  }

  @Override
  public Optional<double[][]> priorCovariance(double[][] points) {
    return system
        .definite()
        .map(
            factor ->
                Arrays.stream(new RbfBasis(system.form(), points).matrix())
                    .map(row -> Dense.scaled(system.sign(), row))
                    .toArray(double[][]::new));
  }

  @Override
  public Map<String, String> choices() {
    RbfBasis.Form form = system.form();
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("kernel", form.kernel().id());
    choices.put("trend", Names.word(form.trend()));
    choices.put("metric", Names.word(options.metric()));
    if (options.additive()) {
      choices.put("mainEffects", form.effects().isPresent() ? "additive" : "radial");
    }
    if (form.kernel().function().hasShape() && options.metric() != RbfOptions.Measure.FITTED) {
      choices.put("shape", Numbers.exact(form.shape()));
    }
    return choices;
  }

  private record KrigingVariance(RbfSystem system) implements PredictiveVariance {
    @Override
    public double[] at(double[][] points) {
      return new Kriging(system, points).variances();
    }

    @Override
    public double[][] covariance(double[][] points) {
      return new Kriging(system, points).covariance();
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
