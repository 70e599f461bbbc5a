package org.quantifield.ui.internal.change;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.ui.internal.yaml.Scalars;
import org.quantifield.ui.internal.yaml.YamlText;

/** Rewrites the places where a study's simulators use a parameter: expressions and placeholders. */
final class Usages {
  /** The paths of the simulator and of its coarse model. */
  static final List<List<String>> SIMULATORS =
      List.of(List.of("simulator"), List.of("coarse", "simulator"));

  // The keys of a random field that hold no expression.
  private static final List<String> WORDS =
      List.of("covariance", "variables", "lognormal", "terms", "smoothness", "correlationLength");

  private Usages() {}

  /** A key of a simulator. A coarse model without a type has those of the fine one too. */
  static Setting setting(YamlText text, List<String> simulator, String key) {
    Setting given = text.get(YamlText.below(simulator, key));
    return given.isPresent() || text.get(YamlText.below(simulator, "type")).isPresent()
        ? given
        : text.get(List.of("simulator", key));
  }

  static boolean isOfType(YamlText text, List<String> simulator, String type) {
    return YamlWords.of(setting(text, simulator, "type")).equalsIgnoreCase(type);
  }

  /** Changes each expression of the built-in solver. */
  static YamlText inExpressions(YamlText text, UnaryOperator<String> change) {
    YamlText changed = text;
    for (List<String> simulator : SIMULATORS) {
      for (String key : List.of("regions", "boundaries", "initial")) {
        if (isOfType(text, simulator, "fem")) {
          changed =
              Scalars.rewrite(
                  changed,
                  YamlText.below(simulator, key),
                  (under, value) ->
                      Names.find(under, WORDS).isPresent() ? value : change.apply(value));
        }
      }
    }
    return changed;
  }

  /** Changes each argument, variable and deck that may hold placeholders. Reads the disk. */
  static StudyChange inTemplates(
      YamlText text, Path folder, BiFunction<Placeholders, String, String> change) {
    YamlText changed = text;
    Map<Path, FileChange> files = new LinkedHashMap<>();
    for (List<String> simulator : SIMULATORS) {
      boolean command = isOfType(text, simulator, "command");
      if (!command && !isOfType(text, simulator, "dakota")) {
        continue;
      }
      Placeholders syntax = Placeholders.of(setting(text, simulator, "delimiters"));
      for (String key : command ? List.of("command", "environment") : List.of("environment")) {
        changed =
            Scalars.rewrite(
                changed,
                YamlText.below(simulator, key),
                (under, value) -> change.apply(syntax, value));
      }
      for (Path file : Deck.listed(text.get(YamlText.below(simulator, "templates")), folder)) {
        Deck deck = Deck.read(file);
        deck.changedTo(change.apply(syntax, deck.text())).ifPresent(next -> files.put(file, next));
      }
    }
    return new StudyChange(changed, List.copyOf(files.values()));
  }

  /** Whether an expression uses a name. */
  static boolean inAnyExpression(YamlText text, String name) {
    return !inExpressions(text, formula -> Formulas.uses(formula, name) ? "0" : formula)
        .text()
        .equals(text.text());
  }

  /** Whether a placeholder uses a name. Reads the disk. */
  static boolean inAnyTemplate(YamlText text, Path folder, String name) {
    StudyChange probe =
        inTemplates(text, folder, (syntax, value) -> syntax.replace(value, name, found -> "0"));
    return !probe.files().isEmpty() || !probe.text().text().equals(text.text());
  }
}
