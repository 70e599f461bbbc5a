package org.quantifield.study.internal.result;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Json;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.input.Study;

/** The JSON form of what a study assumes, so that its results can be read without it. */
final class InputJson {
  private static final int MAX_LISTED = 6;

  private InputJson() {}

  /** The keys simulator, inputs and assumptions. */
  static Json of(Study study) {
    Json inputs = new Json();
    for (Parameter parameter : study.parameters()) {
      Distribution own = parameter.distribution();
      Setting given = study.settings().get("parameters").get(parameter.name());
      boolean written = given.isMap() && given.get("distribution").isPresent();
      inputs.put(
          parameter.name(),
          new Json()
              .put("min", parameter.min())
              .put("max", parameter.max())
              .put(
                  "distribution",
                  written
                      ? describe(given.get("distribution"))
                      : own instanceof Uniform
                          ? "uniform"
                          : own instanceof Normal ? "normal" : "set by the simulator")
              .put("mean", own.mean())
              .put("std", own.std()));
    }
    Json assumptions = new Json();
    study
        .scenarios()
        .forEach(
            own ->
                assumptions.put(
                    own.name(), scenario(study.settings().get("scenarios").get(own.name()))));
    return new Json()
        .put("simulator", study.settings().get("simulator").get("type").asText(""))
        .put("inputs", inputs)
        .put("assumptions", assumptions);
  }

  private static Json scenario(Setting setting) {
    Json distributions = new Json();
    setting
        .get("distributions")
        .asMap()
        .forEach((key, own) -> distributions.put(key, describe(own)));
    List<Json> correlations =
        setting.get("correlations").asList().stream()
            .map(Setting::asList)
            .map(
                own ->
                    new Json()
                        .put("first", own.get(0).asText())
                        .put("second", own.get(1).asText())
                        .put("coefficient", own.get(2).asNumber()))
            .toList();
    return new Json().put("distributions", distributions).put("correlations", correlations);
  }

  /** A distribution as the user wrote it, such as "normal, mean 52, std 2". */
  private static String describe(Setting setting) {
    if (!setting.isMap()) {
      return words(setting);
    }
    StringJoiner text = new StringJoiner(", ").add(setting.get("type").asText(""));
    setting.without("type").asMap().forEach((key, value) -> text.add(key + " " + words(value)));
    return text.toString();
  }

  private static String words(Setting value) {
    List<Setting> items = value.asList();
    return items.stream()
            .limit(MAX_LISTED)
            .map(own -> own.asText(""))
            .collect(Collectors.joining(" "))
        + (items.size() > MAX_LISTED ? " ..." : "");
  }
}
