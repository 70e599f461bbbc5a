package org.quantifield.ui.internal.editor;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.ExecutorType;
import org.quantifield.simulation.SimulatorType;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;

/** The simulator with the settings that its plug-in declares, and where it runs. */
final class SimulatorPage extends FormPage {
  private final RowsPanel rows;

  SimulatorPage(Composite parent, StudyEditor editor) {
    super(parent, editor);
    Composite column = column();
    ((GridData) column.getLayoutData()).horizontalSpan = 2;
    rows = rows(column);
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get();
    form.text("title", "Title", "the file's name", "Heads the results and the report");
    form.heading("Simulator");
    Form simulator = form.at("simulator");
    Map<String, Extension<SimulatorType>> types = Simulators.POINT.byId();
    simulator.type(
        "Type",
        "Built-in simulators, and those of plug-ins",
        types.keySet(),
        "",
        type -> types.containsKey(type) ? types.get(type).settings() : simulator.keys());
    Names.find(simulator.shown("type", ""), types.keySet())
        .map(types::get)
        .ifPresent(
            type -> {
              form.note(type.attribute("description"));
              type.settings().forEach(simulator::any);
            });
    simulator.rest();
    form.heading("Where it runs");
    Form executor = form.at("executor");
    Map<String, Extension<ExecutorType>> executors = Executors.POINT.byId();
    executor.type(
        "Executor",
        "This machine, a cluster, or a queue of your own",
        executors.keySet(),
        "local",
        type ->
            executors.containsKey(type)
                ? Stream.concat(Executors.COMMON.stream(), executors.get(type).settings().stream())
                    .toList()
                : executor.keys());
    if (!executor.shown("type", "").equalsIgnoreCase("manual")) {
      executor.value("jobs", "Jobs", "automatic", "The most runs at a time");
    }
    if (executor.shown("type", "").equalsIgnoreCase("slurm")) {
      executor.list("options", "Options", "--partition=short, --time=10", "Passed to sbatch");
    }
    executor.value("retries", "Retries", "0", "Further attempts after a failed one");
    executor.rest();
    rows.show(form.rows());
  }
}
