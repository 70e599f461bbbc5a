package org.quantifield.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.metamodel.internal.Coverage;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Fit;

/** Warns where a scenario or a point falls into a hole between recorded runs. */
final class CoverageDoubts {
  private static final int SAMPLES = 256;

  // Random runs leave more than this in holes in under one design in fifty; see CoverageTest.
  private static final double REMOTE = 0.25;
  private static final double IN_GAPS = 0.15;

  private static final String REMEDY =
      "Add runs there, or declare the distributions that the runs follow.";

  private final Study study;
  private final Coverage coverage;
  private final Progress progress;

  private CoverageDoubts(Study study, Fit fit, Progress progress) {
    this.study = study;
    coverage = new Coverage(fit.points(), study.designDistributions());
    this.progress = progress;
  }

  /** Empty unless the runs are recorded ones with an error estimate, which could be mistrusted. */
  static Optional<CoverageDoubts> of(Study study, Fit fit, Progress progress) {
    return study.method() instanceof RecordedMethod && !Double.isNaN(fit.error())
        ? Optional.of(new CoverageDoubts(study, fit, progress))
        : Optional.empty();
  }

  void aboutScenario(Scenario scenario) {
    about(
        "Much of scenario " + scenario.name(), scenario.joint().sample(Sampler.SOBOL, SAMPLES, 0));
  }

  void aboutPoint(double[] scaled) {
    about("This point", new double[][] {scaled});
  }

  private void about(String subject, double[][] points) {
    List<String> gaps =
        coverage.gaps().stream()
            .filter(
                gap -> Arrays.stream(points).filter(gap::holds).count() > IN_GAPS * points.length)
            .map(this::describe)
            .toList();
    if (!gaps.isEmpty()) {
      Warnings.warn(
          progress,
          "%s lies between the recorded runs, where the error estimate does not hold: no run has %s. %s",
          subject,
          Names.list(gaps),
          REMEDY);
    } else if (coverage.remoteShare(points) > REMOTE) {
      Warnings.warn(
          progress,
          "%s lies much further from the recorded runs than they do from each other, so the error estimate does not hold. %s",
          subject,
          REMEDY);
    }
  }

  private String describe(Coverage.Gap gap) {
    Parameter parameter = study.parameters().get(gap.parameter());
    // The ends are known to a millionth of the range, and an end at 0 should read as 0.
    double unit = Math.pow(10, Math.floor(Math.log10(parameter.max() - parameter.min())) - 4);
    DoubleFunction<String> spell =
        scaled -> Numbers.rounded(Math.rint(parameter.unscale(scaled) / unit) * unit + 0.0, 12);
    return parameter.name()
        + " between "
        + spell.apply(gap.low())
        + " and "
        + spell.apply(gap.high());
  }
}
