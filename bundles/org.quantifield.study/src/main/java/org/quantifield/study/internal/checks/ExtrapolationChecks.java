package org.quantifield.study.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Extremes;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Star;

/** Checks that a scenario or a point stays where the runs are. Immutable and thread-safe. */
public final class ExtrapolationChecks {
  private final Study study;
  private final DesignSpace space;
  private final Fit fit;
  private final Reduction reduction;
  private final Optional<CoverageChecks> coverage;

  /** For any number of questions about one fitted study. */
  public ExtrapolationChecks(FittedStudy fitted) {
    study = fitted.study();
    space = study.space();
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
      if (space.isChoice(j)) {
        checkLabels(scenario, j, findings);
        continue;
      }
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

  /**
   * The error estimate is a mean over the declared weights, so it says little about a label that
   * few runs have, and on which a scenario rests far more.
   */
  private void checkLabels(Scenario scenario, int j, Findings findings) {
    Parameter parameter = study.parameters().get(j);
    Discrete levels = space.levels(j).orElseThrow();
    for (int k = 0; k < levels.count(); k++) {
      double level = levels.level(k);
      long runs = fit.allPoints().stream().filter(point -> point[j] == level).count();
      double share = scenario.joint().marginals().get(j).density(level);
      double usual =
          study.method().canAddRuns()
              ? levels.probability(k)
              : (double) runs / fit.allPoints().size();
      if (runs == 0 && share > 0) {
        findings.add(
            "label-without-runs",
            scenario.name(),
            "No run with %s = %s has a result, so nothing supports %s of scenario %s. Get such runs, or leave that value out.",
            parameter.name(),
            parameter.text(parameter.unscale(level)),
            Findings.percent(share),
            scenario.name());
      } else if (!Double.isNaN(fit.error())
          && runs < Math.min(Thresholds.FEW_RUNS_OF_LABEL, space.size() / levels.count())
          && share > Thresholds.OUTSIDE
          && share > Thresholds.FAVOURED_LABEL * usual) {
        findings.add(
            "rare-label",
            scenario.name(),
            "%s of scenario %s has %s = %s, but only %d of the %d runs do, so the error estimate does not hold. %s",
            Findings.percent(share),
            scenario.name(),
            parameter.name(),
            parameter.text(parameter.unscale(level)),
            runs,
            fit.allPoints().size(),
            study.method().canAddRuns()
                ? "Give that value a larger weight under parameters."
                : "Add runs with that value.");
      }
    }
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
    return ParameterValues.rounded(parameter, parameter.unscale(span.min()), 5)
        + " to "
        + ParameterValues.rounded(parameter, parameter.unscale(span.max()), 5);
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
          Math.min(values.min(), Math.max(space.lower(j), values.min() - gap)),
          Math.max(values.max(), Math.min(space.upper(j), values.max() + gap)));
    }
    Distribution design = space.distributions().get(j);
    boolean star = Star.isOneAtATime(fit.points()) && !study.method().followsFirstScenario();
    double low = star ? space.lower(j) : Math.max(space.lower(j), design.quantile(1e-12));
    double high = star ? space.upper(j) : Math.min(space.upper(j), design.quantile(1 - 1e-12));
    for (double[] point : fit.points()) {
      if (!space.isOnStar(point)) {
        low = Math.min(low, point[j]);
        high = Math.max(high, point[j]);
      }
    }
    return new Extremes(low, high);
  }
}
