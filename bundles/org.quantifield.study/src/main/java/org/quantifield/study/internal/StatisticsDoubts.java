package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.SamplingMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.Place;
import org.quantifield.study.internal.result.ScenarioResult;

/** Warns where a scenario's statistics are less certain than the estimated error suggests. */
final class StatisticsDoubts {
  private static final double SWAMPED = 0.5;
  private static final double FAINT = 0.25;

  // Solvers often write six digits, so an error this small beside the largest std may be theirs.
  private static final double DIGITS = 1e-6;

  private static final double NEGLIGIBLE = 1e-3;

  private final Study study;
  private final Progress progress;

  StatisticsDoubts(Study study, Progress progress) {
    this.study = study;
    this.progress = progress;
  }

  /** The estimated error is relative to the whole output over the design's distributions. */
  void about(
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
}
