package org.quantifield.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.simulation.Parameter;

/** The rows of one distribution. */
public final class DistributionRows {
  /** The numbers that a new distribution starts from. */
  private record Start(double min, double max, double mean, double std) {
    String keys(String type) {
      String moments = "mean: " + round(mean) + ", std: " + round(std);
      String bounds = "min: " + round(min) + ", max: " + round(max);
      return switch (type) {
        case "uniform" -> bounds;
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
  }

  private DistributionRows() {}

  /** A value to about a thousandth of a range's width, however far it lies from zero. */
  public static String round(double value, double width) {
    double far = Math.max(1, Math.abs(value) / width);
    return Numbers.rounded(Math.abs(value) < 1e-9 * width ? 0 : value, 4 + (int) Math.log10(far));
  }

  /** A distribution of a type that resembles the parameter's own, as YAML. */
  public static String initial(String type, Parameter like) {
    Start start =
        new Start(like.min(), like.max(), like.distribution().mean(), like.distribution().std());
    return "{type: " + YamlWords.text(type) + ", " + start.keys(type) + "}";
  }

  /**
   * Adds the rows of the distribution under a key.
   *
   * @param absent the choice that stands for no such key
   */
  public static void add(Form parent, String key, String label, String absent, Parameter like) {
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
                        chosen.equals(absent)
                            ? text.remove(parent.path(key))
                            : text.set(parent.path(key), initial(chosen, like)))));
    for (String setting : KEYS.getOrDefault(type.toLowerCase(Locale.ROOT), List.of())) {
      boolean bound = setting.equals("min") || setting.equals("max");
      form.value(
          setting,
          "    " + setting,
          bound ? "the range's" : "",
          setting.equals("std") ? "The standard deviation" : "");
    }
    form.rest();
  }
}
