package org.quantifield.ui.internal.pages;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.ui.internal.change.Uncertainty;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.rows.TimeRows;
import org.quantifield.ui.internal.rows.UncertainRows;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * Time: a transient problem of the built-in solver, or the times at which result files are read.
 */
final class TimePage extends FormPage {
  private static final String STEADY = "steady";
  private static final String TRANSIENT = "transient";
  private static final List<String> TIME = List.of("simulator", "time");
  private static final List<String> INITIAL = List.of("simulator", "initial");

  private final RowsPanel left = rows(column(50));
  private final RowsPanel right = rows(column(50));

  TimePage(Composite parent, EditedStudy editor) {
    super(parent, editor);
  }

  @Override
  boolean turnTo(List<String> path) {
    return YamlText.isWithin(path, TIME)
        || YamlText.isWithin(path, INITIAL)
        || YamlText.isWithin(path, List.of("simulator", "outputs"));
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form first = forms.get().at("simulator");
    Form second = forms.get().at("simulator");
    if (OutputNames.simulatorType(first.yaml()).equals("fem")) {
      problem(first);
      capacities(second);
    } else {
      readTimes(first.at("outputs"));
      second.heading("Histories");
      second.note(
          "An output that is read at several times is a history. It gets statistics at each time, a"
              + " limit counts at any time, and a quantity can take its peak.");
    }
    left.show(first.rows());
    right.show(second.rows());
  }

  private void problem(Form simulator) {
    boolean inTime = simulator.get("time").isPresent();
    simulator.heading("Time");
    simulator.add(
        FormRow.choice(
            "simulator.time:kind",
            "Problem",
            "Whether the temperature changes in time",
            List.of(STEADY, TRANSIENT),
            inTime ? TRANSIENT : STEADY,
            kind ->
                simulator.edit(
                    text ->
                        kind.equals(STEADY)
                            ? Uncertainty.remove(text.remove(TIME), INITIAL)
                            : transientFrom(text))));
    if (!inTime) {
      simulator.note(
          "A transient problem follows the temperature from an initial state. Its loads may then"
              + " depend on the time t, and limits count at any time.");
      return;
    }
    Form time = simulator.at("time");
    time.value("end", "End", "required", "The problem runs from time 0 to this");
    time.value("count", "Results", "21", "How many evenly spaced times are kept");
    new UncertainRows(editor(), simulator, "initial", "T_initial")
        .add("Initial value", "0", "The temperature at time 0, or the word steady");
    time.value("tolerance", "Tolerance", "1e-5", "The error of one step, as a share of the range");
    time.value("step", "Fixed step", "automatic", "In place of error control");
    time.rest();
  }

  private static YamlText transientFrom(YamlText text) {
    YamlText changed = MadeUpValues.set(text, YamlText.below(TIME, "end"), "10");
    changed = MadeUpValues.set(changed, INITIAL, "20");
    for (String region : text.keys(List.of("simulator", "regions"))) {
      List<String> capacity = List.of("simulator", "regions", region, "capacity");
      changed = text.get(capacity).isPresent() ? changed : MadeUpValues.set(changed, capacity, "1");
    }
    return changed;
  }

  private void capacities(Form simulator) {
    if (simulator.get("time").isPresent()) {
      simulator.heading("Heat capacity of each region");
      Form regions = simulator.at("regions");
      for (String name : regions.keys()) {
        new UncertainRows(editor(), regions.atEntry(name), "capacity", "c_" + name)
            .add(name, "required", "Density times specific heat");
      }
    }
  }

  private static void readTimes(Form outputs) {
    outputs.heading("When outputs are read");
    boolean command = OutputNames.simulatorType(outputs.yaml()).equals("command");
    List<String> fromFiles =
        outputs.keys().stream()
            .filter(
                name ->
                    command
                        ? !outputs.at(name).get("pattern").isPresent()
                        : outputs.at(name).get("fileColumn").isPresent())
            .toList();
    if (fromFiles.isEmpty()) {
      outputs.note("No output is read from a result file, so there are no times to choose.");
    }
    fromFiles.forEach(name -> TimeRows.add(outputs.atEntry(name), name));
  }
}
