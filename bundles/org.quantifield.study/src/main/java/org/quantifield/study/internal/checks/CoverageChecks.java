package org.quantifield.study.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;

/** Checks that a scenario or a point does not fall into a hole between recorded runs. */
final class CoverageChecks {
  // A scenario is represented by so many samples.
  private static final int SAMPLES = 256;
  private static final String REMEDY =
      "Add runs there, or declare the distributions that the runs follow.";

  private final Study study;
  private final Coverage coverage;

  CoverageChecks(Study study, List<double[]> points) {
    this.study = study;
    coverage = new Coverage(points, study.designDistributions());
  }

  void check(Scenario scenario, Findings findings) {
    check(
        scenario.name(),
        "Much of scenario " + scenario.name(),
        scenario.joint().sample(Sampler.SOBOL, SAMPLES, 0),
        findings);
  }

  void check(double[] scaled, Findings findings) {
    check("", "This point", new double[][] {scaled}, findings);
  }

  private void check(String subject, String opening, double[][] points, Findings findings) {
    List<String> gaps =
        coverage.gaps().stream()
            .filter(
                gap ->
                    Arrays.stream(points).filter(gap::holds).count()
                        > Thresholds.IN_GAP * points.length)
            .map(this::describe)
            .toList();
    if (!gaps.isEmpty()) {
      findings.add(
          "between-runs",
          subject,
          "%s lies between the recorded runs, where the error estimate does not hold: no run has %s. %s",
          opening,
          Names.list(gaps),
          REMEDY);
    } else if (coverage.remoteShare(points) > Thresholds.REMOTE_SHARE) {
      findings.add(
          "far-from-runs",
          subject,
          "%s lies much further from the recorded runs than they do from each other, so the error estimate does not hold. %s",
          opening,
          REMEDY);
    }
  }

  private String describe(Coverage.Gap gap) {
    Parameter parameter = study.parameters().get(gap.parameter());
    // The ends are known to a millionth of the range, and an end at 0 should read as 0.
    double unit = Math.pow(10, Math.floor(Math.log10(parameter.max() - parameter.min())) - 4);
    DoubleFunction<String> spell =
        scaled ->
            parameter.kind() != Parameter.Kind.REAL
                ? ParameterValues.rounded(parameter, parameter.unscale(scaled), 4)
                : Numbers.rounded(Math.rint(parameter.unscale(scaled) / unit) * unit + 0.0, 12);
    return parameter.name()
        + " between "
        + spell.apply(gap.low())
        + " and "
        + spell.apply(gap.high());
  }
}
