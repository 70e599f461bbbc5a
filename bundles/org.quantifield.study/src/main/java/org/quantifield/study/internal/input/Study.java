package org.quantifield.study.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.FindingLog;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;
import org.quantifield.simulation.internal.KnownStructure;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.simulation.internal.TabulatedInputs;
import org.quantifield.study.internal.method.Method;
import org.quantifield.study.internal.method.Methods;
import org.quantifield.study.internal.method.Scaling;
import org.quantifield.surrogate.internal.DesignSpace;

/**
 * A study file that has passed every check that needs no simulation.
 *
 * @param settings the whole file, for the places of later errors
 */
public record Study(
    Path file,
    Setting settings,
    String title,
    Simulator simulator,
    ScreeningOptions screening,
    Method method,
    StatisticsOptions statistics,
    List<Scenario> scenarios,
    List<ProbePoint> probes,
    Questions questions,
    Optional<CoarseModel> coarse) {

  /** The most parameters: Sobol indices need twice as many dimensions of Sobol's sequence. */
  public static final int MAX_PARAMETERS = 500;

  private static final int VERSION = 1;

  /** Reads a file, with overrides such as {@code method.level=2}. */
  public static Study read(Path file, List<String> overrides) {
    Setting settings = Setting.read(file);
    for (String override : overrides) {
      settings = settings.override(override);
    }
    return of(file, settings);
  }

  /** The study that the settings of a file describe. */
  public static Study of(Path file, Setting root) {
    return of(file, root, Simulators::create);
  }

  /** The same, with another maker of the simulators, which is given the whole map with its type. */
  public static Study of(Path file, Setting root, SimulatorType maker) {
    Setting version = root.get("version");
    if (version.asInt(1, Integer.MAX_VALUE, VERSION) > VERSION) {
      throw version.error(
          "this file is for a newer Quantifield; this one reads version " + VERSION, "Upgrade it.");
    }
    root.allow(
        "version",
        "title",
        "parameters",
        "simulator",
        "coarse",
        "leaveOut",
        "executor",
        "screening",
        "method",
        "statistics",
        "scenarios",
        "probes",
        "outputs",
        "quantities",
        "limits");
    List<Parameter> declared = ParameterReader.read(root.get("parameters"));
    Simulator simulator = maker.create(root.get("simulator"), declared);
    List<Parameter> parameters = simulator.parameters();
    if (parameters.size() > MAX_PARAMETERS) {
      throw root.get("simulator")
          .error(
              parameters.size() + " parameters are over the limit of " + MAX_PARAMETERS,
              "Fix the least important ones, or keep fewer terms of a random field.");
    }
    ParameterReader.checkUnits(root.get("parameters"), parameters);
    ScreeningOptions screening = ScreeningOptions.read(root.get("screening"), simulator);
    LeftOutRuns.read(root.get("leaveOut"), simulator); // Checks the key before anything runs.
    Questions questions = Questions.read(root);
    return new Study(
        file,
        root,
        root.get("title").asText(ResultNames.studyName(file)),
        simulator,
        screening,
        Methods.read(
            root.get("method"),
            simulator,
            !questions.limits().isEmpty() && !screening.reduces(),
            root.get("coarse").isPresent()),
        StatisticsOptions.read(root.get("statistics")),
        Scenario.readAll(root.get("scenarios"), simulator),
        ProbePoint.readAll(root.get("probes")),
        questions,
        CoarseModel.read(root, simulator, declared, maker));
  }

  /** The runs that the user distrusts. */
  public LeftOutRuns leftOut() {
    return LeftOutRuns.read(settings.get("leaveOut"), simulator);
  }

  /** The default results folder: NAME.results beside NAME.study.yaml. */
  public static Path resultsOf(Path file) {
    return ResultNames.folderOf(file);
  }

  /** The parameters, in the order of a point. */
  public List<Parameter> parameters() {
    return simulator.parameters();
  }

  /** What the user should know about how the file and the simulator's settings were understood. */
  public List<Finding> notices() {
    List<Finding> notices = new ArrayList<>();
    TextFiles.doubt(file)
        .ifPresent(text -> notices.add(new Finding("guessed-encoding", file.toString(), text)));
    MadeUp.finding(file, settings).ifPresent(notices::add);
    notices(simulator).stream()
        .filter(finding -> coarse.map(model -> model.leavesOpen(finding)).orElse(true))
        .forEach(notices::add);
    Stream.concat(
            settings.get("parameters").asMap().values().stream()
                .map(parameter -> parameter.get("distribution")),
            settings.get("scenarios").asMap().values().stream()
                .flatMap(scenario -> scenario.get("distributions").asMap().values().stream()))
        .flatMap(distribution -> DistributionReader.findings(distribution).stream())
        .distinct()
        .forEach(notices::add);
    if (simulator instanceof TabulatedInputs table) {
      boolean independent =
          scenarios.stream().anyMatch(scenario -> scenario.joint().isIndependent());
      notices.addAll(table.contradictions(assumedUniform(), independent));
    }
    return notices;
  }

  static List<Finding> notices(Simulator simulator) {
    return simulator instanceof Finding.Source source
        ? source.findings()
        : simulator.notices().stream()
            .map(text -> new Finding(FindingLog.SIMULATOR_WARNING, "", text))
            .toList();
  }

  /** The names of a simulator's outputs, given its keys; none if only a run can tell. */
  public static List<String> outputNames(Setting keys, Simulator simulator) {
    Setting listed = keys.get("outputs");
    return simulator instanceof KnownStructure known
        ? known.outputNames()
        : listed.isMap() ? List.copyOf(listed.asMap().keySet()) : List.of();
  }

  /** The parameters that are uniform in some scenario only because the study says nothing. */
  public List<String> assumedUniform() {
    List<String> names = names();
    Uniform whole = new Uniform(-Parameter.REACH, Parameter.REACH);
    return simulator instanceof TabulatedInputs table
        ? table.assumedUniform().stream()
            .filter(
                name ->
                    scenarios.stream()
                        .anyMatch(
                            scenario ->
                                !scenario.changed().contains(names.indexOf(name))
                                    || scenario
                                        .joint()
                                        .marginals()
                                        .get(names.indexOf(name))
                                        .equals(whole)))
            .toList()
        : List.of();
  }

  /** Their names. */
  public List<String> names() {
    return parameters().stream().map(parameter -> parameter.name()).toList();
  }

  /** The values of a point by the names of their parameters: numbers, and the texts of choices. */
  public Map<String, Object> byName(double[] point) {
    return ParameterValues.typed(parameters(), point);
  }

  /** The parameters, with those grouped that make one input. */
  public Inputs inputs() {
    return Inputs.of(simulator);
  }

  /** A point in scaled form. */
  public double[] scale(double[] point) {
    return Scaling.scale(point, parameters());
  }

  /**
   * The scaled distributions for which runs are placed, and over which errors are averaged. A
   * scenario never decides which levels are simulated, since others may need the rest.
   */
  public List<Distribution> designDistributions() {
    List<Parameter> parameters = parameters();
    List<Distribution> first = scenarios.get(0).joint().marginals();
    return IntStream.range(0, first.size())
        .mapToObj(
            j ->
                method.followsFirstScenario() && !(first.get(j) instanceof Discrete)
                    ? first.get(j)
                    : Scenario.scaled(parameters.get(j), parameters.get(j).distribution()))
        .toList();
  }

  /** The scaled points at which runs can be made. */
  public DesignSpace space() {
    return new DesignSpace(designDistributions());
  }

  /** The point that assignments such as {@code a=1} name; other parameters sit at their centre. */
  public double[] point(List<String> assignments) {
    double[] point = parameters().stream().mapToDouble(parameter -> parameter.centre()).toArray();
    Set<String> seen = new HashSet<>();
    for (String assignment : assignments) {
      Origin origin = new Origin("--at " + assignment, 0);
      String typed = nameIn(assignment);
      if (!assignment.contains("=")) {
        throw new InputException(
            origin, "expected a name and a number", "Write it like --at a=1.5,b=2e-3.");
      }
      String name =
          Names.find(typed, names())
              .orElseThrow(
                  () ->
                      new InputException(
                          origin, "there is no such parameter", Names.suggest(typed, names())));
      if (!seen.add(name)) {
        throw new InputException(origin, name + " is given twice", "Remove one of them.");
      }
      int j = names().indexOf(name);
      point[j] =
          ParameterValues.parse(
              parameters().get(j), assignment.substring(equalsIn(assignment) + 1), origin);
    }
    return point;
  }

  /** The name in an assignment such as {@code a=1}, as it is typed there. */
  public String nameIn(String assignment) {
    return assignment.substring(0, Math.max(0, equalsIn(assignment))).strip();
  }

  /** A label may hold '=', and so may the name of a recorded column. */
  private int equalsIn(String assignment) {
    int first = assignment.indexOf('=');
    return first > 0 && Names.find(assignment.substring(0, first).strip(), names()).isPresent()
        ? first
        : assignment.lastIndexOf('=');
  }
}
