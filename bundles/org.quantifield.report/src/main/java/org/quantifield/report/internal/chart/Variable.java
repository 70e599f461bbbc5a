package org.quantifield.report.internal.chart;

import java.util.List;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.LimitSummary;

/**
 * The values of an input or an output along one axis.
 *
 * @param values NaN where there is none
 * @param labels of a choice, whose values are then their positions; else none
 * @param limits on these values
 */
public record Variable(
    String title,
    double[] values,
    Spacing spacing,
    List<String> labels,
    List<LimitSummary.Condition> limits) {
  /** Where values lie on the axis. */
  public enum Spacing {
    LINEAR,
    LOGARITHMIC,
    WHOLE
  }

  /** The values of an output. */
  public static Variable ofOutput(
      String title, double[] values, List<LimitSummary.Condition> limits) {
    return new Variable(title, values, Spacing.LINEAR, List.of(), limits);
  }

  /** One of the values for people; empty if there is none. */
  public String text(int index) {
    double value = values[index];
    if (Double.isNaN(value)) {
      return "";
    }
    if (!labels.isEmpty()) {
      return labels.get((int) value);
    }
    return spacing == Spacing.WHOLE ? Numbers.exact(value) : Numbers.rounded(value, 5);
  }

  /** An axis over some range, with a margin. */
  Axis axis(String label, Extremes range) {
    if (!labels.isEmpty()) {
      return Axis.named(label, labels);
    }
    return switch (spacing) {
      case LINEAR -> Axis.linear(label, Charts.padded(range));
      case WHOLE -> Axis.counts(label, Charts.padded(range));
      case LOGARITHMIC -> Axis.logarithmic(label, range);
    };
  }

  Axis axis() {
    return axis(title, Extremes.of(values));
  }
}
