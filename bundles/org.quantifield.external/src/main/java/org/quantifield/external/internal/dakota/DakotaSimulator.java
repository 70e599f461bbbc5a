package org.quantifield.external.internal.dakota;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Distribution;
import org.quantifield.external.internal.outputs.GivenMesh;
import org.quantifield.external.internal.outputs.Series;
import org.quantifield.external.internal.outputs.SolverText;
import org.quantifield.external.internal.program.InputFiles;
import org.quantifield.external.internal.program.Program;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.simulation.internal.execution.Launch;

/** Writes Dakota's parameters file, calls the driver as Dakota does, and reads its results file. */
final class DakotaSimulator implements FolderSimulator, Finding.Source {
  /** The labels that a run's driver was asked for. */
  private static final String ASKED = ".quantifield-responses";

  private final Setting settings;
  private final List<Parameter> parameters;
  private final Program program;
  private final GivenMesh given;
  private final List<Series> responses;
  private final DakotaParameters request;
  private final String parametersFile;
  private final String resultsFile;
  private final boolean fileTag;
  private final boolean verbatim;
  private final boolean labeled;
  private final IntPredicate exitCodes;

  DakotaSimulator(Setting settings, List<Parameter> declared) {
    this.settings = settings;
    parameters = declared;
    program = new Program(settings, declared, false);
    given = GivenMesh.of(settings);
    responses = Series.list(settings.get("responses"), given.mesh(), 1);
    if (responses.isEmpty()) {
      throw settings
          .get("responses")
          .error(
              "this is missing", "Name the driver's results in their order, like [mass, stress].");
    }
    request = request();
    parametersFile = file(settings.get("parametersFile"), "params.in");
    resultsFile = file(settings.get("resultsFile"), "results.out");
    if (parametersFile.equals(resultsFile)) {
      throw settings
          .get("resultsFile")
          .error("this is the parameters file too", "Give them different names.");
    }
    fileTag = settings.get("fileTag").asBoolean(false);
    verbatim = settings.get("verbatim").asBoolean(false);
    labeled = settings.get("labeled").asBoolean(false);
    // Dakota heeds only a signal and 255, so a driver that works may well end with 1.
    exitCodes = Program.exitCodes(settings, code -> code >= 0 && code < 126);
  }

  private DakotaParameters request() {
    List<String> variables = parameters.stream().map(Parameter::name).toList();
    Map<String, String> constants = new LinkedHashMap<>();
    settings
        .get("constants")
        .asMap()
        .forEach(
            (name, value) -> {
              if (variables.contains(name)) {
                throw value.error("this is a parameter too", "Remove one of them.");
              }
              constants.put(name, oneLine(value));
            });
    Stream.of(variables.stream(), constants.keySet().stream(), responses.stream().map(Series::name))
        .flatMap(names -> names)
        .filter(name -> !name.matches("\\S+"))
        .findFirst()
        .ifPresent(
            name -> {
              throw settings.error(
                  "Dakota's files cannot hold the blank in " + Names.quote(name),
                  "Use an underscore.");
            });

    DakotaParameters.Style style =
        settings.get("parametersFormat").asChoice(DakotaParameters.Style.STANDARD);
    String unfit = style == DakotaParameters.Style.STANDARD ? " " : "\"";
    for (String label : parameters.stream().flatMap(p -> p.labels().stream()).toList()) {
      if (style != DakotaParameters.Style.JSON && label.contains(unfit)) {
        throw settings.error(
            "a driver could not read the value " + Names.quote(label) + " in this format",
            "Rename it without blanks and quotes, or set parametersFormat: json.");
      }
    }
    return new DakotaParameters(
        style,
        parameters,
        constants,
        new ResponseLabels(responses, settings.get("responses")),
        settings.get("analysisComponents").asList().stream().map(DakotaSimulator::oneLine).toList(),
        settings.get("command").asList().stream()
            .map(Setting::asText)
            .collect(Collectors.joining(" "))
            .replaceAll("\\R", " "));
  }

  private static String oneLine(Setting value) {
    if (value.asText().lines().count() != 1) {
      throw value.error("this must be one line of text", "Correct it.");
    }
    return value.asText().lines().findFirst().orElseThrow();
  }

