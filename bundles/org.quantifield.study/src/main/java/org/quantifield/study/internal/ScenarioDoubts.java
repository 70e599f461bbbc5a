package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.mesh.Location;
import org.quantifield.metamodel.internal.Metamodel;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.Parameter;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.method.SamplingMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.Place;
import org.quantifield.study.internal.result.ScenarioResult;
import org.quantifield.surrogate.internal.Star;

/** Warns where a scenario or a point asks more of a surrogate than its runs can tell. */
final class ScenarioDoubts {
  // A normal parameter has 8.3 % outside its default range and 0.9 % beyond one and a half of it.
  private static final double OUTSIDE = 0.15;
  private static final double FAR_OUTSIDE = 0.05;

  private static final double SWAMPED = 0.5;
  private static final double FAINT = 0.25;

  // Solvers often write six digits, so an error this small beside the largest std may be theirs.
  private static final double DIGITS = 1e-6;

  private static final double NEGLIGIBLE = 1e-3;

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

  /** The estimated error is relative to the whole output over the design's distributions. */
  void aboutStatistics(
      Scenario scenario,
      OutputStatistics statistics,
      ScenarioResult.OfOutput summary,
      Fit.Accuracy accuracy) {
    String name = statistics.output().name();
    Estimate std = statistics.field().std();
    if (statistics.unsteady()) {
      Warnings.warn(
          progress,
          "In scenario %s a few extreme samples decide the standard deviation of %s, so it and the mean are unreliable. Prefer the quantiles.",
          scenario.name(),
          name);
    }
    aboutSamples(scenario, statistics);
    if (!(accuracy.error() <= FitDoubts.POOR)) {
      return;
    }
    aboutExceedances(scenario, statistics, summary.places());
    double[] local = summary.statistics().std().values();
    List<String> swamped = new ArrayList<>();
    if (Dense.norm(accuracy.field()) > SWAMPED * Dense.norm(std.values())) {
      swamped.add(name);
    } else {
      aboutFaintParts(scenario, statistics, accuracy.field());
      IntStream.range(0, local.length)
          // A probe on a fixed boundary may get an error from the rounding of its weights.
          .filter(k -> local[k] > 0 || statistics.output().location() == Location.GLOBAL)
          .filter(k -> summary.surrogateErrors()[k] > SWAMPED * local[k])
          .forEach(k -> swamped.add(name + " " + summary.places().get(k).label()));
    }
    if (!swamped.isEmpty()) {
      Warnings.warn(
          progress,
          "In scenario %s the surrogate's error is over half of the standard deviation of %s. Use more runs, give a narrow"
              + " scenario a study of its own, and make quantities of different size separate outputs.",
          scenario.name(),
          Names.list(swamped));
    }
  }

  /**
   * A surrogate ripples about a plateau, as of a stress that is zero until contact, so however
   * small its error it cannot tell on which side of a limit there the samples lie.
   */
  private void aboutExceedances(
      Scenario scenario, OutputStatistics statistics, List<Place> places) {
    double[][] near = statistics.nearLimits();
    for (int k = 0; k < near.length; k++) {
      double[] above = statistics.points().exceedances().get(k).values();
      List<String> open = new ArrayList<>();
      for (int i = 0; i < above.length; i++) {
        if (near[k][i] > Math.max(NEGLIGIBLE, Math.min(above[i], 1 - above[i]))) {
          open.add((statistics.output().name() + " " + places.get(i).label()).strip());
        }
      }
      if (!open.isEmpty()) {
        Warnings.warn(
            progress,
            "In scenario %s the probability of exceeding %s is unreliable for %s: too many samples lie within the surrogate's error of"
                + " that limit. Use more runs; if the output rests at the limit, choose one that passes through it.",
            scenario.name(),
            study.statistics().limitLabels().get(k),
            Names.list(open));
      }
    }
  }

  /** Modes are chosen for the whole field, and may miss a part that varies little. */
  private void aboutFaintParts(Scenario scenario, OutputStatistics statistics, double[] errors) {
    double[] std = statistics.field().std().values();
    double floor = DIGITS * Arrays.stream(std).max().orElse(0);
    double share =
        IntStream.range(0, errors.length)
                .filter(i -> errors[i] > Math.max(floor, SWAMPED * std[i]))
                .count()
            / (double) std.length;
    if (share > FAINT && statistics.output().location() != Location.GLOBAL) {
      Warnings.warn(
          progress,
          "In scenario %s the surrogate's error is over half of the local standard deviation at %s of the places of %s, so its maps"
              + " are unreliable there. See %s_estimatedError; set method.svdThreshold to 0, or use more runs.",
          scenario.name(),
          Warnings.percent(share),
          statistics.output().name(),
          statistics.output().name());
    }
  }

  private void aboutSamples(Scenario scenario, OutputStatistics statistics) {
    List<String> rare = study.statistics().rarerThan(1.0 / statistics.samples());
    if (!rare.isEmpty()) {
      Warnings.warn(
          progress,
          "The quantiles %s are rarer than one in the %d samples, so they come out too near the middle. Raise statistics.samples.",
          Names.list(rare),
          statistics.samples());
    }
    if (study.method() instanceof SamplingMethod
        && statistics.samples() > 1
        && Dense.norm(statistics.field().std().values()) == 0) {
      Warnings.warn(
          progress,
          "The output %s is constant in scenario %s: it is the same in all %d runs.",
          statistics.output().name(),
          scenario.name(),
          statistics.samples());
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
        .mapToDouble(
            other ->
                IntStream.range(0, point.length)
                    .mapToDouble(j -> Math.pow(point[j] - other[j], 2))
                    .sum())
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
    boolean star = Metamodel.isBlind(fit.points()) && !study.method().followsFirstScenario();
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
