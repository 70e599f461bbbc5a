package org.quantifield.study.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.ExactMoments;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/** Computes the statistics of scenarios. */
final class Analyst {
  // A normal response's std has a sampling error of 1.6 % at most with so many samples.
  private static final int MANY_SAMPLES = 2000;
  private static final double UNSTEADY = 0.06;

  private final Study study;
  private final StatisticsOptions options;
  private final Runs runs;
  private final Parallel parallel;

  Analyst(Study study, Runs runs, Parallel parallel) {
    this.study = study;
    options = study.statistics();
    this.runs = runs;
    this.parallel = parallel;
  }

  /** The statistics of runs at the scenario's own samples. */
  OutputStatistics direct(Scenario scenario, List<double[]> points, Output output) {
    Snapshots snapshots = runs.snapshots(points, output);
    if (options.sobol()) {
      parallel
          .progress()
          .warn("Sobol indices come from a surrogate, which the method sampling does not build.");
    }
    return reduce(
        scenario,
        output,
        SampleSource.direct(snapshots),
        SampleSource.direct(runs.geometry().atPlaces(output, snapshots)));
  }

  /** The statistics of a surrogate with its estimated error. */
  OutputStatistics sampled(
      Scenario scenario, Surrogate surrogate, Fit.Accuracy accuracy, Output output) {
    Modes modes = surrogate.modes();
    Modes places = surrogate.on(runs.geometry().atPlaces(output, modes.snapshots())).modes();
    double[][] coefficients =
        new CoefficientSampler(study, parallel).sample(scenario, surrogate, accuracy.error());
    SampleSource atPlaces = SampleSource.of(places, coefficients);
    OutputStatistics result =
        reduce(scenario, output, SampleSource.of(modes, coefficients), atPlaces);
    if (accuracy.field().length > 0) {
      double[] errors = runs.geometry().atPlaces(output, accuracy.field());
      result = result.near(atPlaces.sharesNear(options.request().limits(), errors));
    }
    return withMoments(scenario, surrogate, places, coefficients.length, result);
  }

  /** Adds exact moments and Sobol indices, where they apply. */
  private OutputStatistics withMoments(
      Scenario scenario, Surrogate surrogate, Modes places, int samples, OutputStatistics result) {
    Modes modes = surrogate.modes();
    Output output = result.output();
    JointDistribution joint = scenario.joint();
    if (!joint.isIndependent()) {
      if (options.sobol()) {
        parallel
            .progress()
            .warn(
                "Sobol indices do not apply to scenario "
                    + scenario.name()
                    + ": its parameters are correlated.");
      }
      return result;
    }
    Coefficients own = surrogate.coefficients();
    own.basis()
        .moments(own.weights(), joint.marginals())
        // Factorised once, for the field and the places.
        .map(all -> new Basis.Moments(all.mean(), Decompositions.root(all.factor())))
        .ifPresent(
            moments -> {
              ExactMoments field = ExactMoments.of(moments, modes, parallel);
              ExactMoments points = ExactMoments.of(moments, places, parallel);
              if (field.agreeWith(result.field()) && points.agreeWith(result.points())) {
                field.enter(result.field());
                points.enter(result.points());
              } else {
                parallel
                    .progress()
                    .warn(
                        "In scenario "
                            + scenario.name()
                            + " the polynomials of "
                            + output.name()
                            + " swing wildly in the far tails, where nothing was simulated, so the"
                            + " mean and standard deviation are sampled and may be far off. Truncate the distributions, lower the level, or use the method auto.");
              }
            });
    if (!options.sobol()) {
      return result;
    }
    parallel.progress().begin("Sobol indices of " + output.name(), Sampling.REPLICATES);
    double[][] varies = {
      result.field().varies(result.field()), result.points().varies(result.field())
    };
    Sampling sampling =
        options.sampling(
            options.samples().isPresent()
                ? Math.max(CoefficientSampler.FEWEST_SAMPLES, samples)
                : CoefficientSampler.DEFAULT_SAMPLES);
    return result.with(
        SobolIndices.of(surrogate, places, varies, joint.marginals(), sampling, parallel));
  }

  private OutputStatistics reduce(
      Scenario scenario, Output output, SampleSource field, SampleSource places) {
    parallel
        .progress()
        .begin("Statistics of " + output.name() + " in " + scenario.name(), field.size());
    FieldStatistics all = FieldStatistics.of(field, options.request(), parallel);
    return new OutputStatistics(
        output,
        field.samples(),
        field.samples() >= MANY_SAMPLES
            && Dense.norm(all.std().errors()) > UNSTEADY * Dense.norm(all.std().values()),
        all,
        FieldStatistics.of(places, options.request(), Parallel.SERIAL),
        Curve.of(places),
        new double[0][],
        Optional.empty());
  }
}
