package org.quantifield.ui.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.rows.ProgramRows;
import org.quantifield.ui.internal.yaml.Typed;
import org.quantifield.ui.internal.yaml.YamlText;

/** The coarse model: what makes a run cheaper, and what that is worth. */
final class CoarsePage extends FormPage {
  private final RowsPanel left = rows(column(50));
  private final RowsPanel right = rows(column(50));

  CoarsePage(Composite parent, EditedStudy editor) {
    super(parent, editor);
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form top = forms.get();
    Form simulator = top.optional().at("coarse").at("simulator");
    simulator.heading("Coarse model");
    simulator.note(
        "Many cheap runs of a coarser model can stand in for most of the expensive ones. Fill in"
            + " only what differs from the fine model.");
    String fine = OutputNames.simulatorType(top.yaml());
    Path folder = editor().folder();
    switch (simulator.shown("type", fine).toLowerCase(Locale.ROOT)) {
      case "fem" -> mesh(simulator, top.at("simulator").at("mesh"), folder);
      case "command", "dakota" -> {
        ProgramRows.addCommand(simulator, "the same");
        ProgramRows.addFiles(simulator, folder);
      }
      case "recorded" -> simulator.file("table", "Table", "none", "The coarse runs", folder);
      case "umbridge" -> {
        simulator.text("url", "Address", "the same", "Of the model server");
        simulator.text("model", "Model", "the same", "Its name on the server");
        simulator.entries("config", "Config");
      }
      default -> {
        Form given = top.at("simulator");
        given.keys().stream()
            .filter(key -> !key.equalsIgnoreCase("type"))
            .forEach(
                key -> simulator.value(key, key, given.shown(key, ""), "For the coarse model"));
      }
    }
    simulator.choice(
        "type",
        "Simulator",
        "With a type of its own, the coarse model takes nothing from the fine one",
        "as the fine model",
        List.copyOf(Simulators.POINT.byId().keySet()));
    if (simulator.get("type").isPresent()) {
      SimulatorPage.settingsOf(simulator.shown("type", "")).forEach(simulator::anyMissing);
    }
    simulator.rest();
    left.show(top.rows());
    right.show(budget(forms.get(), fine));
  }

  private static void mesh(Form simulator, Form fine, Path folder) {
    String tip = "The same part with the same groups, in fewer cells";
    List<String> path = simulator.path("mesh");
    if (fine.get("shape").isPresent() && !simulator.at("mesh").get("file").isPresent()) {
      simulator.add(
          FormRow.text(
              simulator.id("mesh") + ".cells",
              "Cells",
              tip,
              "fewer than " + fine.shown("cells", "the fine model's"),
              simulator.at("mesh").shown("cells", ""),
              typed ->
                  simulator.edit(
                      text ->
                          typed.isEmpty()
                              ? text.prune(path, 0)
                              : text.set(YamlText.below(path, "shape"), fine.shown("shape", ""))
                                  .set(YamlText.below(path, "cells"), Typed.value(typed)))));
    } else if (simulator.get("mesh").isPresent() && !simulator.get("mesh").isMap()) {
      simulator.file("mesh", "Mesh", "none", tip, folder);
    } else {
      simulator.at("mesh").file("file", "Mesh", "none", tip, folder);
    }
  }

  private static List<FormRow> budget(Form form, String type) {
    Form coarse = form.optional().at("coarse");
    if (form.get("coarse").isPresent()) {
      coarse.heading("Budget");
      coarse.value(
          "cost",
          "Cost",
          type.equals("fem") ? "the ratio of the nodes" : "such as 0.04",
          "The time of a coarse run, as a share of a fine one's");
      form.at("method")
          .value("maxSolves", "Fine runs", "automatic", "The budget of both models, in fine runs");
      coarse.rest("simulator");
      coarse.button(
          "remove",
          "Remove the Coarse Model",
          "Its stored runs stay",
          () -> form.edit(text -> text.remove(List.of("coarse"))));
    }
    return form.rows();
  }
}
