package org.quantifield.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.page.Page;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.SurrogateSummary;

/** How the surrogate was made, and how well it predicts. */
public record AccuracySection(Page page, Summary summary) {
  /** Writes it. */
  public void write() {
    if (summary.surrogate().exists()) {
      page.folded("Accuracy", "The surrogate against runs that it has not seen", this::content);
    }
  }

  private void content() {
    SurrogateSummary surrogate = summary.surrogate();
    // The table names the choices of outputs that have a form of their own.
    boolean shared = surrogate.outputs().stream().allMatch(output -> output.choices().isEmpty());
    String choices =
        surrogate.describeChoices().stream()
            .filter(choice -> shared)
            .map(choice -> ", " + choice)
            .collect(Collectors.joining());
    page.text(
        "The surrogate (method %s%s) rests on %s. "
                .formatted(surrogate.method(), choices, surrogate.describePoints())
            + (Double.isNaN(surrogate.estimatedError())
                ? "This design gives no estimate of its error."
                : "Its RMS error is estimated by " + surrogate.errorFrom() + ".")
            + (surrogate.stopped().reason().isEmpty()
                ? ""
                : " No more runs were made, since " + surrogate.stopped().reason() + "."));
    page.table(
        List.of("Output", "Form", "Modes", "Error, of the standard deviation"),
        surrogate.outputs().stream()
            .map(
                output ->
                    List.of(
                        title(output),
                        form(output),
                        Numbers.count(output.rank()),
                        Page.percent(output.estimatedError())))
            .toList());
    List<Figure> figures = new ArrayList<>();
    for (SurrogateSummary.OfOutput output : surrogate.outputs()) {
      if (output.simulated().length > 0) {
        figures.add(
            Figure.of(
                "Predictions of "
                    + title(output)
                    + " for unseen runs"
                    + (isScalar(output) ? "" : ", where they are worst"),
                Charts.predictions(output)));
      }
      if (output.singularValues().length > 1) {
        figures.add(
            Figure.of(
                "Singular values of "
                    + (output.logarithmic() ? "the logarithm of " : "")
                    + title(output),
                Charts.singularValues(output)));
      }
    }
    if (surrogate.history().stream().filter(step -> step.estimatedError() >= 0).count() > 1) {
      figures.add(Figure.of("Estimated error as the design grew", Charts.convergence(surrogate)));
    }
    page.figures(figures);
  }

  private static String form(SurrogateSummary.OfOutput output) {
    return Stream.concat(
            Stream.of(output.logarithmic() ? "logarithm" : "plain values"),
            output.choices().entrySet().stream()
                .filter(choice -> !choice.getKey().equals("transform"))
                .map(choice -> choice.getKey() + " " + choice.getValue()))
        .collect(Collectors.joining(", "));
  }

  private String title(SurrogateSummary.OfOutput output) {
    return summary.label(output.name()).titleOr(output.name());
  }

  private boolean isScalar(SurrogateSummary.OfOutput output) {
    return summary
        .scenarios()
        .get(0)
        .output(output.name())
        .filter(known -> known.size() == 1)
        .isPresent();
  }
}
