package org.quantifield.ui.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Parameter;
import org.quantifield.ui.internal.form.DistributionPreview;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.yaml.Scenarios;

/** The parameters, with a preview of the chosen one's distribution. */
final class ParametersPage extends FormPage {
  private static final String KEY = "parameters";

  private final EntryList list;
  private final RowsPanel details;
  private final DistributionPreview preview;

  ParametersPage(Composite parent, StudyEditor editor) {
    super(parent, editor);
    Composite left = column();
    Widgets.heading(left, "Parameters", 1);
    list =
        new EntryList(
            left,
            editor,
            KEY,
            "parameter",
            List.of("Name", "Range", "Distribution"),
            this::add,
            26,
            42,
            32);
    Composite right = column();
    details = rows(right);
    preview = new DistributionPreview(right);
  }

  private void add() {
    editor()
        .edit(
            text -> {
              String name = Scenarios.unused("p", text.keys(List.of(KEY)));
              return text.set(List.of(KEY, name, "range"), "[0, 1]");
            },
            list::chooseLast);
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get().at(KEY);
    Set<String> names = new LinkedHashSet<>(form.keys());
    editor()
        .study()
        .ifPresent(
            study ->
                study.names().stream()
                    .filter(key -> !study.settings().get(KEY).get(key).isPresent())
                    .forEach(names::add));
    list.show(names.stream().map(name -> row(form, name)).toList(), form.keys());
    String name = list.chosen();
    Optional<Parameter> parameter = editor().parameter(name);
    if (name.isEmpty()) {
      form.note("Add a parameter for each uncertain input, and use its name in the simulator.");
    } else if (form.keys().contains(name)) {
      form.heading("Range and distribution");
      form.add(list.nameRow("As the simulator's formulas and templates spell it"));
      Form entry = form.atEntry(name);
      entry.list(
          "range",
          "Range",
          "mean ± √3 std",
          "The lowest and the highest value to simulate, such as 500, 1000");
      DistributionRows.add(
          entry,
          "distribution",
          "Distribution",
          "uniform on the range",
          parameter.orElse(new Parameter(name, 0, 1)));
      entry.rest();
    } else {
      form.heading(name);
      form.note(
          "This parameter comes from the simulator. A scenario can give it another distribution.");
    }
    details.show(form.rows());
    preview.show(
        parameter.filter(found -> editor().isSound()).map(found -> found.distribution()),
        name.isEmpty() ? "" : "The density appears once the study has no fault.");
  }

  private List<String> row(Form form, String name) {
    Optional<Parameter> parameter = editor().parameter(name);
    String range =
        parameter
            .map(found -> Numbers.rounded(found.min(), 4) + " … " + Numbers.rounded(found.max(), 4))
            .orElse("");
    boolean declared = form.keys().contains(name);
    return List.of(
        name,
        range,
        declared ? form.at(name).at("distribution").shown("type", "uniform") : "simulator's");
  }
}
