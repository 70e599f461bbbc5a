package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.metamodel.internal.Metamodel;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.Screening;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.Surrogate;

/** Warns of whatever should lower the user's trust in a result. */
final class Doubts {
  /** A surrogate that misses by more than this share of a standard deviation is poor. */
  private static final double POOR = 0.25;

  // A normal parameter has 8.3 % outside its default range and 0.9 % beyond one and a half of it.
  private static final double OUTSIDE = 0.15;
  private static final double FAR_OUTSIDE = 0.05;

  private final Study study;
  private final Runs runs;
  private final Parallel parallel;

  Doubts(Study study, Runs runs, Parallel parallel) {
    this.study = study;
    this.runs = runs;
    this.parallel = parallel;
  }

  private void warn(String format, Object... values) {
    parallel.progress().warn(String.format(Locale.ROOT, format, values));
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + " %";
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
          "The parameters fixed at their mean cause %s of the standard deviation, so the surrogate is"
              + " poor. Keep more, or use 'dropped: linear'.",
          percent(share));
    }
  }

  void aboutFit(Fit fit, Fitter fitter) {
    for (int k = 0; k < fit.outputs().size(); k++) {
      Output output = runs.outputs().get(k);
      double error = fit.outputs().get(k).accuracy().error();
      double tolerance = study.method().tolerance().orElse(Double.POSITIVE_INFINITY);
      if (fit.outputs().get(k).singularValues().length == 0) {
        warn(
            "The output %s is constant: it is the same in all %d runs, so it has no variance and no ranking.",
            output.name(), fit.points().size());
      } else if (error > POOR) {
        warn(
            "The surrogate of %s is poor: its estimated error is %s of the standard deviation. Add runs"
                + " before you rely on its statistics.",
            output.name(), percent(error));
      } else if (error > tolerance && isToleranceWanted()) {
        warn(
            "The estimated error of %s is %s of the standard deviation, above the tolerance of %s. More"
                + " runs (method.maxSolves) continue from the stored ones.",
            output.name(), percent(error), percent(tolerance));
      } else if (Double.isNaN(error)) {
        aboutStar(fit, fitter.surrogate(fit, output), output);
      }
    }
    if (Double.isNaN(fit.error())) {
      warn(
          "This design cannot give an error estimate: %s. %s",
          Metamodel.isBlind(fit.points())
              ? "its runs never vary two parameters together"
              : "the surrogate needs every one of its runs",
          study.method() instanceof RecordedMethod
              ? "Add the runs in suggested-runs.csv."
              : "Add 'validation: 20' to the method to check it on 20 more, or use the method auto with a larger budget.");
    }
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
        || !Metamodel.isBlind(fit.points())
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
          output.name(), percent(distance));
    }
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
            percent(outside)
                + " of "
                + study.names().get(j)
                + " is not within "
                + unscaled(j, span));
      }
    }
    if (!beyond.isEmpty()) {
      warn(
          "Scenario %s reaches outside the ranges that were simulated, where the surrogate extrapolates and its"
              + " error estimate does not hold: %s. Widen these parameters.",
          scenario.name(), Names.list(beyond));
    }
    List<String> ignored = fixed(reduction, scenario.changed()::contains);
    if (!ignored.isEmpty()) {
      warn(
          "Scenario %s changes %s in vain: screening has fixed them at their mean. Use 'dropped: linear'.",
          scenario.name(), Names.list(ignored));
    }
  }

  void aboutPoint(double[] scaled, Fit fit, Reduction reduction) {
    List<String> ignored = fixed(reduction, j -> Math.abs(scaled[j]) > 1e-9);
    if (!ignored.isEmpty()) {
      warn(
          "The surrogate ignores %s: screening has fixed them at their mean.", Names.list(ignored));
    }
    for (int j = 0; j < scaled.length; j++) {
      double[] span = span(fit, j);
      if (scaled[j] < span[0] - 1e-9 || scaled[j] > span[1] + 1e-9) {
        warn(
            "%s is outside the range that was simulated, %s, so the surrogate extrapolates.",
            study.names().get(j), unscaled(j, span));
      }
    }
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
      if (!Star.isOnAxis(point) || Math.abs(point[j]) != Star.REACH) {
        low = Math.min(low, point[j]);
        high = Math.max(high, point[j]);
      }
    }
    return new double[] {low, high};
  }
}
