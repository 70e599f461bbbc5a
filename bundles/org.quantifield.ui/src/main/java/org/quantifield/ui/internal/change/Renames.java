package org.quantifield.ui.internal.change;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.ui.internal.yaml.Scalars;
import org.quantifield.ui.internal.yaml.YamlText;

/** Renames things together with every mention of them. */
public final class Renames {
  private Renames() {}

  /**
   * Renames a parameter in expressions, placeholders, columns, scenarios and correlations.
   *
   * @param names those of all parameters, with any that the simulator adds
   */
  public static StudyChange parameter(
      YamlText text, Path folder, List<String> names, String old, String name) {
    boolean recorded = Usages.isOfType(text, List.of("simulator"), "recorded");
    if (!recorded) {
      requireUsable(name);
    }
    if (names.contains(name)) {
      throw refusal(name, "there is a parameter of this name");
    }
    if (Formulas.BUILT_IN.contains(name)
        && (Usages.inAnyExpression(text, name) || Usages.inAnyTemplate(text, folder, name))) {
      throw refusal(name, "a formula uses this name in its built-in meaning");
    }
    YamlText changed = TableRoles.renameInput(text, names, old, name);
    changed = Usages.inExpressions(changed, formula -> Formulas.substitute(formula, old, name));
    changed = inScenarios(key(changed, List.of("parameters"), old, name), names, old, name);
    return Usages.inTemplates(
        changed,
        folder,
        (syntax, value) ->
            syntax.replace(
                value,
                old,
                found ->
                    syntax.write(Formulas.substitute(found.formula(), old, name), found.format())));
  }

  /** Refuses a name for a parameter that no formula could hold. */
  public static void requireUsable(String name) {
    if (!Formulas.isName(name)) {
      throw new InputException(
          new Origin(Names.quote(name), 0),
          "a formula cannot hold this name",
          "Use letters, digits and underscores, and begin with a letter.");
    }
  }

  private static YamlText inScenarios(YamlText text, List<String> names, String old, String name) {
    YamlText changed = text;
    for (String scenario : text.keys(List.of("scenarios"))) {
      List<String> distributions = List.of("scenarios", scenario, "distributions");
      List<String> keys = changed.keys(distributions);
      Optional<String> named = keys.stream().filter(key -> means(key, old, names)).findFirst();
      Optional<String> before = lastPattern(keys, old);
      if (named.isPresent()) {
        changed = changed.rename(YamlText.below(distributions, named.get()), name);
      } else if (!before.equals(lastPattern(keys, name))) {
        // A pattern such as k* would silently lose the parameter, or gain it.
        String pattern = before.or(() -> lastPattern(keys, name)).orElseThrow();
        if (before.isEmpty()) {
          throw refusal(
              name, "the pattern " + pattern + " of the scenario " + scenario + " would match it");
        }
        List<String> path = YamlText.below(distributions, pattern);
        boolean alone =
            names.stream().filter(other -> other.matches(Names.wildcard(pattern))).count() < 2;
        changed =
            alone
                ? changed.rename(path, name)
                : changed.set(YamlText.below(distributions, name), YamlWords.of(changed.get(path)));
      }
      changed =
          Scalars.rewrite(
              changed,
              List.of("scenarios", scenario, "correlations"),
              (key, value) -> means(value, old, names) ? name : value);
    }
    return changed;
  }

  private static Optional<String> lastPattern(List<String> keys, String name) {
    return keys.stream()
        .filter(key -> key.contains("*") && name.matches(Names.wildcard(key)))
        .reduce((first, last) -> last);
  }

  /**
   * Renames an output of the simulator, or a quantity, in labels, quantities and limits.
   *
   * @param names those of all outputs and quantities
   */
  public static YamlText output(YamlText text, List<String> names, String old, String name) {
    if (names.contains(name)) {
      throw refusal(name, "there is an output or a quantity of this name");
    }
    YamlText changed = key(text, List.of("quantities"), old, name);
    for (List<String> simulator : Usages.SIMULATORS) {
      List<String> outputs = YamlText.below(simulator, "outputs");
      if (changed.keys(outputs).contains(old)) {
        changed =
            withExplicitSource(changed, simulator, old).rename(YamlText.below(outputs, old), name);
      }
    }
    for (String label : text.keys(List.of("outputs"))) {
      changed =
          means(label, old, names) ? changed.rename(List.of("outputs", label), name) : changed;
    }
    for (String section : List.of("quantities", "limits")) {
      changed =
          Scalars.rewrite(
              changed,
              List.of(section),
              (key, value) ->
                  key.equalsIgnoreCase("of") && means(value, old, names) ? name : value);
    }
    return changed;
  }

  /** An output that names no column takes the one of its own name, which is about to go. */
  private static YamlText withExplicitSource(YamlText text, List<String> simulator, String name) {
    List<String> path = YamlText.below(simulator, "outputs", name);
    return Usages.isOfType(text, simulator, "recorded") && !text.get(path).isPresent()
        ? text.set(path, "{column: " + YamlWords.text(name) + "}")
        : text;
  }

  /** Whether a word names something. It may be in another letter case, unless that is taken. */
  static boolean means(String word, String name, List<String> names) {
    return Names.find(word, names).orElse(word).equals(name);
  }

  private static YamlText key(YamlText text, List<String> map, String old, String name) {
    return text.keys(map).contains(old) ? text.rename(YamlText.below(map, old), name) : text;
  }

  private static InputException refusal(String name, String problem) {
    return new InputException(new Origin(Names.quote(name), 0), problem, "Choose another name.");
  }
}
