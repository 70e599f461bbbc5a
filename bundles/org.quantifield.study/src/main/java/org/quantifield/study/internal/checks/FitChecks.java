package org.quantifield.study.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Place;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.fit.Transforms;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;

/** Checks that a surrogate is good enough, and that its error is known. */
public final class FitChecks {
  private final RunSet runs;
  private final Study study;
  private final Fit fit;
  private final Reduction reduction;
  private final Findings findings = new Findings();

  private FitChecks(RunSet runs, FittedStudy fitted) {
    this.runs = runs;
    study = fitted.study();
    fit = fitted.fit();
    reduction = fitted.reduction();
  }

  /** The findings about the surrogates of all outputs. */
  public static List<Finding> of(RunSet runs, FittedStudy fitted) {
    FitChecks checks = new FitChecks(runs, fitted);
    for (int k = 0; k < fitted.outputs().size(); k++) {
      checks.checkInterpolation(k);
      checks.checkStarSeesVariation(k);
      checks.checkSmallEntries(k);
      Optional<Finding> contradiction = new ContradictionChecks(runs, checks.fit).of(k);
      // Such a run is the cause of a large error, and more runs are no remedy.
      if (contradiction.isPresent()) {
        checks.findings.add(contradiction.get());
      } else {
        checks.checkError(k);
      }
    }
    checks.checkEstimate();
    return Stream.concat(
            CoarseChecks.of(runs, fitted.fit()).stream(), checks.findings.list().stream())
        .toList();
  }

  private String name(int output) {
    return runs.outputs().get(output).name();
  }

  private String remedy(int output) {
    if (fit.outputs().get(output).choices().containsKey("smoothing")) {
      return remedy()
          + " The runs also seem noisy, and only a more precise solver removes that part.";
    }
    return remedy();
  }

  private String remedy() {
    return switch (fit.stop()) {
      case DROPPED -> "The dropped parameters cause that; keep more of them.";
      case LIMITS ->
          "The runs served the limits; a smaller method.tolerance refines the rest, from the stored runs.";
      case MAX_SOLVES -> "A larger method.maxSolves continues from the stored runs.";
      default -> study.screening().reduces() ? "Keep more parameters, or add runs." : "Add runs.";
    };
  }

  private void checkError(int output) {
    String name = name(output);
    double error = fit.outputs().get(output).accuracy().error();
    double tolerance = study.method().tolerance().orElse(Double.POSITIVE_INFINITY);
    if (error > Thresholds.POOR) {
      findings.add(
          "poor-surrogate",
          name,
          "The surrogate of %s is poor: its estimated error is %s of the standard deviation. %s",
          name,
          Findings.percent(error),
          remedy(output));
    } else if (fit.points().size() == 1) {
      findings.add("single-run", "", "A single run shows no variation. Raise the level.");
    } else if (fit.outputs().get(output).singularValues().length == 0) {
      findings.add(
          "constant-output",
          name,
          "The output %s is constant: it is the same in all %d runs, so it has no variance and no ranking.",
          name,
          fit.points().size());
    } else if (error > tolerance && study.method().common().asksForTolerance()) {
      findings.add(
          "tolerance-missed",
          name,
          "The estimated error of %s is %s of the standard deviation, above the tolerance of %s. %s",
          name,
          Findings.percent(error),
          Findings.percent(tolerance),
          remedy(output));
    } else if (study.method().isUnconfirmedExact(error, fit.checks().size() + fit.failed().size())
        && !study.space().isCoveredBy(fit.points())) {
      findings.add(
          "unconfirmed-exact-fit",
          name,
          "The surrogate of %s matches the %d runs that checked it, but so few cannot show that it is exact: a threshold or a peak may lie between them. A larger method.maxSolves checks it on more.",
          name,
          fit.checks().size());
    } else if (Double.isNaN(error)) {
      checkAgainstParabolas(output);
    }
  }

  /** A very flat kernel, which only the user can choose, loses the runs in rounding errors. */
  private void checkInterpolation(int output) {
    Fit.OfOutput stored = fit.outputs().get(output);
    if (!study.method().common().setting().get("shape").isPresent()
        || stored.mixing().length == 0) {
      return;
    }
    int[] interpolated =
        IntStream.range(0, fit.points().size())
            .filter(
                run ->
                    Arrays.stream(reduction.dropped()).allMatch(j -> fit.points().get(run)[j] == 0))
            .toArray();
    double[][] values = Dense.pick(Dense.transpose(stored.mixing()), interpolated);
    double[][] errors =
        Dense.subtract(
            new Coefficients(stored.basis(), stored.weights())
                .at(Dense.pick(Dense.of(fit.points()), interpolated), runs.parallel()),
            values);
    for (int run = 0; run < values.length; run++) {
      for (int mode = 0; mode < stored.mixing().length; mode++) {
        values[run][mode] *= stored.singularValues()[mode];
        errors[run][mode] *= stored.singularValues()[mode];
      }
    }
    double miss = Math.sqrt(Dense.squares(errors) / errors.length) / Responses.spread(values);
    if (miss > Thresholds.MISSED_RUNS) {
      findings.add(
          "flat-kernel",
          name(output),
          "The shape is so large that rounding makes the metamodel of %s miss its runs by %s of their spread. Lower it, or leave it out.",
          name(output),
          Findings.percent(miss));
    }
  }

