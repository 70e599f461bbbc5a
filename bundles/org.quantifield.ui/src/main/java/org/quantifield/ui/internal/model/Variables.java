package org.quantifield.ui.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.report.internal.chart.Variable;
import org.quantifield.results.internal.Summary;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.input.Study;

/** Prepares the values of parameters for charts and tables. */
public final class Variables {
  private Variables() {}

  /** Some values of a parameter, with its unit from the study. */
  public static Variable of(Study study, Parameter parameter, double[] values) {
    String unit = study.settings().get("parameters").get(parameter.name()).get("unit").asText("");
    return new Variable(
        new Summary.Label("", unit).heading(parameter.name()),
        Arrays.stream(values).map(value -> position(parameter, value)).toArray(),
        switch (parameter.kind()) {
          case REAL -> Variable.Spacing.LINEAR;
          case LOGARITHMIC -> Variable.Spacing.LOGARITHMIC;
          case INTEGER, CHOICE -> Variable.Spacing.WHOLE;
        },
        parameter.labels(),
        List.of());
  }

  /**
   * Where a value stands on a chart's axis: for a choice, at the position of its label; NaN if it
   * has none.
   */
  public static double position(Parameter parameter, double value) {
    if (parameter.kind() != Parameter.Kind.CHOICE) {
      return value;
    }
    return parameter.accepts(value)
        ? parameter.labels().indexOf(parameter.text(value))
        : Double.NaN;
  }

  /**
   * Values across a parameter's range: every label, or at most so many that are evenly spaced in
   * its scale.
   */
  public static double[] sweep(Parameter parameter, int most) {
    if (parameter.kind() == Parameter.Kind.CHOICE) {
      return parameter.labels().stream()
          .mapToDouble(label -> parameter.parse(label).orElseThrow())
          .toArray();
    }
    double low = parameter.scale(parameter.min());
    double high = parameter.scale(parameter.max());
    return IntStream.range(0, most)
        .mapToDouble(k -> parameter.unscale(low + (high - low) * k / (most - 1)))
        .distinct()
        .toArray();
  }
}
