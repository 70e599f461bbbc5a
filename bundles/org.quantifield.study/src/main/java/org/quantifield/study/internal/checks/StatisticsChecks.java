package org.quantifield.study.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Place;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.evaluate.EntryStatistics;
import org.quantifield.study.internal.evaluate.OutputStatistics;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.Geometry;

/**
 * Checks that the statistics of one output in one scenario are as good as the estimated error
 * suggests.
 */
public final class StatisticsChecks {
  private final Study study;
  private final String scenario;
  private final OutputStatistics statistics;
  private final List<Place> places;
  private final String name;
  private final int definedEntries;
  // Such a time is known to a step at best, so it may well be constant, or err more than it
  // scatters.
  private final boolean isTimeOfPeak;

  private final Findings findings = new Findings();

  private StatisticsChecks(
      Study study, Scenario scenario, OutputStatistics statistics, Geometry geometry) {
    this.study = study;
    this.scenario = scenario.name();
    this.statistics = statistics;
    places = statistics.where(geometry);
    Output mapped =
        statistics.output().isSeries()
            ? statistics.output().at(Timeline.NONE)
            : statistics.output();
    definedEntries = mapped.size() - geometry.mask(mapped).undefinedCount();
    name = statistics.output().name();
    isTimeOfPeak =
        geometry
            .targets()
            .quantity(statistics.output())
            .filter(quantity -> quantity.time().isPlace())
            .isPresent();
  }

  /**
   * The findings about one output.
   *
   * @param error the surrogate's, as a share of the standard deviation over the design; may be NaN
   */
  public static List<Finding> of(
      Study study,
      Scenario scenario,
      OutputStatistics statistics,
      Geometry geometry,
      double error) {
    StatisticsChecks checks = new StatisticsChecks(study, scenario, statistics, geometry);
    checks.checkSobol();
    checks.checkMoments();
    checks.checkSamples();
    // A poor surrogate has a finding already.
    if (error <= Thresholds.POOR) {
      checks.checkExceedances();
    }
    if (error <= Thresholds.POOR && error > Thresholds.SOLVER_NOISE && !checks.isTimeOfPeak) {
      checks.checkLocalErrors();
    }
    return checks.findings.list();
  }

  private void checkSobol() {
    if (!study.statistics().sobol() || statistics.places().sobol().isPresent()) {
      return;
    }
    if (study.method().fitting().isEmpty()) {
      findings.add(
          "no-sobol-indices",
          "",
          "Sobol indices come from a surrogate, which the method sampling does not build.");
    } else {
      findings.add(
          "no-sobol-indices",
          scenario,
          "Sobol indices do not apply to scenario %s: its parameters are correlated.",
          scenario);
    }
  }

  private void checkMoments() {
    if (statistics.moments() == OutputStatistics.Moments.CONTRADICTED) {
      findings.add(
          "oscillating-polynomial",
          name,
          "In scenario %s the polynomials of %s swing wildly in the far tails, where nothing was simulated, so the"
              + " mean and standard deviation are sampled and may be far off. Truncate the distributions, lower the level, or use the method auto.",
          scenario,
          name);
    }
    if (statistics.sampledStdError()
        > Thresholds.UNSTEADY_STD
            * Math.sqrt(Math.max(1, (double) Thresholds.MANY_SAMPLES / statistics.samples()))) {
      findings.add(
          "extreme-samples",
          name,
          "In scenario %s a few extreme samples decide the standard deviation of %s, so it and the mean are unreliable. Prefer the quantiles.",
          scenario,
          name);
    }
  }

  private void checkSamples() {
    List<String> rare = study.statistics().rarerThan(1.0 / statistics.samples());
    if (!rare.isEmpty()) {
      findings.add(
          "too-few-samples",
          "",
          "The quantiles %s are rarer than one in the %d samples, so they come out too near the middle. Raise statistics.samples.",
          Names.list(rare),
          statistics.samples());
    }
    if (study.method().fitting().isEmpty()
        && !isTimeOfPeak
        && statistics.samples() > 1
        && Dense.norm(statistics.field().std()) == 0) {
      findings.add(
          "constant-output",
          name,
          "The output %s is constant in scenario %s: it is the same in all %d runs.",
          name,
          scenario,
          statistics.samples());
    }
  }

