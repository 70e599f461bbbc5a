package org.quantifield.ui.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.SurrogateSummary;

/** The surrogate's estimated error of each output, in words. */
final class OutputErrors {
  private OutputErrors() {}

  /** Such as "Temperature: 0.71 %", the largest first; none without an estimate. */
  static List<String> of(Summary summary) {
    return summary.surrogate().outputs().stream()
        .filter(output -> !Double.isNaN(output.estimatedError()))
        .sorted(Comparator.comparingDouble(output -> -output.estimatedError()))
        .map(output -> summary.label(output.name()).titleOr(output.name()) + ": " + percent(output))
        .toList();
  }

  /** The surrogate that an output comes from, which for a quantity is that of its source. */
  static Optional<SurrogateSummary.OfOutput> surrogate(Summary summary, String output) {
    String source = summary.label(output).source();
    return summary.surrogate().outputs().stream()
        .filter(fitted -> fitted.name().equals(source.isEmpty() ? output : source))
        .findFirst();
  }

  /** A sentence on one output; empty without an estimate. */
  static String describe(Summary summary, String output) {
    return surrogate(summary, output)
        .filter(fitted -> !Double.isNaN(fitted.estimatedError()))
        .map(
            fitted ->
                "Error of "
                    + summary.label(fitted.name()).titleOr(fitted.name())
                    + ": "
                    + percent(fitted)
                    + " of its scatter.")
        .orElse("");
  }

  private static String percent(SurrogateSummary.OfOutput output) {
    return Numbers.rounded(100 * output.estimatedError(), 2) + " %";
  }
}