  /** An output such as a b, which varies only off the axes, is screened on rounding errors. */
  private void checkStarSeesVariation(int output) {
    double[][] mixing = fit.outputs().get(output).mixing();
    DesignSpace space = study.space();
    if (mixing.length > 0
        && !fit.history().isEmpty()
        && fit.coarse().isEmpty()
        && IntStream.range(0, fit.points().size())
            .filter(run -> space.isOnStar(fit.points().get(run)))
            .allMatch(
                run ->
                    Arrays.stream(mixing)
                        .allMatch(mode -> Math.abs(mode[run]) < FastSvd.RESOLUTION))) {
      findings.add(
          "constant-on-star",
          name(output),
          "The star sees none of the variation of %s, so ignore its screening; the Sobol indices rank the parameters.",
          name(output));
    }
  }

  /**
   * The modes of a short list follow its large entries, and may miss one in other units entirely.
   */
  private void checkSmallEntries(int index) {
    Output output = runs.outputs().get(index);
    if (output.location() != Location.GLOBAL
        || output.size() == 1
        || output.isHistory()
        || output.size() > Thresholds.SHORT_LIST) {
      return;
    }
    List<Place> places = runs.geometry().places(output);
    Fit.OfOutput stored = fit.outputs().get(index);
    Deviations entries =
        Deviations.read(stored.scaled(runs.snapshots(fit.points(), output)), 0, places.size());
    double[][] whole = Dense.transpose(entries.rows());
    double[][] kept = Dense.transpose(entries.combine(stored.mixing()), places.size());
    double enough = Math.sqrt(1 - Thresholds.POOR * Thresholds.POOR);
    List<String> lost =
        IntStream.range(0, places.size())
            .filter(k -> Dense.norm(kept[k]) < enough * Dense.norm(whole[k]))
            .filter(
                k ->
                    Dense.norm(whole[k])
                        > Thresholds.SOLVER_NOISE
                            * (stored.exponentials().isPresent()
                                ? 1
                                : Math.abs(entries.offset()[k])))
            .mapToObj(k -> places.get(k).label())
            .toList();
    if (!lost.isEmpty()) {
      findings.add(
          "small-entries",
          output.name(),
          "The statistics of %s %s are unreliable: beside the other entries they vary too little for the surrogate to follow."
              + " Make quantities of different size separate outputs.",
          output.name(),
          Names.list(lost));
    }
  }

  /** A star cannot measure the error, but the parabolas through it show a badly chosen kernel. */
  private void checkAgainstParabolas(int output) {
    DesignSpace space = study.space();
    List<double[]> star = space.star();
    if (!fit.choices().containsKey("kernel")
        || !Star.isOneAtATime(fit.points())
        || !study.method().canAddRuns()
        || runs.run(star).size() < star.size()) {
      return;
    }
    double[][] coordinates =
        new Transforms(runs)
            .settled(
                Stream.concat(fit.points().stream(), star.stream()).toList(),
                runs.outputs().get(output),
                false)
            .coordinates(false);
    double[][] onStar = Arrays.copyOfRange(coordinates, fit.points().size(), coordinates.length);
    double[][] samples = Responses.spreadPoints(study.designDistributions());
    double[][] parabolas = Dense.multiply(Stencil.star(space).taylor(samples, space), onStar);
    double[][] predicted =
        Dense.multiply(
            FittedStudy.surrogate(runs, fit, output).runWeights(samples),
            Arrays.copyOf(coordinates, fit.points().size()));
    double distance =
        Math.sqrt(Dense.squares(Dense.subtract(predicted, parabolas)) / samples.length)
            / Responses.spread(parabolas);
    if (distance > Thresholds.POOR) {
      findings.add(
          "poor-surrogate",
          name(output),
          "The surrogate of %s is poor: between its runs it departs from the parabolas through them by %s of"
              + " the standard deviation. %s",
          name(output),
          Findings.percent(distance),
          study.method().common().name().equals("rbf")
              ? "Use a linear trend or a larger shape, or keep more parameters."
              : remedy());
    }
  }

  /** There should be an error estimate. It does not cover quantiles that no run has come near. */
  private void checkEstimate() {
    int count = fit.points().size() + fit.checks().size();
    List<String> rare =
        study.statistics().rarerThan(Math.min(Thresholds.RARE_QUANTILE, 1.0 / count));
    if (Double.isNaN(fit.error())) {
      findings.add(
          "no-error-estimate",
          "",
          "This design cannot give an error estimate: %s",
          whyNoEstimate());
    } else if (!rare.isEmpty() && !study.space().isCoveredBy(fit.points())) {
      findings.add(
          "rare-quantile",
          "",
          "The quantiles %s are rarer than one in the %d runs, so the error estimate does not cover them.",
          Names.list(rare),
          count);
    }
  }

  private String whyNoEstimate() {
    if (fit.stop() == FittedDesign.Stop.EXHAUSTED && !fit.failed().isEmpty()) {
      return "no point is left to simulate but those that failed. Remove the cause of their failure.";
    }
    if (fit.coarse().isPresent() && (fit.lifting().isPresent() || study.method().canAddRuns())) {
      return "it has too few fine runs. "
          + (study.method().canAddRuns()
              ? "Raise method.maxSolves."
              : "Add the runs in suggested-runs.csv.");
    }
    if (!fit.history().isEmpty()) {
      return "it has too few runs beyond the star. Allow at least 12, and better 30.";
    }
    boolean oneAtATime = Star.isOneAtATime(fit.points()) && fit.points().get(0).length > 1;
    return (oneAtATime
            ? "its runs never vary two parameters together. "
            : "the surrogate needs every one of its runs. ")
        + (study.method().canAddRuns()
            ? "Add 'validation: 20' to the method to check it on 20 more, or use the method auto."
            : "Add the runs in suggested-runs.csv.");
  }
}