  /**
   * A surrogate ripples about a plateau, such as a stress that is zero until contact. However small
   * its error, it cannot tell on which side of a limit at that level the samples lie.
   */
  private void checkExceedances() {
    double[][] near = statistics.nearLimits();
    for (int k = 0; k < near.length; k++) {
      double[] above = statistics.places().statistics().exceedances().get(k).values();
      List<String> uncertain = new ArrayList<>();
      for (int i = 0; i < above.length; i++) {
        if (near[k][i] > Math.max(Thresholds.FEW_NEAR_LIMIT, Math.min(above[i], 1 - above[i]))) {
          uncertain.add((name + " " + places.get(i).labelWithTime()).strip());
        }
      }
      if (!uncertain.isEmpty()) {
        findings.add(
            "uncertain-exceedance",
            name,
            "In scenario %s the probability of exceeding %s is unreliable for %s: too many samples lie within the surrogate's error of"
                + " that limit. Use more runs; if the output rests at the limit, choose one that passes through it.",
            scenario,
            study.statistics().limitLabels().get(k),
            Names.list(uncertain));
      }
    }
  }

  /**
   * The estimated error is relative to the whole output over the design, not to this scenario or
   * place.
   */
  private void checkLocalErrors() {
    EntryStatistics field = statistics.field();
    double[] std = largestOverTime(statistics.places().std());
    List<String> affected = new ArrayList<>();
    if (Dense.norm(field.surrogateErrors())
        > Thresholds.LARGE_LOCAL_ERROR * Dense.norm(field.std())) {
      affected.add(name);
    } else {
      checkFaintParts(field.std(), field.surrogateErrors());
      IntStream.range(0, std.length)
          // A probe on a fixed boundary may get an error from the rounding of its weights.
          .filter(k -> std[k] > 0 || statistics.output().location() == Location.GLOBAL)
          .filter(
              k -> statistics.places().surrogateErrors()[k] > Thresholds.LARGE_LOCAL_ERROR * std[k])
          .mapToObj(k -> (name + " " + places.get(k).label()).strip())
          .distinct()
          .forEach(affected::add);
    }
    if (!affected.isEmpty()) {
      findings.add(
          "large-local-error",
          name,
          "In scenario %s the surrogate's error is over half of the standard deviation of %s. Use more runs, give a narrow"
              + " scenario a study of its own, and make quantities of different size separate outputs.",
          scenario,
          Names.list(affected));
    }
  }

  /** A history starts with no scatter, so each of its places is judged by its largest. */
  private double[] largestOverTime(double[] std) {
    Map<Integer, Double> largest = new HashMap<>();
    IntStream.range(0, std.length)
        .forEach(k -> largest.merge(places.get(k).index(), std[k], Math::max));
    return places.stream().mapToDouble(place -> largest.get(place.index())).toArray();
  }

  /** Modes are chosen for the whole field, and may miss a part that varies little. */
  private void checkFaintParts(double[] std, double[] errors) {
    double floor = Thresholds.WRITTEN_DIGITS * Arrays.stream(std).max().orElse(0);
    double share =
        IntStream.range(0, errors.length)
                .filter(i -> errors[i] > Math.max(floor, Thresholds.LARGE_LOCAL_ERROR * std[i]))
                .count()
            / (double) definedEntries;
    if (share > Thresholds.UNRELIABLE_ENTRIES
        && statistics.output().location() != Location.GLOBAL) {
      findings.add(
          "unreliable-map",
          name,
          "In scenario %s the surrogate's error is over half of the local standard deviation at %s of the places of %s, so its maps"
              + " are unreliable there. See %s_estimatedError; set method.svdThreshold to 0, or use more runs.",
          scenario,
          Findings.percent(share),
          name,
          name);
    }
  }
}
