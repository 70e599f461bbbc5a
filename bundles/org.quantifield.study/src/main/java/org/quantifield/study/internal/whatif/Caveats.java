package org.quantifield.study.internal.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Distribution;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Extremes;
import org.quantifield.study.internal.result.Fit;

/** Says where a question leaves what the surrogate knows. */
record Caveats(Study study, Fit fit, Reduction reduction) {
  // A normal parameter has 8.3 % outside its default range.
  private static final double OUTSIDE = 0.15;
  private static final double ROUNDING = 1e-9;

  List<String> about(Scenario scenario) {
    return list(
        scenario.changed()::contains,
        j -> {
          Distribution own = scenario.joint().marginals().get(j);
          Extremes span = span(j);
          return own.cumulative(span.max()) - own.cumulative(span.min()) < 1 - OUTSIDE;
        });
  }

  List<String> about(double[] scaled) {
    return list(
        j -> Math.abs(scaled[j]) > ROUNDING,
        j -> scaled[j] < span(j).min() || scaled[j] > span(j).max());
  }

  private List<String> list(IntPredicate changed, IntPredicate outside) {
    List<String> texts = new ArrayList<>();
    List<String> names = study.names();
    List<String> ignored =
        Arrays.stream(reduction.dropped()).filter(changed).mapToObj(names::get).toList();
    if (!reduction.linear() && !ignored.isEmpty()) {
      texts.add(
          "The surrogate ignores "
              + Names.list(ignored)
              + ": screening has fixed them at their mean.");
    }
    List<String> beyond =
        IntStream.range(0, names.size()).filter(outside).mapToObj(names::get).toList();
    if (!beyond.isEmpty()) {
      texts.add(
          "This reaches outside the simulated range of "
              + Names.list(beyond)
              + ", where the surrogate extrapolates.");
    }
    return texts;
  }

  /** Recorded runs speak for the values that they have, designed ones for the whole range too. */
  private Extremes span(int j) {
    Extremes runs = Extremes.of(fit.points().stream().mapToDouble(point -> point[j]).toArray());
    return study.method() instanceof RecordedMethod
        ? new Extremes(runs.min() - ROUNDING, runs.max() + ROUNDING)
        : new Extremes(
            Math.min(runs.min(), -Parameter.REACH) - ROUNDING,
            Math.max(runs.max(), Parameter.REACH) + ROUNDING);
  }
}
