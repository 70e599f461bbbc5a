package org.quantifield.ui.internal.change;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.starter.NewStudy;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/** Turns fixed numbers into parameters and random fields, and back. */
public final class Uncertainty {
  // A new parameter reaches this share of its number to either side.
  private static final double SPREAD = 0.1;
  private static final int DIGITS = 6;
  private static final String KEY = "parameters";

  private Uncertainty() {}

  /** A name for a new parameter that is as near as can be to the wanted one. */
  public static String freeName(YamlText text, String wanted) {
    return NewStudy.unused(
        NewStudy.identifier(wanted),
        Stream.concat(text.keys(List.of(KEY)).stream(), Formulas.BUILT_IN.stream()).toList());
  }

  /** Adds a parameter with a made-up range round a number. */
  public static YamlText declare(YamlText text, String name, double nominal) {
    double reach = nominal == 0 ? 1 : SPREAD * Math.abs(nominal);
    String range = rounded(nominal - reach) + ", " + rounded(nominal + reach);
    return MadeUpValues.mark(
        text.addEntry(KEY, name, "{range: [" + range + "]}"), List.of(List.of(KEY, name, "range")));
  }

  /** Makes a number a new parameter. An expression gets one as its factor. */
  public static YamlText vary(YamlText text, List<String> path, String wanted) {
    Setting value = text.get(path);
    boolean number = !value.isPresent() || value.isNumber();
    String name = freeName(text, number ? wanted : wanted + "_factor");
    return declare(
        text.set(path, YamlWords.text(number ? name : name + " * (" + value.asText() + ")")),
        name,
        number ? value.asNumber(0) : 1);
  }

  /**
   * Makes a value a random field about a mean.
   *
   * @param length the correlation length
   * @param positive whether the field must stay above zero
   */
  public static YamlText spread(
      YamlText text, List<String> path, double mean, double length, boolean positive) {
    String field =
        "{mean: %s, std: %s, covariance: squared-exponential, correlationLength: %s, terms: 95%%%s}"
            .formatted(
                rounded(mean),
                rounded(mean == 0 ? 1 : SPREAD * Math.abs(mean)),
                Numbers.rounded(length, 2),
                positive ? ", lognormal: true" : "");
    return MadeUpValues.mark(
        replace(text, path, field),
        List.of(YamlText.below(path, "std"), YamlText.below(path, "correlationLength")));
  }

  /** Sets a value. The parameters that only the old one used go with it. */
  public static YamlText replace(YamlText text, List<String> path, String yaml) {
    return withoutOrphans(text, path, text.set(path, yaml));
  }

  /** Removes a value, with the parameters that only it used. */
  public static YamlText remove(YamlText text, List<String> path) {
    return withoutOrphans(text, path, text.remove(path));
  }

  private static YamlText withoutOrphans(YamlText before, List<String> path, YamlText after) {
    List<String> names = before.keys(List.of(KEY));
    String old = YamlWords.of(before.get(path));
    YamlText changed = after;
    for (String name : names) {
      if (Formulas.uses(old, name)
          && Usages.inAnyExpression(before, name)
          && !Usages.inAnyExpression(after, name)) {
        changed = forget(changed, names, name);
      }
    }
    return changed;
  }

  /**
   * Removes a parameter, and puts a value wherever it was used. A placeholder with a formula stays,
   * since one of numbers alone would not be filled; the check then names it.
   */
  public static StudyChange fix(YamlText text, Path folder, String name, String value) {
    String term = value.startsWith("-") ? "(" + value + ")" : value;
    YamlText changed =
        Usages.inExpressions(
            forget(text, text.keys(List.of(KEY)), name),
            formula ->
                formula.strip().equals(name) ? value : Formulas.substitute(formula, name, term));
    return Usages.inTemplates(
        changed,
        folder,
        (syntax, template) ->
            syntax.replace(
                template,
                name,
                found ->
                    found.formula().strip().equals(name)
                        ? literal(value, found)
                        : template.substring(found.start(), found.end())));
  }

  /** A value as a run would write it: with a point unless it is a count, and in its columns. */
  private static String literal(String value, Placeholders.Found found) {
    String text = value;
    if (found.format().endsWith("d") && Numbers.parse(value).isPresent()) {
      text = String.valueOf(Math.round(Numbers.parse(value).getAsDouble()));
    }
    if (found.width() > 0 && text.length() > found.width()) {
      throw new InputException(
          new Origin(Names.quote(found.formula()), 0),
          value + " does not fit the " + found.width() + " columns of its placeholder",
          "Give it a range with a rounder middle first.");
    }
    String blanks = " ".repeat(Math.max(0, found.width() - text.length()));
    return found.format().matches("[\\s:,%+]+-.*") ? text + blanks : blanks + text;
  }

  /** The middle of a parameter's range as a solver should read it. */
  public static String centre(Parameter parameter) {
    return parameter.isDiscrete()
        ? parameter.text(parameter.centre())
        : rounded(parameter.centre()).replaceFirst("^(-?\\d+)(?=e|$)", "$1.0");
  }

  /** Removes a parameter's entry, and what scenarios say of it. */
  static YamlText forget(YamlText text, List<String> names, String name) {
    YamlText changed = text.remove(List.of(KEY, name));
    for (String scenario : text.keys(List.of("scenarios"))) {
      List<String> distributions = List.of("scenarios", scenario, "distributions");
      for (String key : changed.keys(distributions)) {
        if (Renames.means(key, name, names)) {
          changed = changed.remove(YamlText.below(distributions, key));
        }
      }
      List<String> correlations = List.of("scenarios", scenario, "correlations");
      List<Setting> all = changed.get(correlations).asList();
      List<String> kept =
          all.stream()
              .filter(
                  pair ->
                      pair.asList().stream()
                          .noneMatch(
                              word ->
                                  !word.isMap()
                                      && !word.isList()
                                      && Renames.means(word.asText(""), name, names)))
              .map(YamlWords::of)
              .toList();
      if (kept.size() < all.size()) {
        changed = changed.set(correlations, "[" + String.join(", ", kept) + "]");
      }
    }
    return changed;
  }

  private static String rounded(double value) {
    return Numbers.rounded(value, DIGITS);
  }
}
