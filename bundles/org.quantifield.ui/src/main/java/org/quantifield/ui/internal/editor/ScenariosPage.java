package org.quantifield.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.simulation.Parameter;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.yaml.Scenarios;

/** The scenarios: other distributions for the same simulations. */
final class ScenariosPage extends FormPage {
  private static final String KEY = "scenarios";
  private static final String CHOOSE = "choose a parameter…";

  private final EntryList list;
  private final RowsPanel details;

  ScenariosPage(Composite parent, StudyEditor editor) {
    super(parent, editor);
    Composite left = column();
    Widgets.heading(left, "Scenarios", 1);
    Widgets.note(
        left,
        "A scenario changes distributions. The surrogate answers it with no new simulation.",
        1);
    list =
        new EntryList(left, editor, KEY, "scenario", List.of("Name", "Changes"), this::add, 40, 60);
    details = rows(column());
  }

  private void add() {
    editor()
        .edit(
            text -> {
              String name = Scenarios.unused("scenario", text.keys(List.of(KEY)));
              return Scenarios.add(text, name, "{}");
            },
            list::chooseLast);
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get().at(KEY);
    List<String> names = form.keys().isEmpty() ? List.of(Scenarios.BASE) : form.keys();
    list.show(
        names.stream().map(name -> List.of(name, changes(form.at(name)))).toList(), form.keys());
    Form scenario = form.atEntry(list.chosen());
    form.heading("Scenario");
    if (!form.keys().isEmpty()) {
      form.add(list.nameRow("It names the scenario's results"));
    }
    scenario.list(
        "correlations",
        "Correlations",
        "[a, b, 0.6], …",
        "Rank correlations of pairs of parameters");
    form.heading("Distributions");
    Form distributions = scenario.at("distributions");
    for (String key : distributions.keys()) {
      DistributionRows.add(distributions, key, key, "unchanged", like(key));
    }
    List<String> choices = new ArrayList<>(List.of(CHOOSE));
    editor().study().ifPresent(study -> choices.addAll(study.names()));
    choices.removeAll(distributions.keys());
    form.add(
        FormRow.choice(
            "scenarios.change",
            "Change",
            "Give a parameter another distribution in this scenario",
            choices,
            CHOOSE,
            name ->
                scenario.edit(
                    text ->
                        name.equals(CHOOSE)
                            ? text
                            : text.set(
                                distributions.path(name),
                                DistributionRows.initial("normal", like(name))))));
    scenario.rest();
    details.show(form.rows());
  }

  /** The parameter of a name, or the first that a pattern such as {@code D1_*} can stand for. */
  private Parameter like(String key) {
    String stem = key.replaceFirst("\\*.*", "");
    return editor()
        .parameter(key)
        .or(
            () ->
                editor().study().stream()
                    .flatMap(study -> study.parameters().stream())
                    .filter(parameter -> parameter.name().startsWith(stem))
                    .findFirst())
        .orElse(new Parameter(key, 0, 1));
  }

  private static String changes(Form scenario) {
    List<String> changes = new ArrayList<>(scenario.at("distributions").keys());
    if (scenario.get("correlations").isPresent()) {
      changes.add("correlations");
    }
    return changes.isEmpty() ? "nothing" : String.join(", ", changes);
  }
}
