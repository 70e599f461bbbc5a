package org.quantifield.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.Place;
import org.quantifield.study.internal.result.Screening;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.Surrogate;

/** Warns of whatever should lower the user's trust in the screening or the surrogate. */
final class FitDoubts {
  /** A surrogate that misses by more than this share of a standard deviation is poor. */
  static final double POOR = 0.25;

  private static final double RARE = 0.02;
  private static final int SHORT_LIST = 20;

  // An entry that varies by less than this share of its value shows only a solver's noise.
  private static final double NOISE = 1e-9;

  private final Study study;
  private final Runs runs;
  private final Parallel parallel;

  FitDoubts(Study study, Runs runs, Parallel parallel) {
    this.study = study;
    this.runs = runs;
    this.parallel = parallel;
  }

  void aboutScreening(Screening screening) {
    Sensitivities measures = screening.measures();
    if (measures.largest() == 0) {
      parallel.progress().note("No parameter has any effect on its own, so there is no ranking.");
    }
    double lost = 0;
    for (int j : screening.reduction().dropped()) {
      lost = Math.hypot(lost, measures.first()[j]);
      if (measures.isNonlinear(j) && measures.second()[j] > 0.1 * measures.largestFirst()) {
        warn(
            "%s was dropped for its small slope, but it curves the response markedly. Keep more parameters.",
            study.names().get(j));
      }
    }
    double share = lost / Dense.norm(measures.first());
    if (!screening.reduction().linear() && share > POOR) {
      warn(
          "The parameters that screening has fixed cause %s of the standard deviation, so the surrogate is"
              + " poor. Keep more, or use 'dropped: linear'.",
          Warnings.percent(share));
    }
  }

  void aboutFit(Fit fit, Fitter fitter) {
    String remedy =
        fit.stop() == FittedDesign.Stop.DROPPED
            ? "The dropped parameters cause that; keep more of them."
            : fit.stop() == FittedDesign.Stop.MAX_SOLVES
                ? "A larger method.maxSolves continues from the stored runs."
                : study.screening().reduces() ? "Keep more parameters, or add runs." : "Add runs.";
    for (int k = 0; k < fit.outputs().size(); k++) {
      Output output = runs.outputs().get(k);
      double error = fit.outputs().get(k).accuracy().error();
      aboutBlindStar(fit, fit.outputs().get(k), output);
      aboutSmallEntries(fit, fit.outputs().get(k), output);
      double tolerance = study.method().tolerance().orElse(Double.POSITIVE_INFINITY);
      if (error > POOR) {
        warn(
            "The surrogate of %s is poor: its estimated error is %s of the standard deviation. %s",
            output.name(), Warnings.percent(error), remedy);
      } else if (fit.points().size() == 1) {
        warn("A single run shows no variation. Raise the level.");
      } else if (fit.outputs().get(k).singularValues().length == 0) {
        warn(
            "The output %s is constant: it is the same in all %d runs, so it has no variance and no ranking.",
            output.name(), fit.points().size());
      } else if (error > tolerance && isToleranceWanted()) {
        warn(
            "The estimated error of %s is %s of the standard deviation, above the tolerance of %s. %s",
            output.name(), Warnings.percent(error), Warnings.percent(tolerance), remedy);
      } else if (Double.isNaN(error)) {
        aboutStar(fit, fitter.surrogate(fit, output), output);
      }
    }
    if (Double.isNaN(fit.error())) {
      warn("This design cannot give an error estimate: %s", whyNoEstimate(fit));
    } else {
      aboutTails(fit);
    }
  }

  /** Only runs off the axes can show that all the star has measured is rounding. */
  private void aboutBlindStar(Fit fit, Fit.OfOutput own, Output output) {
    if (own.mixing().length > 0
        && !fit.history().isEmpty()
        && IntStream.range(0, fit.points().size())
            .filter(run -> Star.contains(fit.points().get(run)))
            .allMatch(
                run ->
                    Arrays.stream(own.mixing())
                        .allMatch(mode -> Math.abs(mode[run]) < FastSvd.RESOLUTION))) {
      warn(
          "The star sees none of the variation of %s, so ignore its screening; the Sobol indices rank the parameters.",
          output.name());
    }
  }

