package org.quantifield.study.internal.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.input.MadeUp;

/** Writes a study of a program. Its outputs are left to be picked from a trial run. */
public final class SolverStudy {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?<![\\\\$])\\{([A-Za-z_]\\w*)(?:(?::|,\\s*%)[^{}\\s]*)?}");
  private static final Pattern TEMPLATE_ENDING = Pattern.compile("\\.(template|tmpl|tpl)\\b");
  private static final Pattern INCLUDE =
      Pattern.compile("(?im)^\\*INCLUDE\\s*,\\s*INPUT\\s*=\\s*\"?([^\"\\r\\n]*[^\"\\s])");
  private static final int MAX_DECK_BYTES = 256 << 20;

  private SolverStudy() {}

  /** The usual command for a deck, as far as its ending tells; otherwise nothing. */
  public static String usualCommand(String deck) {
    Matcher name = Pattern.compile("(?i)([^/\\\\]+)\\.inp$").matcher(inRun(deck));
    return name.find() ? CommandWords.join(List.of("ccx", "-i", name.group(1))) : "";
  }

  /**
   * Writes the study, and returns its file. Each placeholder in the command or the deck becomes a
   * parameter. A deck that has none is copied, so that marking its numbers leaves the original.
   */
  public static Path write(NewStudy study, String command, Optional<Path> deck) {
    NewStudy.requireAbsent(study.file());
    String content = deck.map(file -> TextFiles.read(file, MAX_DECK_BYTES)).orElse("");
    List<String> names =
        PLACEHOLDER
            .matcher(command + "\n" + content)
            .results()
            .map(match -> match.group(1))
            .distinct()
            .toList();
    if (names.isEmpty() && deck.isEmpty()) {
      throw new InputException(
          new Origin("The command", 0),
          "it has neither a placeholder nor an input deck",
          "Choose a deck, or write {name} where an uncertain number goes.");
    }
    StringBuilder text = new StringBuilder(names.isEmpty() ? "" : "parameters:\n");
    for (String name : names) {
      text.append("  " + YamlWords.text(name) + ": {range: [0.9, 1.1]}");
      text.append(MadeUp.comment("range") + "\n");
    }
    text.append("simulator:\n  type: command\n  command: " + CommandWords.asYaml(command) + "\n");
    if (deck.isPresent()) {
      Map<String, Path> included = new LinkedHashMap<>();
      addIncluded(content, deck.get(), included);
      Path template =
          PLACEHOLDER.matcher(content).find() ? deck.get() : copy(deck.get(), study.folder());
      text.append("  templates: [" + study.reference(template) + "]\n");
      text.append(files(included, study));
      if (names.isEmpty() && content.contains("{") && !content.contains("<<")) {
        text.append("  delimiters: ['<<', '>>']   # the deck uses braces itself\n");
      }
    }
    return study.write(text);
  }

  /** The name that a deck has in a run's folder. */
  private static String inRun(String deck) {
    return TEMPLATE_ENDING.matcher(deck).replaceFirst("");
  }

  /** Copies a deck to a template. If there is one of that name, the copy goes into a new folder. */
  public static Path copy(Path deck, Path folder) {
    String name = inRun(String.valueOf(deck.getFileName())) + ".template";
    try {
      Path copy = folder.resolve(name);
      for (int k = 2; Files.exists(copy) && !Files.isSameFile(copy, deck); k++) {
        copy = folder.resolve("deck-" + k).resolve(name);
      }
      if (!Files.exists(copy)) {
        AtomicFiles.write(copy, out -> Files.copy(deck, out));
        if (Files.isExecutable(deck)) {
          copy.toFile().setExecutable(true);
        }
      }
      return copy;
    } catch (IOException e) {
      throw InputException.unreadable(deck, e);
    }
  }

  /** The files that an Abaqus or CalculiX deck includes, by the names under which it asks. */
  private static void addIncluded(String content, Path deck, Map<String, Path> included) {
    for (MatchResult match : INCLUDE.matcher(content).results().toList()) {
      String name = match.group(1).replace('\\', '/');
      if (name.matches("/.*|[A-Za-z]:.*") || included.containsKey(name)) {
        continue; // A full path holds in a run's folder too.
      }
      Path file = deck.resolveSibling(name.replace('\0', '?'));
      if (name.startsWith("../") || !Files.isRegularFile(file)) {
        throw new InputException(
            Origin.of(deck),
            "the deck includes " + Names.quote(name) + ", which is no file within its folder",
            "Put the file beside the deck, or include it by its full path.");
      }
      included.put(name, file);
      addIncluded(TextFiles.read(file, MAX_DECK_BYTES), deck, included);
    }
  }

  private static String files(Map<String, Path> included, NewStudy study) {
    StringJoiner items = new StringJoiner(", ", "  files: [", "]\n").setEmptyValue("");
    included.forEach(
        (name, file) ->
            items.add(
                name.contains("/")
                    ? "{" + YamlWords.text(name) + ": " + study.reference(file) + "}"
                    : study.reference(file)));
    return items.toString();
  }
}
