package org.quantifield.study.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Choice;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;

/** Reads a distribution of the type {@code choice}. */
final class ChoiceReader {
  private ChoiceReader() {}

  /**
   * Reads the settings.
   *
   * @param parameter in a scenario, the one that must be able to take the values. They default to
   *     its labels
   */
  static Choice read(Setting setting, Optional<Parameter> parameter) {
    Setting values = setting.allow("type", "values", "weights").get("values");
    List<String> labels =
        values.isPresent()
            ? labels(values, parameter)
            : parameter.map(Parameter::labels).orElse(List.of());
    if (labels.isEmpty()) {
      throw values.error("a choice needs values", "List them, like [steel, alu].");
    }
    return new Choice(labels, weights(setting.get("weights"), labels.size()));
  }

  /** The labels in a list or a single value, spelt as the parameter spells them. */
  static List<String> labels(Setting values, Optional<Parameter> parameter) {
    List<Setting> items = values.asList();
    if (items.size() > Choice.MAX_LABELS) {
      throw values.error(
          items.size() + " values are over the limit of " + Choice.MAX_LABELS,
          "Describe them by a number that varies, or split the study.");
    }
    List<String> labels = new ArrayList<>();
    for (Setting item : items) {
      String text = item.asText("").strip();
      if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
        throw item.error(
            "a value is empty, or holds a line break or a tab",
            "Give each as one line of text, and put null or ~ in quotes.");
      }
      labels.add(
          parameter
              .map(known -> known.text(ParameterValues.parse(known, text, item.origin())))
              .orElse(text));
    }
    boolean numeric = labels.stream().allMatch(label -> Numbers.parse(label).isPresent());
    Set<Object> seen = new HashSet<>();
    for (int k = 0; k < labels.size(); k++) {
      String label = labels.get(k);
      if (!seen.add(numeric ? (Object) (Numbers.parse(label).orElseThrow() + 0.0) : label)) {
        throw items
            .get(k)
            .error(Names.quote(label) + " is given twice", "List it once, with a larger weight.");
      }
    }
    return labels;
  }

  private static double[] weights(Setting setting, int count) {
    double[] weights = setting.asNumbers();
    if (setting.isPresent() && weights.length != count) {
      throw setting.error(
          "there are " + weights.length + " weights for " + count + " values",
          "Give one for each value, in the same order, with decimal points.");
    }
    double sum = Arrays.stream(weights).sum();
    if (Arrays.stream(weights).anyMatch(weight -> weight < 0)
        || setting.isPresent() && !(sum > 0 && Double.isFinite(sum))) {
      throw setting.error(
          "these are no weights", "Give numbers in proportion to the probabilities, like [2, 1].");
    }
    return weights;
  }
}
