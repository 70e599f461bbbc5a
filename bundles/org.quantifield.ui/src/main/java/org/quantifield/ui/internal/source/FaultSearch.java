package org.quantifield.ui.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * Finds all faults of a study, although its check stops at the first. Each fault is patched or cut
 * out of a copy, and the copy is checked again. What a patch itself causes is not reported.
 */
public final class FaultSearch {
  private static final int MAX_ROUNDS = 60;
  private static final Pattern NEAREST = Pattern.compile("The nearest is '([^']*)'");
  private static final List<String> SIMULATOR = List.of("simulator");

  private final StudyFiles files;
  private final YamlText original;
  private final List<Fault> faults = new ArrayList<>();
  private final List<List<String>> patched = new ArrayList<>();
  private final Map<String, Simulator> simulators = new HashMap<>();
  private YamlText text;
  private boolean withoutSimulator;

  private FaultSearch(StudyFiles files, YamlText text) {
    this.files = files;
    this.original = text;
    this.text = text;
  }

  /** The faults by their lines; none for a text that is no YAML. Not for the UI thread. */
  public static List<Fault> all(StudyFiles files, String text, Progress progress) {
    return YamlText.parse(text)
        .map(yaml -> new FaultSearch(files, yaml).search(progress))
        .orElse(List.of());
  }

  private List<Fault> search(Progress progress) {
    for (int round = 0; round < MAX_ROUNDS && !progress.isCancelled(); round++) {
      try {
        check(progress);
        break;
      } catch (InputException e) {
        if (!goPast(e)) {
          break;
        }
      }
    }
    return faults.stream().sorted(Comparator.comparingInt(Fault::line)).toList();
  }

  private void check(Progress progress) {
    Setting root = Setting.parse(text.text(), files.file());
    if (withoutSimulator) {
      // These sections mean something else for each kind of simulator.
      boolean recorded =
          YamlWords.of(original.get(List.of("simulator", "type"))).equalsIgnoreCase("recorded");
      Study.of(
          files.file(),
          recorded
              ? root.without("coarse", "method", "screening")
              : root.without("coarse", "screening"),
          (settings, declared) -> new StandIn(declared));
      return;
    }
    // A large mesh takes seconds to read, so a simulator is made once for the same settings.
    Study study =
        Study.of(
            files.file(),
            root,
            (settings, declared) ->
                simulators.computeIfAbsent(
                    YamlWords.of(settings) + YamlWords.of(root.get("parameters")),
                    key -> Simulators.create(settings, declared)));
    try (RunSet runs = new RunSet(study, files.results(), 1, progress)) {
      StudyCommands.check(runs);
    }
  }

  /** Notes a fault and patches it. False if the search cannot go on. */
  private boolean goPast(InputException e) {
    Fault fault = Fault.of(e, files.file());
    List<String> path = fault.line() > 0 ? place(e.problem(), List.of()) : List.of();
    if (faults.isEmpty()) {
      faults.add(fault);
    } else if (!isConsequence(e, path) && (!path.isEmpty() || fault.line() == 0)) {
      faults.add(
          new Fault(fault.problem(), path.isEmpty() ? 0 : original.get(path).origin().line()));
    }
    boolean again = patched.contains(path);
    if (!path.isEmpty()) {
      patched.add(path);
    }
    Optional<YamlText> next = path.isEmpty() ? Optional.empty() : patch(path, e, again);
    if (next.isEmpty() && withoutSimulator) {
      return false;
    }
    withoutSimulator |= next.isEmpty();
    text = next.orElse(text);
    return true;
  }

  /** The deepest key of the text that a problem names. */
  private List<String> place(String problem, List<String> path) {
    for (String key : text.keys(path)) {
      List<String> inner = YamlText.below(path, key);
      String dotted = String.join(".", inner);
      String unknown =
          "unknown key '" + key + "'" + (path.isEmpty() ? "" : " in " + String.join(".", path));
      if (problem.startsWith(dotted + ":") || problem.equals(unknown)) {
        return inner;
      }
      if (problem.startsWith(dotted + ".")
          || problem.matches("unknown key .* in " + Pattern.quote(dotted) + "(\\..*)?")) {
        return place(problem, inner);
      }
    }
    return path;
  }

  private boolean isConsequence(InputException e, List<String> path) {
    // Without its simulator, a study lacks the parameters that this adds.
    if (withoutSimulator && path.contains("scenarios") && NEAREST.matcher(e.remedy()).find()
        || withoutSimulator && e.remedy().startsWith("There are none")) {
      return !e.problem().startsWith("unknown key");
    }
    return patched.stream()
        .anyMatch(
            earlier ->
                !path.isEmpty()
                        && (YamlText.isWithin(path, earlier) || YamlText.isWithin(earlier, path))
                    || earlier.size() > 1
                        && !e.problem().startsWith("unknown key")
                        && !text.get(earlier).isPresent()
                        && e.problem().contains(Names.quote(earlier.get(earlier.size() - 1))));
  }

  /** The text without the fault; empty if only a stand-in for the simulator gets past it. */
  private Optional<YamlText> patch(List<String> path, InputException e, boolean again) {
    String key = path.get(path.size() - 1);
    List<String> outer = path.subList(0, path.size() - 1);
    try {
      Matcher nearest = NEAREST.matcher(e.remedy());
      boolean misspelt = e.problem().contains(Names.quote(key)) && nearest.find();
      if (misspelt && !again && !text.keys(outer).contains(nearest.group(1))) {
        patched.add(YamlText.below(outer, nearest.group(1)));
        return Optional.of(text.rename(path, nearest.group(1)));
      }
      if (path.get(0).equals("parameters") && path.size() > 1 && !misspelt) {
        String sound = "{range: [1, 2]}";
        boolean wasSound = YamlWords.of(text.get(path.subList(0, 2))).equals(sound);
        return Optional.of(
            wasSound ? text.remove(path.subList(0, 2)) : text.set(path.subList(0, 2), sound));
      }
      if (YamlText.isWithin(path, SIMULATOR) && !misspelt) {
        boolean inGroup = path.size() > 3 && path.get(1).matches("regions|boundaries");
        if (inGroup && !again && !text.get(path).isMap()) {
          return Optional.of(text.set(path, "1"));
        }
        return path.size() > 2 && path.get(1).matches("boundaries|outputs")
            ? Optional.of(text.remove(path.subList(0, 3)))
            : Optional.empty();
      }
      // Without its type, the other keys of a map would be judged by the default one.
      return Optional.of(text.remove(key.equals("type") && !outer.isEmpty() ? outer : path));
    } catch (InputException refused) {
      return Optional.empty(); // An anchor shares the value.
    }
  }

  /** Lets the rest of a study be read. It is never run. */
  @NonNullByDefault
  private record StandIn(List<Parameter> parameters) implements Simulator {
    @Override
    public String definition() {
      return "";
    }

    @Override
    public Dataset simulate(Run run) throws SimulationException {
      throw new SimulationException("the study's simulator has a fault");
    }
  }
}