  /**
   * The modes of a list serve its large entries, and may miss one in other units entirely. A long
   * list is a series, whose faint ends are judged by the error estimate alone.
   */
  private void aboutSmallEntries(Fit fit, Fit.OfOutput own, Output output) {
    if (output.location() != Location.GLOBAL || output.size() == 1 || output.size() > SHORT_LIST) {
      return;
    }
    List<Place> places = runs.geometry().places(output);
    Deviations entries = Deviations.read(runs.snapshots(fit.points(), output), 0, places.size());
    double[][] whole = Dense.transpose(entries.rows());
    double[][] kept = Dense.transpose(entries.combine(own.mixing()), places.size());
    List<String> lost =
        IntStream.range(0, places.size())
            .filter(k -> Dense.norm(kept[k]) < Math.sqrt(1 - POOR * POOR) * Dense.norm(whole[k]))
            .filter(k -> Dense.norm(whole[k]) > NOISE * Math.abs(entries.offset()[k]))
            .mapToObj(k -> places.get(k).label())
            .toList();
    if (!lost.isEmpty()) {
      warn(
          "The statistics of %s %s are unreliable: beside the other entries they vary too little for the surrogate to follow."
              + " Make quantities of different size separate outputs.",
          output.name(), Names.list(lost));
    }
  }

  private String whyNoEstimate(Fit fit) {
    if (!fit.history().isEmpty()) {
      return "it has too few runs beyond the star. Allow at least 12, and better 30.";
    }
    boolean blind = Star.isOneAtATime(fit.points()) && fit.points().get(0).length > 1;
    return (blind
            ? "its runs never vary two parameters together. "
            : "the surrogate needs every one of its runs. ")
        + (study.method() instanceof RecordedMethod
            ? "Add the runs in suggested-runs.csv."
            : "Add 'validation: 20' to the method to check it on 20 more, or use the method auto.");
  }

  /** A budget given alone is a wish to spend it, not a promise about the error. */
  private boolean isToleranceWanted() {
    Setting method = study.method().common().setting();
    return method.get("tolerance").isPresent() || !method.get("maxSolves").isPresent();
  }

  /** A star cannot measure the error, but the parabolas through it show a badly chosen kernel. */
  private void aboutStar(Fit fit, Surrogate surrogate, Output output) {
    int dimension = study.parameters().size();
    List<double[]> star = Star.points(dimension);
    if (!fit.choices().containsKey("kernel")
        || !Star.isOneAtATime(fit.points())
        || study.method() instanceof RecordedMethod
        || runs.run(star).size() < star.size()) {
      return;
    }
    double[][] coordinates =
        runs.coordinates(
            Stream.concat(fit.points().stream(), star.stream()).toList(), output, parallel);
    double[][] onStar = Arrays.copyOfRange(coordinates, fit.points().size(), coordinates.length);
    double[][] samples = Responses.spreadPoints(study.designDistributions());
    double[][] parabolas = Dense.multiply(Stencil.star(dimension).taylor(samples), onStar);
    double[][] predicted =
        Dense.multiply(
            surrogate.runWeights(samples), Arrays.copyOf(coordinates, fit.points().size()));
    double distance =
        Math.sqrt(Dense.squares(Dense.subtract(predicted, parabolas)) / samples.length)
            / Responses.spread(parabolas);
    if (distance > POOR) {
      warn(
          "The surrogate of %s is poor: between its runs it departs from the parabolas through them by %s of"
              + " the standard deviation. Use a linear trend or a larger shape, or keep more parameters.",
          output.name(), Warnings.percent(distance));
    }
  }

  /** A quantile far out may rest on a region that no run has come near. */
  private void aboutTails(Fit fit) {
    int runCount = fit.allPoints().size();
    List<String> rare = study.statistics().rarerThan(Math.min(RARE, 1.0 / runCount));
    if (!rare.isEmpty()) {
      warn(
          "The quantiles %s are rarer than one in the %d runs, so the error estimate does not cover them.",
          Names.list(rare), runCount);
    }
  }

  private void warn(String format, Object... values) {
    Warnings.warn(parallel.progress(), format, values);
  }
}
