package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.surrogate.internal.Star;

/** Warns where a scenario or a point asks more of a surrogate than its runs can tell. */
final class ScenarioDoubts {
  // A normal parameter has 8.3 % outside its default range and 0.9 % beyond one and a half of it.
  private static final double OUTSIDE = 0.15;
  private static final double FAR_OUTSIDE = 0.05;

  private final Study study;
  private final Progress progress;

  ScenarioDoubts(Study study, Progress progress) {
    this.study = study;
    this.progress = progress;
  }

  void aboutScenario(Scenario scenario, Fit fit, Reduction reduction) {
    List<String> beyond = new ArrayList<>();
    for (int j = 0; j < reduction.dimension(); j++) {
      Distribution marginal = scenario.joint().marginals().get(j);
      double[] span = span(fit, j);
      double margin = (span[1] - span[0]) / 4;
      double outside = outside(marginal, span[0], span[1]);
      if (outside > OUTSIDE
          || outside(marginal, span[0] - margin, span[1] + margin) > FAR_OUTSIDE) {
        beyond.add(
            Warnings.percent(outside)
                + " of "
                + study.names().get(j)
                + " is not within "
                + unscaled(j, span));
      }
    }
    if (!beyond.isEmpty()) {
      Warnings.warn(
          progress,
          "Scenario %s reaches outside the ranges that were simulated, where the surrogate extrapolates and its"
              + " error estimate does not hold: %s. Widen these parameters.",
          scenario.name(),
          Names.list(beyond));
    } else {
      CoverageDoubts.of(study, fit, progress).ifPresent(own -> own.aboutScenario(scenario));
    }
    List<String> ignored = fixed(reduction, scenario.changed()::contains);
    if (!ignored.isEmpty()) {
      Warnings.warn(
          progress,
          "Scenario %s changes %s in vain: screening has fixed them at the centre of their ranges. Use 'dropped: linear'.",
          scenario.name(),
          Names.list(ignored));
    }
  }

  void aboutPoint(double[] scaled, Fit fit, Reduction reduction) {
    if (nearest(scaled, fit.failed()) < nearest(scaled, fit.points())) {
      Warnings.warn(
          progress, "The run nearest to this point failed, so nothing supports the prediction.");
    }
    List<String> ignored = fixed(reduction, j -> Math.abs(scaled[j]) > 1e-9);
    if (!ignored.isEmpty()) {
      Warnings.warn(
          progress,
          "The surrogate ignores %s: screening has fixed them at the centre of their ranges.",
          Names.list(ignored));
    }
    boolean inside = true;
    for (int j = 0; j < scaled.length; j++) {
      double[] span = span(fit, j);
      if (scaled[j] < span[0] - 1e-9 || scaled[j] > span[1] + 1e-9) {
        inside = false;
        Warnings.warn(
            progress,
            "%s is outside the range that was simulated, %s, so the surrogate extrapolates.",
            study.names().get(j),
            unscaled(j, span));
      }
    }
    if (inside) {
      CoverageDoubts.of(study, fit, progress).ifPresent(own -> own.aboutPoint(scaled));
    }
  }

  private static double nearest(double[] point, List<double[]> others) {
    return others.stream()
        .mapToDouble(other -> Dense.squaredDistance(point, other))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<String> fixed(Reduction reduction, IntPredicate chosen) {
    return reduction.linear()
        ? List.of()
        : Arrays.stream(reduction.dropped()).filter(chosen).mapToObj(study.names()::get).toList();
  }

  private String unscaled(int j, double[] span) {
    Parameter parameter = study.parameters().get(j);
    return Numbers.rounded(parameter.unscale(span[0]), 5)
        + " to "
        + Numbers.rounded(parameter.unscale(span[1]), 5);
  }

  private static double outside(Distribution distribution, double low, double high) {
    return distribution.cumulative(Math.nextDown(low)) + 1 - distribution.cumulative(high);
  }

  /**
   * The scaled values of a parameter that the runs speak for: those of recorded runs; else the
   * range, but where the design follows a narrower distribution only as far as that reaches.
   */
  private double[] span(Fit fit, int j) {
    if (study.method() instanceof RecordedMethod) {
      double[] values = fit.points().stream().mapToDouble(point -> point[j]).sorted().toArray();
      double gap = (values[values.length - 1] - values[0]) / values.length;
      return new double[] {
        Math.min(values[0], Math.max(-Star.REACH, values[0] - gap)),
        Math.max(values[values.length - 1], Math.min(Star.REACH, values[values.length - 1] + gap))
      };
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
    return new double[] {low, high};
  }
}
