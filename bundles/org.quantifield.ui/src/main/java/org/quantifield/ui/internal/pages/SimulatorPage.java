package org.quantifield.ui.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.ExecutorType;
import org.quantifield.simulation.SimulatorType;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.ListRows;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.rows.ProgramRows;

/** The simulator with the settings that its plug-in declares, and where it runs. */
final class SimulatorPage extends FormPage {
  // What other pages show of each built-in simulator.
  private static final Map<String, List<String>> ELSEWHERE =
      Map.of(
          "fem", List.of("regions", "boundaries", "time", "initial"),
          "command", List.of("outputs"),
          "recorded", List.of("parameters", "outputs", "distributions"));

  private final RowsPanel left = rows(column(55));
  private final RowsPanel right = rows(column(45));

  SimulatorPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
  }

  /** The keys that a type of simulator declares. */
  static List<String> settingsOf(String type) {
    Map<String, Extension<SimulatorType>> types = Simulators.POINT.byId();
    return Names.find(type, types.keySet()).map(id -> types.get(id).settings()).orElse(List.of());
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form simulator = forms.get().at("simulator");
    simulator(simulator);
    left.show(simulator.rows());
    Form form = forms.get();
    form.heading("Study");
    form.text("title", "Title", "the file's name", "Heads the results and the report");
    executor(form);
    right.show(form.rows());
  }

  private void simulator(Form simulator) {
    simulator.heading("Simulator");
    Map<String, Extension<SimulatorType>> types = Simulators.POINT.byId();
    simulator.type(
        "Type",
        "Built-in simulators, and those of plug-ins",
        types.keySet(),
        "",
        type -> types.containsKey(type) ? settingsOf(type) : simulator.keys());
    String type = OutputNames.simulatorType(simulator.yaml());
    Names.find(type, types.keySet())
        .ifPresent(id -> simulator.note(types.get(id).attribute("description")));
    Path folder = editor().folder();
    switch (type) {
      case "fem" -> mesh(simulator, folder);
      case "command", "dakota" -> {
        ProgramRows.addCommand(simulator, "required");
        ProgramRows.addFiles(simulator, folder);
        ListRows.files(simulator, "links", "Linked", "A large file that runs only read", folder);
        simulator.value("timeout", "Time limit", "none", "Seconds for one run");
        simulator.text("stdin", "Input", "none", "A file that the command reads as its input");
        simulator.list("exitCodes", "Exit codes", "0", "Those that mean success");
        simulator.text("revision", "Revision", "", "Change it to repeat all runs");
        simulator.entries("environment", "Variables");
        simulator.list("delimiters", "Delimiters", "braces", "Two texts, such as <<, >>");
        simulator.text("numberFormat", "Numbers", "all digits", "Their format, such as .6e");
        simulator.file("mesh", "Mesh", "the first run's", "The mesh of the results", folder);
        if (type.equals("dakota")) {
          simulator.heading("Driver");
          simulator.list("responses", "Responses", "required", "Their names, parted by commas");
          simulator.entries("constants", "Constants");
        }
      }
      case "umbridge" -> {
        simulator.text("url", "Address", "http://localhost:4242", "Of the model server");
        simulator.text("model", "Model", "the only one", "Its name on the server");
        simulator.list("outputs", "Outputs", "output", "A name for each output vector");
        simulator.entries("config", "Config");
      }
      case "recorded" -> simulator.file("table", "Table", "required", "A row for each run", folder);
      default -> {}
    }
    List<String> elsewhere = ELSEWHERE.getOrDefault(type, List.of());
    settingsOf(type).stream()
        .filter(key -> !elsewhere.contains(key))
        .forEach(simulator::anyMissing);
    simulator.rest(elsewhere.toArray(new String[0]));
  }

  private static void mesh(Form simulator, Path folder) {
    Form mesh = simulator.at("mesh");
    String tip = "A mesh with named groups, such as Gmsh's";
    if (mesh.get("shape").isPresent()) {
      mesh.choice("shape", "Shape", "A built-in mesh", "l-shape");
      mesh.value("cells", "Cells", "required", "Along the side of each of its squares");
      mesh.value("grading", "Grading", "1", "Above 1, refines the inner corner");
    } else if (simulator.get("mesh").isPresent() && !simulator.get("mesh").isMap()) {
      simulator.file("mesh", "Mesh", "required", tip, folder);
    } else {
      mesh.file("file", "Mesh", "required", tip, folder);
    }
    mesh.rest();
  }

  private static void executor(Form form) {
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
  }
}
