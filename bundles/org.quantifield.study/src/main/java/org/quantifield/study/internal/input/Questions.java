package org.quantifield.study.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.surrogate.internal.OutputRuns;

/**
 * What a study asks of its outputs: the keys {@code outputs}, {@code quantities} and {@code
 * limits}. The outputs and regions that they name are looked up once a run has shown them.
 *
 * @param labels the title, unit and transform of outputs and quantities, by their names as written
 */
public record Questions(
    Map<String, Setting> labels,
    List<QuantityDefinition> quantities,
    List<LimitDefinition> limits) {
  // Each quantity or limit is sampled on its own in every scenario.
  private static final int MAX_COUNT = 100;

  static Questions read(Setting root) {
    Map<String, Setting> labels = root.get("outputs").asMap();
    labels
        .values()
        .forEach(
            label -> {
              label.allow("title", "unit", "transform");
              transform(label);
              label.get("title").asText("");
              label.get("unit").asText("");
            });
    return new Questions(
        labels,
        readAll(root.get("quantities"), QuantityDefinition::read),
        readAll(root.get("limits"), LimitDefinition::read));
  }

  /** The label of one among some outputs and quantities. */
  public Optional<Setting> label(String name, List<String> names) {
    return labels.entrySet().stream()
        .filter(label -> Names.find(label.getKey(), names).equals(Optional.of(name)))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The transform in one of the labels. */
  public static OutputRuns.Transform transform(Setting label) {
    return label.get("transform").asChoice(OutputRuns.Transform.AUTO);
  }

  private static <T> List<T> readAll(Setting settings, BiFunction<String, Setting, T> reader) {
    if (settings.asMap().size() > MAX_COUNT) {
      throw settings.error(
          "there are over " + MAX_COUNT + " of these",
          "Ask for fewer; one limit covers a whole field.");
    }
    List<T> all = new ArrayList<>();
    settings
        .asMap()
        .forEach(
            (name, setting) -> {
              if (name.isBlank() || !name.matches("\\P{Cntrl}+")) {
                throw setting.error(
                    "this is no usable name", "Give it a name of letters, digits or signs.");
              }
              all.add(reader.apply(name, setting));
            });
    return all;
  }
}
