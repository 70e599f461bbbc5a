package org.quantifield.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.fit.Plan;
import org.quantifield.study.internal.input.MadeUp;
import org.quantifield.study.internal.input.ParameterReader;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.source.Fault;

/**
 * What the command {@code check} says about a text. It runs no simulation.
 *
 * @param plan what Run would do, or the next step if the study is only unfinished; else empty
 * @param parameters as many as could be read
 * @param declared the names of those that the study itself gives
 * @param part the simulator's mesh
 * @param madeUp the paths of the values that are marked as made up
 */
record StudyCheck(
    String plan,
    List<Fault> faults,
    List<String> warnings,
    List<Parameter> parameters,
    List<String> declared,
    Optional<Part> part,
    List<List<String>> madeUp) {
  /** Checks a text up to its first fault. The check before it spares reading the mesh again. */
  static StudyCheck of(StudyFiles files, String text, StudyCheck before, Progress progress) {
    Setting root;
    try {
      root = Setting.parse(text, files.file());
      root.asMap();
    } catch (InputException e) {
      return before.with(List.of(Fault.of(e, files.file())));
    }
    Optional<Study> study = Optional.empty();
    String plan = "";
    List<Fault> faults = List.of();
    List<Finding> findings = List.of();
    try {
      study = Optional.of(Study.of(files.file(), root));
      try (RunSet runs = new RunSet(study.get(), files.results(), 1, progress)) {
        plan = describe(StudyCommands.check(runs));
        // That finding is about the file on disk, and the editor shows the marks itself.
        findings =
            runs.findings().stream().filter(found -> !found.id().equals(MadeUp.FINDING)).toList();
      }
    } catch (InputException e) {
      faults = List.of(Fault.of(e, files.file()));
      plan = nextStep(e, root);
    }
    Map<String, Setting> entries =
        root.get("parameters").isMap() ? root.get("parameters").asMap() : Map.of();
    List<Parameter> readable = readable(entries);
    List<String> declared = readable.stream().map(Parameter::name).toList();
    return new StudyCheck(
        plan,
        faults,
        Finding.messages(findings),
        study
            .map(Study::parameters)
            .orElseGet(
                () ->
                    Stream.concat(
                            readable.stream(),
                            before.added().stream().filter(old -> !declared.contains(old.name())))
                        .toList()),
        declared,
        Part.of(root, study, before.part),
        MadeUp.find(text, root));
  }

  /** Before the first check, or in place of one that broke down. */
  static StudyCheck failed(String message) {
    return new StudyCheck(
        "",
        List.of(new Fault(message, 0)),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        List.of());
  }

  /** The same with other faults. */
  StudyCheck with(List<Fault> others) {
    return new StudyCheck("", others, List.of(), parameters, declared, part, madeUp);
  }

  /** The parameters that the simulator has added. */
  List<Parameter> added() {
    return parameters.stream().filter(parameter -> !declared.contains(parameter.name())).toList();
  }

  /** What the forms still need, in their words, if that is all that a fault says. */
  private static String nextStep(InputException fault, Setting root) {
    String problem = fault.problem();
    Setting simulator = root.get("simulator");
    String type = simulator.isMap() ? YamlWords.of(simulator.get("type")) : "";
    boolean certain = YamlWords.of(root.get("parameters")).matches("|\\{}");
    if (type.equals("command")
        && problem.startsWith("simulator.outputs:")
        && YamlWords.of(simulator.get("outputs")).matches("|\\{}")) {
      return certain
          ? "Next, on the Model page: click a number in the deck, and make it uncertain."
          : "Next, on the Model page: try one run, and pick a result from its files.";
    }
    if (certain && problem.startsWith("parameters:") && type.matches("fem|command")) {
      return "Next, on the Model page: make a number uncertain.";
    }
    return problem.matches("limits\\..*: a limit needs above, below or both")
        ? "Next, on the Limits page: say above or below which value the part fails."
        : "";
  }

  private static List<Parameter> readable(Map<String, Setting> entries) {
    List<Parameter> parameters = new ArrayList<>();
    entries.forEach(
        (name, setting) -> {
          try {
            parameters.add(ParameterReader.read(name, setting));
          } catch (InputException e) {
            // It is reported as a fault, or only gives a unit.
          }
        });
    return parameters;
  }

  private static String describe(Plan plan) {
    if (plan.isEmpty()) {
      return "Run will start no simulation: the stored ones are enough.";
    }
    return "Run will start "
        + plan.count()
        + (plan.solves() == 1 && plan.coarse().isEmpty() ? " simulation: " : " simulations: ")
        + plan.design()
        + ".";
  }

  boolean isFaulty() {
    return !faults.isEmpty();
  }
}
