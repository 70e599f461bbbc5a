package org.quantifield.external.internal.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;

/**
 * A place in a template that takes a parameter's value, or a formula of several.
 *
 * @param text what stands between the delimiters
 * @param names the parameters that it uses
 * @param lacksBrackets whether a function in it has no brackets round its argument
 */
public record Placeholder(
    Origin origin,
    String text,
    Set<String> names,
    ToDoubleFunction<double[]> value,
    Spelling format,
    boolean lacksBrackets) {
  /** Rounding by more than this share of the range blurs the differences that screening takes. */
  private static final double COARSE = 0.005;

  /** Points in the ranges, as fractions: the ends, and values that no format holds exactly. */
  private static final double[] TRIALS = {0, 1, 0.5, 1 / Math.PI, 2 / Math.E, 1 / Math.E};

  String fill(double[] point) throws SimulationException {
    double number = value.applyAsDouble(point);
    if (!Double.isFinite(number)) {
      throw new SimulationException(origin + ": " + Names.quote(text) + " has no finite value");
    }
    return format
        .apply(number)
        .orElseThrow(() -> new SimulationException(origin + ": " + tooWide(number)));
  }

  /** Refuses a format that is too narrow for the ranges, and finds what may give a wrong value. */
  public List<Finding> check(List<Parameter> parameters) {
    List<Finding> findings = new ArrayList<>();
    if (lacksBrackets) {
      findings.add(
          Finding.of(
              "ambiguous-formula",
              text,
              "%s: a function in %s has no brackets, so it applies to all that follows it. Put brackets round its argument.",
              origin,
              Names.quote(text)));
    }
    if (format instanceof Spelling.Label label) {
      for (String word : label.choice().labels()) {
        double number = label.choice().parse(word).orElseThrow();
        if (format.apply(number).isEmpty()) {
          throw new InputException(
              origin, tooWide(number), "Widen the format, or shorten the value.");
        }
      }
    } else {
      checkFormat(parameters).ifPresent(findings::add);
    }
    return findings;
  }

  private Optional<Finding> checkFormat(List<Parameter> parameters) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double error = 0;
    double relative = 0;
    for (double t : TRIALS) {
      double number =
          value.applyAsDouble(parameters.stream().mapToDouble(p -> trial(p, t)).toArray());
      if (Double.isFinite(number)) {
        String written =
            format
                .apply(number)
                .orElseThrow(
                    () ->
                        new InputException(
                            origin, tooWide(number), "Widen the format, or give its width alone."));
        double rounding = Math.abs(Numbers.parse(written).orElse(number) - number);
        error = Math.max(error, rounding);
        relative =
            Math.max(relative, Math.abs(Math.log(Numbers.parse(written).orElse(number) / number)));
        least = Math.min(least, number);
        most = Math.max(most, number);
      }
    }
    // A log-uniform parameter needs as many digits at its small end as at its large one.
    boolean logarithmic =
        least > 0
            && parameters.stream()
                .anyMatch(p -> p.kind() == Parameter.Kind.LOGARITHMIC && names.contains(p.name()));
    double share =
        logarithmic ? Math.min(1, relative / Math.log(most / least)) : error / (most - least);
    return most > least && share > COARSE
        ? Optional.of(
            Finding.of(
                "coarse-number-format",
                text,
                "%s: the format of %s rounds by up to %s %% of its range, so the solver does not get the intended values. Give it more digits.",
                origin,
                Names.quote(text),
                Numbers.rounded(100 * share, 2)))
        : Optional.empty();
  }

  private static double trial(Parameter parameter, double fraction) {
    return parameter.kind() == Parameter.Kind.REAL
        ? (1 - fraction) * parameter.min() + fraction * parameter.max()
        : parameter.distribution().quantile(fraction);
  }

  private String tooWide(double number) {
    return (format instanceof Spelling.Label label
            ? Names.quote(label.choice().text(number))
            : Numbers.rounded(number, 6))
        + " does not fit the "
        + format.width()
        + " columns of "
        + Names.quote(text);
  }
}
