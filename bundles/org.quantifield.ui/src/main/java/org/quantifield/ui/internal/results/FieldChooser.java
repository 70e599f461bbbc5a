package org.quantifield.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Widgets;

/** The lists that choose a field. */
final class FieldChooser {
  private static final String WHAT_IF = "(what-if)";
  private static final String NOTHING = "nothing";

  private final Combo scenario;
  private final Combo output;
  private final Combo group;
  private final Combo field;
  private final Combo minus;
  private final Runnable changed;
  private Optional<Shown> shown = Optional.empty();
  private List<Choice.Other> others = List.of();
  private Choice choice = Choice.FIRST;

  FieldChooser(Composite parent, Runnable changed) {
    this.changed = changed;
    scenario = add(parent, "Scenario", "The distributions that the statistics assume");
    output = add(parent, "Output", "The simulator's result");
    group = add(parent, "Show", "The kind of field");
    field = Widgets.wide(Widgets.combo(parent, "Field", "The field", this::chosen), 2);
    minus = add(parent, "Minus", "Subtract the same field of another scenario or study");
    Studies.LISTED.listen(parent, study -> shown.ifPresent(this::offerOthers));
  }

  private Combo add(Composite parent, String name, String tip) {
    Label label = Widgets.label(parent, name);
    label.setLayoutData(new GridData());
    Combo combo = Widgets.wide(Widgets.combo(parent, name, tip, this::chosen), 1);
    combo.setData(label);
    return combo;
  }

  Choice choice() {
    return choice;
  }

  /** Asks for a scenario, and subtracts nothing. */
  void prefer(String name) {
    choice =
        new Choice(
            name, choice.output(), choice.group(), choice.field(), choice.time(), Optional.empty());
  }

  /** Asks for an output, with the field that suits it. */
  void preferOutput(String name) {
    choice = choice.of(name);
  }

  /** Asks for a time. */
  void prefer(double time) {
    choice = choice.at(time);
  }

  /** While a what-if is drawn, the lists name no field or difference that is not. */
  void showLive(boolean live) {
    shown.ifPresent(
        current -> {
          List<String> titles = current.titles();
          set(
              field,
              live ? Stream.concat(titles.stream(), Stream.of(WHAT_IF)).toList() : titles,
              live ? WHAT_IF : current.title());
          offerOthers(current);
          if (live) {
            minus.select(0);
          }
        });
  }

  private void chosen() {
    others = shown.map(current -> others(current, scenario.getText())).orElse(others);
    int other = minus.getSelectionIndex() - 1;
    choice =
        new Choice(
            scenario.getText(),
            shown.orElseThrow().summary().outputs().get(output.getSelectionIndex()),
            group.getText(),
            field.getText().equals(WHAT_IF) ? shown.orElseThrow().title() : field.getText(),
            choice.time(),
            other < 0 ? Optional.empty() : Optional.of(others.get(other)));
    changed.run();
  }

  void show(Shown next) {
    shown = Optional.of(next);
    // Other outputs and scenarios then open at the same time.
    if (Double.isNaN(choice.time())) {
      choice = choice.at(next.time());
    }
    set(
        scenario,
        next.summary().scenarios().stream().map(ScenarioSummary::name).toList(),
        next.scenario().name());
    set(
        output,
        next.summary().outputs().stream().map(name -> entry(next.summary(), name)).toList(),
        entry(next.summary(), next.output().name()));
    set(group, next.groups(), next.field().name().group().title());
    for (Combo combo : List.of(scenario, output)) {
      Widgets.reveal(combo, combo.getItemCount() > 1);
      Widgets.reveal((Label) combo.getData(), combo.getItemCount() > 1);
    }
    Widgets.reflow(field);
  }

  /** An output's title, with its name since titles may repeat. */
  private static String entry(Summary summary, String output) {
    String title = summary.label(output).titleOr(output);
    return title.equals(output) ? output : title + " (" + output + ")";
  }

  /** The study's scenarios, then the scenario of a name in each other study. */
  private static List<Choice.Other> others(Shown current, String scenario) {
    return Stream.concat(
            current.summary().scenarios().stream()
                .map(
                    listed ->
                        new Choice.Other(listed.name(), current.study().results(), listed.name())),
            Studies.all().stream()
                .filter(study -> !study.equals(current.study()))
                .map(study -> new Choice.Other("study " + label(study), study.results(), scenario)))
        .toList();
  }

  private void offerOthers(Shown current) {
    others = others(current, current.scenario().name());
    Widgets.offer(
        minus,
        Stream.concat(Stream.of(NOTHING), others.stream().map(Choice.Other::label)).toList());
    // The scenario of another study follows the listed that is shown, so it is no part of the
    // match.
    int chosen =
        IntStream.range(0, others.size())
            .filter(k -> choice.minus().filter(others.get(k)::isSameEntry).isPresent())
            .findFirst()
            .orElse(-1);
    minus.select(chosen + 1);
    Widgets.reveal(minus, minus.getItemCount() > 2);
    Widgets.reveal((Label) minus.getData(), minus.getItemCount() > 2);
    Widgets.reflow(minus);
  }

  /** A study's name, with its folder where two are named alike. */
  private static String label(StudyFiles study) {
    boolean unique =
        Studies.all().stream().filter(known -> known.name().equals(study.name())).count() < 2;
    return unique
        ? study.name()
        : study.file().resolveSibling("").getFileName() + "/" + study.name();
  }

  private static void set(Combo combo, List<String> items, String chosen) {
    Widgets.offer(combo, items);
    combo.select(items.indexOf(chosen));
  }
}
