package org.quantifield.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.simulation.Parameter;
import org.quantifield.ui.internal.yaml.YamlText;

/** The rows of one distribution. */
public final class DistributionRows {
  /** The numbers that a new distribution starts from. */
  private record Start(double min, double max, double mean, double std) {
    String keys(String type) {
      String moments = "mean: " + round(mean) + ", std: " + round(std);
      String bounds = "min: " + round(min) + ", max: " + round(max);
      return switch (type) {
        case "uniform" -> bounds;
        // Bounds at or below zero have no logarithm, so these start from three decades.
        case "log-uniform" ->
            min > 0
                ? "min: " + Numbers.rounded(min, 4) + ", max: " + Numbers.rounded(max, 4)
                : "min: 0.001, max: 1";
        case "integer" -> "min: " + (long) Math.floor(min) + ", max: " + (long) Math.ceil(max);
        case "choice" -> "values: [" + round(min) + ", " + round(max) + "]";
        case "truncated-normal" -> moments + ", " + bounds;
        case "triangular" -> "mode: " + round(min / 2 + max / 2) + ", " + bounds;
        case "beta" -> "alpha: 2, beta: 2, " + bounds;
        case "weibull" -> "shape: 5, scale: " + round(mean);
        case "exponential" -> "mean: " + round(mean);
        case "empirical" -> "values: [" + round(min) + ", " + round(mean) + ", " + round(max) + "]";
        default -> moments;
      };
    }

    private String round(double value) {
      return DistributionRows.round(value, max - min);
    }
  }

  private static final Map<String, List<String>> KEYS = new LinkedHashMap<>();

  static {
    KEYS.put("uniform", List.of("min", "max"));
    KEYS.put("log-uniform", List.of("min", "max"));
    KEYS.put("normal", List.of("mean", "std"));
    KEYS.put("truncated-normal", List.of("mean", "std", "min", "max"));
    KEYS.put("lognormal", List.of("mean", "std"));
    KEYS.put("triangular", List.of("min", "mode", "max"));
    KEYS.put("beta", List.of("alpha", "beta", "min", "max"));
    KEYS.put("gamma", List.of("mean", "std"));
    KEYS.put("weibull", List.of("shape", "scale"));
    KEYS.put("gumbel", List.of("mean", "std"));
    KEYS.put("exponential", List.of("mean"));
    KEYS.put("empirical", List.of("values", "file", "column"));
    KEYS.put("integer", List.of("min", "max"));
    KEYS.put("choice", List.of("values", "weights"));
  }

  private DistributionRows() {}

  /** A value to about a thousandth of a range's width, however far it lies from zero. */
  public static String round(double value, double width) {
    double far = Math.max(1, Math.abs(value) / width);
    return Numbers.rounded(Math.abs(value) < 1e-9 * width ? 0 : value, 4 + (int) Math.log10(far));
  }

  /** A distribution of a type that resembles the parameter's own, as YAML. */
  public static String initial(String type, Parameter like) {
    if (type.equals("choice") && !like.labels().isEmpty()) {
      return like.labels().stream()
          .map(YamlWords::text)
          .collect(Collectors.joining(", ", "{type: choice, values: [", "]}"));
    }
    Start start =
        new Start(like.min(), like.max(), like.distribution().mean(), like.distribution().std());
    return "{type: " + YamlWords.text(type) + ", " + start.keys(type) + "}";
  }

  /** The type with which a scenario starts to change a parameter; it can take all its values. */
  public static String suitedTo(Parameter parameter) {
    return switch (parameter.kind()) {
      case REAL -> "normal";
      case LOGARITHMIC -> "log-uniform";
      case INTEGER -> "integer";
      case CHOICE -> "choice";
    };
  }

  /**
   * Adds the rows of the distribution under a key.
   *
   * @param absent the choice that stands for no such key
   */
  public static void add(Form parent, String key, String label, String absent, Parameter like) {
    if (parent.get(key).isPresent() && !parent.get(key).isMap()) {
      parent.list(key, label, absent, "The values that it takes, parted by commas");
      return;
    }
    add(
        parent,
        key,
        label,
        absent,
        (text, type) ->
            type.isEmpty()
                ? text.remove(parent.path(key))
                : text.set(parent.path(key), initial(type.get(), like)));
  }

  /** The same, with another change for a new type, which is empty for the absent one. */
  public static void add(
      Form parent,
      String key,
      String label,
      String absent,
      BiFunction<YamlText, Optional<String>, YamlText> retype) {
    Form form = parent.at(key);
    String type = form.shown("type", absent);
    form.add(
        FormRow.choice(
            form.id("type"),
            label,
            "The distribution's family",
            Stream.concat(Stream.of(absent), KEYS.keySet().stream()).toList(),
            type,
            chosen ->
                form.edit(
                    text ->
                        retype.apply(
                            text, Optional.of(chosen).filter(word -> !word.equals(absent))))));
    for (String setting : KEYS.getOrDefault(type.toLowerCase(Locale.ROOT), List.of())) {
      String name = Form.INDENT + Character.toUpperCase(setting.charAt(0)) + setting.substring(1);
      switch (setting) {
        case "values" -> form.list(setting, name, "", "Parted by commas");
        case "weights" -> form.list(setting, name, "all alike", "One for each value");
        case "min", "max" -> form.value(setting, name, "the range's", "");
        case "std" -> form.value(setting, Form.INDENT + "Std. deviation", "", "");
        default -> form.value(setting, name, "", "");
      }
    }
    form.rest();
  }
}
