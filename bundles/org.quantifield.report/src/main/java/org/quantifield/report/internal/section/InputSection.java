package org.quantifield.report.internal.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.internal.Names;
import org.quantifield.report.internal.page.Page;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.Summary;

/** What the study assumes: its parameters, and the definition of its model. */
public record InputSection(Page page, Summary summary) {
  /** Writes it, with the study as YAML. */
  public void write(String definition) {
    page.folded("Inputs", "Ranges and distributions", this::parameters);
    page.folded(
        "Model",
        "The definition of the study",
        () -> {
          page.note(
              "This is the study as it was run, without its executor and the folders of its machine.");
          page.code(definition);
        });
  }

  private void parameters() {
    if (summary.scenarios().size() > 1) {
      page.text("These distributions hold unless a scenario names others.");
    }
    Map<String, ScreeningSummary.Effect> effects = new HashMap<>();
    summary
        .screening()
        .ifPresent(
            all ->
                all.overall().effects().forEach(effect -> effects.put(effect.parameter(), effect)));
    List<List<String>> rows = new ArrayList<>();
    for (Summary.Input input : summary.inputs()) {
      List<String> row = new ArrayList<>(describe(input));
      Optional.ofNullable(effects.get(input.name()))
          .ifPresent(
              effect ->
                  row.addAll(
                      List.of(
                          Page.number(effect.slope()),
                          Page.number(effect.curvature()),
                          (effect.kept() ? "kept" : "dropped")
                              + (effect.nonlinear() ? ", nonlinear" : ""))));
      rows.add(row);
    }
    page.table(
        List.of("Parameter", "Range", "Distribution", "Mean", "Std", "S", "S2", "Screening")
            .subList(0, effects.isEmpty() ? 5 : 8),
        rows);
  }

  private static List<String> describe(Summary.Input input) {
    String range =
        input.isChoice()
            ? Names.list(input.values())
            : Page.number(input.min(), input.std())
                + " to "
                + Page.number(input.max(), input.std());
    return List.of(
        new Summary.Label("", input.unit()).heading(input.name()),
        range,
        input.distribution() + (input.assumed() ? " (assumed)" : ""),
        Page.number(input.mean(), input.std()),
        Page.number(input.std()));
  }
}
