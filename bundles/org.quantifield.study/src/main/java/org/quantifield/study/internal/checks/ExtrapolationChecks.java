package org.quantifield.study.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Extremes;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.Star;

/** Checks that a scenario or a point stays where the runs are. Immutable and thread-safe. */
public final class ExtrapolationChecks {
  private final Study study;
  private final Fit fit;
  private final Reduction reduction;
  private final Optional<CoverageChecks> coverage;

  /** For any number of questions about one fitted study. */
  public ExtrapolationChecks(FittedStudy fitted) {
    study = fitted.study();
    fit = fitted.fit();
    reduction = fitted.reduction();
    // Only recorded runs leave holes, and only an error estimate can be misleading there.
    coverage =
        study.method().canAddRuns() || Double.isNaN(fit.error())
            ? Optional.empty()
            : Optional.of(new CoverageChecks(study, fit.points()));
  }

  /** The findings about a scenario. */
  public List<Finding> of(Scenario scenario) {
    Findings findings = new Findings();
    List<String> beyond = new ArrayList<>();
    for (int j = 0; j < reduction.dimension(); j++) {
      Distribution marginal = scenario.joint().marginals().get(j);
      Extremes span = span(j);
      double margin = (span.max() - span.min()) / 4;
      double outside = outside(marginal, span.min(), span.max());
      if (outside > Thresholds.OUTSIDE
          || outside(marginal, span.min() - margin, span.max() + margin) > Thresholds.FAR_OUTSIDE) {
        beyond.add(
            Findings.percent(outside)
                + " of "
                + study.names().get(j)
                + " is not within "
                + unscaled(j, span));
      }
    }
    if (!beyond.isEmpty()) {
      findings.add(
          "outside-runs",
          scenario.name(),
          "Scenario %s reaches outside the ranges that were simulated, where the surrogate extrapolates and its"
              + " error estimate does not hold: %s. Widen these parameters.",
          scenario.name(),
          Names.list(beyond));
    } else {
      coverage.ifPresent(checks -> checks.check(scenario, findings));
    }
    List<String> ignored = fixed(scenario.changed()::contains);
    if (!ignored.isEmpty()) {
      findings.add(
          "fixed-parameter",
          scenario.name(),
          "Scenario %s changes %s in vain: screening has fixed them at the centre of their ranges. Use 'dropped: linear'.",
          scenario.name(),
          Names.list(ignored));
    }
    return findings.list();
  }

  /** The findings about a point in the parameters' units. */
  public List<Finding> of(double[] point) {
    double[] scaled = study.scale(point);
    Findings findings = new Findings();
    if (nearest(scaled, fit.failed()) < nearest(scaled, fit.points())) {
      findings.add(
          "near-failed-run",
          "",
          "The run nearest to this point failed, so nothing supports the prediction.");
    }
    List<String> ignored = fixed(j -> Math.abs(scaled[j]) > Thresholds.SAME_VALUE);
    if (!ignored.isEmpty()) {
      findings.add(
          "fixed-parameter",
          "",
          "The surrogate ignores %s: screening has fixed them at the centre of their ranges.",
          Names.list(ignored));
    }
    boolean inside = true;
    for (int j = 0; j < scaled.length; j++) {
      Extremes span = span(j);
      if (scaled[j] < span.min() - Thresholds.SAME_VALUE
          || scaled[j] > span.max() + Thresholds.SAME_VALUE) {
        inside = false;
        String name = study.names().get(j);
        findings.add(
            "outside-runs",
            name,
            "%s is outside the range that was simulated, %s, so the surrogate extrapolates.",
            name,
            unscaled(j, span));
      }
    }
    if (inside) {
      coverage.ifPresent(checks -> checks.check(scaled, findings));
    }
    return findings.list();
  }

  private static double nearest(double[] point, List<double[]> others) {
    return others.stream()
        .mapToDouble(other -> Dense.squaredDistance(point, other))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Those of the chosen parameters that the surrogate ignores. */
  private List<String> fixed(IntPredicate chosen) {
    return reduction.linear()
        ? List.of()
        : Arrays.stream(reduction.dropped()).filter(chosen).mapToObj(study.names()::get).toList();
  }

  private String unscaled(int j, Extremes span) {
    Parameter parameter = study.parameters().get(j);
    return Numbers.rounded(parameter.unscale(span.min()), 5)
        + " to "
        + Numbers.rounded(parameter.unscale(span.max()), 5);
  }

  private static double outside(Distribution distribution, double low, double high) {
    return distribution.cumulative(Math.nextDown(low)) + 1 - distribution.cumulative(high);
  }

  /**
   * The scaled values of a parameter that the runs cover. Recorded runs cover their extremes and
   * one mean gap more. A design covers the range, as far as its distribution reaches, and all its
   * points.
   */
  private Extremes span(int j) {
    if (!study.method().canAddRuns()) {
      Extremes values = Extremes.of(fit.points().stream().mapToDouble(point -> point[j]).toArray());
      double gap = (values.max() - values.min()) / fit.points().size();
      return new Extremes(
          Math.min(values.min(), Math.max(-Star.REACH, values.min() - gap)),
          Math.max(values.max(), Math.min(Star.REACH, values.max() + gap)));
    }
    Distribution design = study.designDistributions().get(j);
    boolean star = Star.isOneAtATime(fit.points()) && !study.method().followsFirstScenario();
    double low = star ? -Star.REACH : Math.max(-Star.REACH, design.quantile(1e-12));
    double high = star ? Star.REACH : Math.min(Star.REACH, design.quantile(1 - 1e-12));
    for (double[] point : fit.points()) {
      if (!Star.contains(point)) {
        low = Math.min(low, point[j]);
        high = Math.max(high, point[j]);
      }
    }
    return new Extremes(low, high);
  }
}
