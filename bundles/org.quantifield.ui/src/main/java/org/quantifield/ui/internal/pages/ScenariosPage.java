package org.quantifield.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.simulation.Parameter;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.ListRows;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.yaml.Scenarios;

/** The scenarios: other distributions for the same simulations. */
final class ScenariosPage extends FormPage {
  private static final String KEY = "scenarios";
  private static final String CORRELATIONS = "correlations";
  private static final String CHOOSE = "choose a parameter…";

  private final EntryList list;
  private final RowsPanel details;

  ScenariosPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    Composite left = column(42);
    Widgets.note(
        left,
        "A scenario changes distributions. The surrogate answers it with no new simulation.",
        1);
    list = new EntryList(left, editor, KEY, List.of("Scenario", "Changes"), 40, 60);
    list.addButtons(
        "a scenario", this::add, name -> editor.edit(text -> text.prune(List.of(KEY, name), 0)));
    details = rows(column(58));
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
        names.stream().map(name -> EntryList.Entry.named(name, changes(form.at(name)))).toList(),
        form.keys());
    Form scenario = form.atEntry(list.chosen());
    if (!form.keys().isEmpty()) {
      form.add(list.nameRow("It names the scenario's results"));
    }
    form.heading("Distributions");
    Form distributions = scenario.at("distributions");
    for (String key : distributions.keys()) {
      DistributionRows.add(distributions, key, key, "unchanged", like(key));
    }
    List<String> choices = new ArrayList<>(List.of(CHOOSE));
    List<String> parameters = editor().parameterNames(form.yaml());
    choices.addAll(parameters);
    choices.removeAll(distributions.keys());
    form.add(
        FormRow.choice(
            "scenarios.change",
            "Change",
            "Give a parameter another distribution in this scenario",
            choices,
            CHOOSE,
            name -> {
              Parameter like = like(name);
              String start = DistributionRows.initial(DistributionRows.suitedTo(like), like);
              scenario.edit(
                  text -> name.equals(CHOOSE) ? text : text.set(distributions.path(name), start));
            }));
    correlations(scenario, parameters);
    scenario.rest("distributions", CORRELATIONS);
    details.show(form.rows());
  }

  /** Two names and a number for each correlation. */
  private static void correlations(Form scenario, List<String> names) {
    if (names.size() < 2 && !scenario.get(CORRELATIONS).isPresent()) {
      return;
    }
    scenario.heading("Rank correlations");
    List<Setting> pairs = scenario.get(CORRELATIONS).asList();
    for (int k = 0; k < pairs.size(); k++) {
      int index = k;
      List<String> parts = new ArrayList<>(List.of("", "", ""));
      List<Setting> given = pairs.get(k).asList();
      for (int part = 0; part < Math.min(3, given.size()); part++) {
        Setting value = given.get(part);
        parts.set(part, value.isMap() || value.isList() ? "" : value.asText(""));
      }
      IntFunction<Consumer<String>> setter = part -> value -> setPart(scenario, index, part, value);
      String id = scenario.id(CORRELATIONS) + "." + k + ".";
      scenario.add(FormRow.choice(id + 0, "Between", "", names, parts.get(0), setter.apply(0)));
      scenario.add(
          FormRow.choice(id + 1, Form.INDENT + "and", "", names, parts.get(1), setter.apply(1)));
      scenario.add(
          FormRow.text(
              id + 2, Form.INDENT + "is", "From -1 to 1", "", parts.get(2), setter.apply(2)));
      scenario.beside(
          new FormRow.Action(
              "remove",
              "Remove",
              "Make this pair independent",
              () -> ListRows.setItem(scenario, CORRELATIONS, index, "")));
    }
    if (names.size() >= 2) {
      String first =
          "[" + YamlWords.text(names.get(0)) + ", " + YamlWords.text(names.get(1)) + ", 0]";
      scenario.button(
          "correlate",
          "Add a Correlation",
          "Let two parameters move together",
          () -> ListRows.setItem(scenario, CORRELATIONS, pairs.size(), first));
    }
  }

  private static void setPart(Form scenario, int index, int part, String value) {
    ListRows.changeItem(
        scenario,
        CORRELATIONS,
        index,
        pair -> {
          List<Setting> old = pair.asList();
          return IntStream.range(0, 3)
              .mapToObj(
                  k ->
                      k == part
                          ? YamlWords.text(value)
                          : k < old.size() ? YamlWords.of(old.get(k)) : "''")
              .collect(Collectors.joining(", ", "[", "]"));
        });
  }

  /** The parameter of a name, or the first that a pattern such as {@code D1_*} can stand for. */
  private Parameter like(String key) {
    String stem = key.replaceFirst("\\*.*", "");
    return editor()
        .parameter(key)
        .or(
            () ->
                editor().parameters().stream()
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
