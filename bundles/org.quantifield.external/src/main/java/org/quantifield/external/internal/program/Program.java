package org.quantifield.external.internal.program;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.external.internal.templates.Template;
import org.quantifield.external.internal.templates.TemplateSyntax;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.simulation.internal.execution.Launch;
import org.quantifield.simulation.internal.execution.Limits;

/** What the command and dakota simulators share: the inputs, and how the solver is started. */
public final class Program {
  private static final List<String> KEYS =
      List.of(
          "command",
          "files",
          "links",
          "templates",
          "delimiters",
          "numberFormat",
          "environment",
          "stdin",
          "timeout",
          "exitCodes",
          "revision",
          "mesh");
  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?i)[^\\p{Cntrl}*?\"<>|]+\\.(py|sh|bash|csh|pl|rb|js|jl|m|r|lua|tcl|jar|ps1|bat|edp)");
  private static final Set<String> SHELL_WORDS =
      Set.of("<", ">", ">>", "2>", "2>&1", "|", "&&", "||", "&");

  private static final Pattern SHELL = Pattern.compile("(.*/)?(ba|da|z|k|t?c)?sh");
  private static final Pattern PLAIN_LABEL = Pattern.compile("[\\p{L}\\p{N} _.,:/+%@-]+");

  private final InputFiles inputs;
  private final WatchedFiles sources = new WatchedFiles();
  private final List<Template> command = new ArrayList<>();
  private final Map<String, Template> environment = new TreeMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private final Map<Path, Setting> unwatched = new LinkedHashMap<>();
  private final String input;
  private final double timeout;
  private final String definition;
  private final boolean revised;

  /**
   * @param placeholders whether the command's arguments are templates
   */
  public Program(Setting settings, List<Parameter> declared, boolean placeholders) {
    TemplateSyntax syntax = TemplateSyntax.of(settings, declared);
    inputs = new InputFiles(settings, syntax);
    revised = settings.get("revision").isPresent();
    Fingerprint fingerprint = new Fingerprint().add(settings.get("revision"));
    List<Setting> words = words(settings.get("command"));
    for (Setting word : words) {
      Template typed = placeholders ? syntax.parse(word) : Template.literal(word.asText());
      typed.addTo(fingerprint);
      refuseLabelsAsCode(typed, word, words.subList(0, command.size()));
      if (!typed.placeholders().isEmpty()) {
        command.add(typed);
      } else {
        String text = typed.literals().get(0);
        command.add(
            Template.literal(
                command.isEmpty()
                    ? program(text, word, fingerprint)
                    : argument(text, word, fingerprint)));
      }
    }
    settings
        .get("environment")
        .asMap()
        .forEach(
            (name, value) ->
                environment.put(
                    variable(name, value),
                    value.isPresent() ? syntax.parse(value) : Template.literal("")));
    environment.forEach((name, value) -> value.addTo(fingerprint.add(name)));
    Setting stdin = settings.get("stdin");
    input = stdin.isPresent() ? InputFiles.inside(stdin.asText(), stdin) : "";
    if (stdin.isPresent() && inputs.source(input).isEmpty()) {
      throw stdin.error(
          "the run's folder has no " + Names.quote(input), "Add it to 'templates' or 'files'.");
    }
    inputs.addTo(fingerprint.add(input), sources);
    definition = fingerprint.finish();
    unwatched.forEach(this::reportUnlessWatched);
    timeout = Limits.timeout(settings);
    Stream.of(command, environment.values(), inputs.templates())
        .flatMap(Collection::stream)
        .flatMap(template -> template.placeholders().stream())
        .forEach(
            placeholder -> {
              used.addAll(placeholder.names());
              placeholder.check(declared).forEach(findings::add);
            });
  }

  /** Refuses any key but the shared ones and the given ones. */
  public static void allow(Setting settings, String... keys) {
    settings.allow(Stream.concat(KEYS.stream(), Stream.of(keys)).toArray(String[]::new));
  }

  /** The codes that the user accepts, or else those of the fallback. */
  public static IntPredicate exitCodes(Setting settings, IntPredicate fallback) {
    List<Integer> codes =
        settings.get("exitCodes").asList().stream().map(code -> code.asInt(0, 255)).toList();
    return codes.isEmpty() ? fallback : codes::contains;
  }

  private static List<Setting> words(Setting command) {
    List<Setting> words = command.asList();
    if (words.isEmpty() || words.get(0).asText().isBlank()) {
      throw command.error(
          "this is missing", "Give the program and its arguments as a list, like [ccx, -i, part].");
    }
    for (Setting word : words) {
      if (word.asText().indexOf(0) >= 0) {
        throw word.error("an argument cannot hold the character NUL", "Remove it.");
      }
      if (SHELL_WORDS.contains(word.asText())) {
        throw word.error(
            Names.quote(word.asText()) + " needs a shell, and the command runs without one",
            "Use 'stdin' for input; output goes to "
                + FolderSimulator.LOG
                + ". Put several steps into a script.");
      }
    }
    return words;
  }

  /** In {@code sh -c '... {material}'}, the shell would take signs in a label for its own. */
  private static void refuseLabelsAsCode(Template typed, Setting word, List<Setting> before) {
    boolean isScript =
        before.size() > 1
            && before.get(before.size() - 1).asText().matches("-[a-z]*c")
            && before.stream().anyMatch(other -> SHELL.matcher(other.asText()).matches());
    Optional<String> unsafe =
        typed
            .labels()
            .filter(label -> isScript && !PLAIN_LABEL.matcher(label).matches())
            .findFirst();
    if (unsafe.isPresent()) {
      throw word.error(
          "the shell would read the value " + Names.quote(unsafe.get()) + " as code",
          "Pass it as an argument of its own, or through 'environment'.");
    }
  }

  private static String variable(String name, Setting value) {
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw value.error("this is no name for a variable", "Use letters, digits and underscores.");
    }
    return name;
  }

  /** Looks in the run's folder, then beside the study, and leaves the rest to the PATH. */
  private String program(String name, Setting word, Fingerprint fingerprint) {
    Optional<Path> beside = beside(name, word).filter(Files::isRegularFile);
    Optional<Path> staged = local(name).flatMap(inputs::source).filter(Files::isRegularFile);
    if (staged.or(() -> beside).isEmpty()) {
      if (name.strip().contains(" ")) {
        throw word.error(
            "there is no program " + Names.quote(name),
            "Give each argument as an item of a list, like ["
                + name.strip().replaceAll(" +", ", ")
                + "].");
      }
      if (local(name).isPresent() && name.contains("/")) {
        throw word.error(
            "there is no program " + Names.quote(name),
            "Paths are relative to the study file's folder, " + word.folder() + ".");
      }
      if (!isOnPath(name)) {
        findings.add(
            Finding.of(
                "program-not-found",
                name,
                "%s: the program %s was not found on this machine. Install it, or give its full path.",
                word.origin(),
                Names.quote(name)));
      }
      return name;
    }
    Path file = staged.or(() -> beside).orElseThrow();
    if (!Files.isExecutable(file)) {
      if (isOnPath(name)) {
        return name;
      }
      throw word.error(
          Names.quote(name) + " is not executable",
          "Use chmod +x, or name its interpreter first, like [python3, " + name + "].");
    }
    if (staged.isPresent()) {
      return "./" + local(name).orElseThrow();
    }
    sources.add(file, fingerprint);
    return file.toString();
  }

  /** A script that the command names decides the results, whether or not 'files' lists it. */
  private String argument(String text, Setting word, Fingerprint fingerprint) {
    Optional<Path> file = beside(text, word).filter(Files::isRegularFile);
    Optional<String> name = local(text);
    if (file.isEmpty()) {
      noteUnwatched(text.substring(text.indexOf('=') + 1), word);
    }
    if (file.isEmpty() || name.filter(inputs::provides).isPresent()) {
      return text;
    }
    if (!SCRIPT.matcher(text).matches()) {
      noteUnwatched(text, word);
      if (name.isPresent()) {
        findings.add(
            Finding.of(
                "unlisted-input",
                text,
                "%s: %s lies beside the study but is not in the run's folder; if the solver reads it, add it to 'files'.",
                word.origin(),
                Names.quote(text)));
      }
      return text;
    }
    if (name.isPresent()) {
      inputs.requireUnshared(name.get(), word);
      inputs.include(name.get(), file.get());
      return text;
    }
    sources.add(file.get(), fingerprint);
    return file.get().toString();
  }

  /**
   * Remembers a file outside the run's folder that an argument names. The solver may write to it,
   * so its content cannot be part of the definition. Compiled programs are passed over, since
   * nobody edits them.
   */
  private void noteUnwatched(String path, Setting word) {
    Optional<Path> file = beside(path, word).filter(Files::isRegularFile);
    if (!revised
        && local(path).isEmpty()
        && file.filter(existing -> !isCompiled(existing)).isPresent()) {
      unwatched.put(file.orElseThrow(), word);
    }
  }

  private static boolean isCompiled(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
      return magic.equals("\177ELF") || magic.startsWith("MZ");
    } catch (IOException e) {
      return false;
    }
  }

  private void reportUnlessWatched(Path file, Setting word) {
    if (!sources.holds(file)) {
      findings.add(
          Finding.of(
              "unwatched-input",
              file.toString(),
              "%s: stored runs are reused even if %s is edited. To have its content count, add it to 'links', which makes all runs anew.",
              word.origin(),
              file));
    }
  }

  private static Optional<Path> beside(String name, Setting word) {
    try {
      return Optional.of(word.folder().resolve(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The plain form of a name, if it stays within a folder. */
  private static Optional<String> local(String name) {
    try {
      Path path = Path.of(name).normalize();
      return path.isAbsolute() || path.startsWith("..")
          ? Optional.empty()
          : Optional.of(WatchedFiles.slashed(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static boolean isOnPath(String name) {
    return Arrays.stream(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
        .anyMatch(
            folder ->
                new File(folder, name).canExecute()
                    || new File(folder, name + ".exe").canExecute());
  }

  public InputFiles inputs() {
    return inputs;
  }

  public String definition() {
    return definition;
  }

  public double timeout() {
    return timeout;
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Whether a template, an argument or a variable takes this parameter. */
  public boolean uses(Parameter parameter) {
    return used.contains(parameter.name());
  }

  /** Fills a run's folder, from which the named files are to be read afterwards. */
  public Launch prepare(double[] point, Path folder, List<String> read)
      throws IOException, SimulationException {
    List<String> results =
        read.stream()
            .filter(name -> !inputs.isTemplate(name) && !name.equals(FolderSimulator.LOG))
            .distinct()
            .toList();
    sources.requireUnchanged();
    inputs.write(point, folder, results);
    List<String> words = new ArrayList<>();
    for (Template word : command) {
      words.add(word.fill(point));
    }
    Map<String, String> variables = new TreeMap<>();
    for (String name : environment.keySet()) {
      variables.put(name, environment.get(name).fill(point));
    }
    return new Launch(words, variables, input, results);
  }
}
