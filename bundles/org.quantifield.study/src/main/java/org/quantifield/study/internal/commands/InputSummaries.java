package org.quantifield.study.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.TabulatedInputs;
import org.quantifield.study.internal.input.Study;

/** Describes what a study assumes, so that its results can be read without it. */
final class InputSummaries {
  // A longer list of measurements is cut short.
  private static final int MAX_LISTED = 6;

  private InputSummaries() {}

  static List<Summary.Input> inputs(Study study) {
    List<String> assumed = study.assumedUniform();
    return study.parameters().stream()
        .map(
            parameter ->
                new Summary.Input(
                    parameter.name(),
                    number(parameter, parameter.min()),
                    number(parameter, parameter.max()),
                    distribution(study, parameter),
                    number(parameter, parameter.distribution().mean()),
                    number(parameter, parameter.distribution().std()),
                    assumed.contains(parameter.name()),
                    study.settings().get("parameters").get(parameter.name()).get("unit").asText(""),
                    Names.word(parameter.kind()),
                    parameter.labels()))
        .toList();
  }

  /** The positions of texts have no meaning. */
  private static double number(Parameter parameter, double value) {
    return parameter.isText() ? Double.NaN : value;
  }

  private static String distribution(Study study, Parameter parameter) {
    Setting given = study.settings().get("parameters").get(parameter.name());
    if (given.isMap() && given.get("distribution").isPresent()) {
      return describe(given.get("distribution"));
    }
    if (study.simulator() instanceof TabulatedInputs table
        && table.observed().contains(parameter.name())) {
      return "observed in the runs";
    }
    Distribution distribution = parameter.distribution();
    if (parameter.kind() == Parameter.Kind.CHOICE && study.simulator() instanceof TabulatedInputs) {
      return "choice, all equally likely";
    }
    return distribution instanceof Uniform
        ? "uniform"
        : distribution instanceof Normal ? "normal" : "set by the simulator";
  }

  static Map<String, ScenarioSummary.Assumptions> assumptions(Study study) {
    Map<String, ScenarioSummary.Assumptions> all = new LinkedHashMap<>();
    study
        .scenarios()
        .forEach(
            scenario ->
                all.put(
                    scenario.name(),
                    assumptions(study, study.settings().get("scenarios").get(scenario.name()))));
    return all;
  }

  private static ScenarioSummary.Assumptions assumptions(Study study, Setting scenario) {
    Map<String, String> distributions = new LinkedHashMap<>();
    scenario
        .get("distributions")
        .asMap()
        .forEach((key, value) -> distributions.put(key, describe(value)));
    if (!scenario.get("correlations").isPresent()
        && study.simulator() instanceof TabulatedInputs table) {
      return new ScenarioSummary.Assumptions(
          distributions,
          table.correlations().stream()
              .map(
                  pair ->
                      new ScenarioSummary.Correlation(
                          pair.first(), pair.second(), pair.coefficient()))
              .toList());
    }
    return new ScenarioSummary.Assumptions(
        distributions,
        scenario.get("correlations").asList().stream()
            .map(Setting::asList)
            .map(
                pair ->
                    new ScenarioSummary.Correlation(
                        pair.get(0).asText(), pair.get(1).asText(), pair.get(2).asNumber()))
            .toList());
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
            .map(item -> item.asText(""))
            .collect(Collectors.joining(" "))
        + (items.size() > MAX_LISTED ? " ..." : "");
  }
}
