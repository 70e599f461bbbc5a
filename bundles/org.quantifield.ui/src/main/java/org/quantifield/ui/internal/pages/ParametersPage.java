package org.quantifield.ui.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Parameter;
import org.quantifield.ui.internal.change.Renames;
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.change.Uncertainty;
import org.quantifield.ui.internal.form.DistributionPreview;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.rows.ParameterRows;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.Scenarios;

/** The parameters, with a preview of the chosen one's distribution. */
final class ParametersPage extends FormPage {
  private static final String KEY = "parameters";

  private final EntryList list;
  private final RowsPanel details;
  private final DistributionPreview preview;

  ParametersPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    Composite left = column(52);
    list = new EntryList(left, editor, KEY, List.of("Name", "Range", "Distribution"), 28, 42, 30);
    list.addButtons("a parameter", this::add, this::remove);
    Composite right = column(48);
    details = rows(right);
    preview = new DistributionPreview(right);
  }

  private void add() {
    editor()
        .edit(
            text -> Uncertainty.declare(text, Scenarios.unused("p", text.keys(List.of(KEY))), 1),
            list::chooseLast);
  }

  private void remove(String name) {
    Path folder = editor().folder();
    Optional<String> centre = editor().parameter(name).map(Uncertainty::centre);
    editor()
        .editWithDecks(
            text ->
                centre
                    .map(value -> Uncertainty.fix(text, folder, name, value))
                    .orElseGet(() -> new StudyChange(text.remove(List.of(KEY, name)), List.of())),
            changed -> {});
  }

  @Override
  boolean turnTo(List<String> path) {
    boolean here = path.size() > 1 && path.get(0).equals(KEY);
    if (here) {
      list.choose(path.get(1));
    }
    return here;
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get().at(KEY);
    List<String> names = editor().parameterNames(form.yaml());
    list.show(names.stream().map(name -> entry(form, name)).toList(), form.keys());
    String name = list.chosen();
    if (name.isEmpty()) {
      form.heading("Parameters");
      form.note(
          "Nothing is uncertain yet. Make a number uncertain on the Model page, or add a parameter here and use its name in the simulator.");
    } else {
      String type = OutputNames.simulatorType(form.yaml());
      Path folder = editor().folder();
      if (form.keys().contains(name) || type.equals("recorded")) {
        form.add(
            list.nameRow(
                List.of("fem", "command", "recorded").contains(type)
                    ? "Expressions, decks and scenarios follow a new name"
                    : "Scenarios follow a new name, but a driver or plug-in that asks for it does not",
                (text, next) -> Renames.parameter(text, folder, names, name, next)));
      } else {
        form.heading(name + ", from the simulator");
      }
      new ParameterRows(form, editor(), name, "").addAll();
    }
    details.show(form.rows());
    preview.show(
        editor().parameter(name).map(Parameter::distribution),
        name.isEmpty() ? "" : "The density appears once this parameter has no fault.");
  }

  private EntryList.Entry entry(Form form, String name) {
    String range =
        editor()
            .parameter(name)
            .map(
                found ->
                    found.labels().isEmpty()
                        ? Numbers.rounded(found.min(), 4) + " … " + Numbers.rounded(found.max(), 4)
                        : String.join(", ", found.labels()))
            .orElse("");
    Form entry = form.at(name);
    String type =
        entry
            .at("distribution")
            .shown("type", entry.get("range").isPresent() ? "uniform" : "simulator's");
    return new EntryList.Entry(
        name, List.of(name, range, type), MadeUpValues.within(form.yaml(), form.path(name)));
  }
}