  private String file(Setting key, String fallback) {
    String name = InputFiles.inside(key.asText(fallback), key);
    program.inputs().requireUnshared(name, key);
    return name;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The order of the variables counts, since many drivers go by position. */
  @Override
  public String definition() {
    DakotaParameters unnamed =
        new DakotaParameters(
            request.style(),
            // Runs are stored by their labels, so a choice counts like any integer.
            parameters.stream()
                .map(p -> p.isDiscrete() ? new Parameter(p.name(), Distribution.integers(0, 1)) : p)
                .toList(),
            request.constants(),
            List.of(),
            request.components(),
            "");
    return new Fingerprint()
        .add("dakota")
        .add(program.definition())
        .add(unnamed.text(new double[parameters.size()], 0))
        .add(parametersFile)
        .add(fileTag + " " + verbatim)
        .finish();
  }

  @Override
  public String reading() {
    Fingerprint fingerprint =
        new Fingerprint()
            .add(given.digest())
            .add(resultsFile)
            .add(settings.get("exitCodes"))
            .add(String.valueOf(labeled));
    responses.forEach(response -> response.addTo(fingerprint));
    return fingerprint.finish();
  }

  @Override
  public Optional<Mesh> mesh() {
    return given.mesh();
  }

  @Override
  public List<String> notices() {
    return Finding.messages(findings());
  }

  @Override
  public List<Finding> findings() {
    return program.findings();
  }

  @Override
  public double timeout() {
    return program.timeout();
  }

  @Override
  public Launch prepare(double[] point, int number, Path folder)
      throws SimulationException, IOException {
    String in = tagged(parametersFile, number);
    String out = tagged(resultsFile, number);
    Launch launch = program.prepare(point, folder, List.of(out));
    Files.createDirectories(folder.resolve(in).resolveSibling(""));
    Files.createDirectories(folder.resolve(out).resolveSibling(""));
    Files.writeString(folder.resolve(in), request.text(point, number));
    Files.writeString(folder.resolve(ASKED), asked());
    List<String> command = new ArrayList<>();
    launch
        .command()
        .forEach(word -> command.add(word.replace("{PARAMETERS}", in).replace("{RESULTS}", out)));
    if (!verbatim) {
      command.addAll(List.of(in, out));
    }
    Map<String, String> environment = new TreeMap<>(launch.environment());
    environment.put("DAKOTA_PARAMETERS_FILE", in);
    environment.put("DAKOTA_RESULTS_FILE", out);
    // Dakota lets a driver call its neighbours by their bare names.
    environment.merge(
        "PATH",
        "." + File.pathSeparator + settings.folder(),
        (configured, near) -> near + File.pathSeparator + configured);
    return new Launch(command, environment, launch.input(), launch.results());
  }

  private String tagged(String name, int number) {
    return fileTag ? name + "." + number : name;
  }

  private String asked() {
    return responses.stream().map(Series::name).collect(Collectors.joining(", "));
  }

  @Override
  public boolean accepts(int exitCode) {
    return exitCodes.test(exitCode);
  }

  @Override
  public Dataset collect(Path folder, int number, int exitCode, Consumer<String> warn)
      throws SimulationException {
    String file = tagged(resultsFile, number);
    boolean doubtful = exitCode != 0 && !settings.get("exitCodes").isPresent();
    DakotaResults results;
    double[] values;
    try {
      results = DakotaResults.parse(file, SolverText.read(folder, file));
      values = results.inOrder(file, request.functions(), labeled);
    } catch (SimulationException e) {
      throw exitCode == 0
          ? e
          : new SimulationException(
              "the command ended with exit code " + exitCode + ", and " + e.getMessage());
    }
    if (doubtful) {
      warn.accept(
          "The driver ended with exit code "
              + exitCode
              + " and wrote results, which count as they would in Dakota. Say with 'exitCodes' which codes mean success.");
    }
    String asked = Files.exists(folder.resolve(ASKED)) ? SolverText.read(folder, ASKED) : asked();
    if (!asked.equals(asked()) && !results.names(request.functions())) {
      warn.accept(
          "Runs that asked the driver for "
              + asked
              + " are read by position as "
              + asked()
              + ". If the driver chooses its results by these names, change the simulator's 'revision' to repeat them.");
    }
    List<Field> fields = new ArrayList<>();
    int from = 0;
    for (Series response : responses) {
      fields.add(response.field(Arrays.copyOfRange(values, from, from + response.size())));
      from += response.size();
    }
    return new Dataset(given.mesh(), fields);
  }
}
