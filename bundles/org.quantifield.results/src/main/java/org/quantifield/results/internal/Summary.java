package org.quantifield.results.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.internal.Finding;

/**
 * What a run, or screening alone, has found: the content of summary.json. Numbers that are not
 * known are NaN.
 *
 * @param nodes 0 without a mesh
 * @param simulator its type
 * @param groupedInputs the inputs if each random field counts as one; none without such a field
 * @param labels of the outputs that have any
 * @param assumptions of each scenario of the study, by its name
 * @param scenarios none after screening alone
 * @param seconds the time of each phase
 */
public record Summary(
    String title,
    int nodes,
    String simulator,
    Solves solves,
    List<Input> inputs,
    List<String> groupedInputs,
    Map<String, Label> labels,
    Map<String, ScenarioSummary.Assumptions> assumptions,
    Optional<ScreeningSummary> screening,
    SurrogateSummary surrogate,
    List<ScenarioSummary> scenarios,
    Map<String, Double> seconds,
    List<Finding> findings) {
  /**
   * A parameter, its range, and in words the distribution that holds unless a scenario differs.
   *
   * @param assumed whether it has that distribution only because the study gives none
   * @param kind real, logarithmic, integer or choice
   * @param values the labels of a choice. If they are texts, range, mean and std are NaN
   */
  public record Input(
      String name,
      double min,
      double max,
      String distribution,
      double mean,
      double std,
      boolean assumed,
      String unit,
      String kind,
      List<String> values) {
    public boolean isChoice() {
      return kind.equals("choice");
    }

    public boolean isLogarithmic() {
      return kind.equals("logarithmic");
    }
  }

  /**
   * What people call an output, and its unit. Either may be empty.
   *
   * @param source for a quantity, the output that it is taken from; else empty
   */
  public record Label(String title, String unit, String source) {
    public static final Label NONE = new Label("", "");

    /** That of anything but a quantity. */
    public Label(String title, String unit) {
      this(title, unit, "");
    }

    /** The title, or else the output's name. */
    public String titleOr(String name) {
      return title.isEmpty() ? name : title;
    }

    /** The same with the unit in brackets. */
    public String heading(String name) {
      return titleOr(name) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** A number with the unit. */
    public String withUnit(String number) {
      return unit.isEmpty() ? number : number + " " + unit;
    }
  }

  /** The label of an output. */
  public Label label(String output) {
    return labels.getOrDefault(output, Label.NONE);
  }

  /** The names of the parameters. */
  public List<String> parameters() {
    return inputs.stream().map(Input::name).toList();
  }

  /** The names of the outputs; none after screening alone. */
  public List<String> outputs() {
    return scenarios.stream()
        .limit(1)
        .flatMap(scenario -> scenario.outputs().stream())
        .map(output -> output.name())
        .toList();
  }

  /** What a scenario assumes beyond the parameters' distributions. */
  public ScenarioSummary.Assumptions assumptions(ScenarioSummary scenario) {
    return assumptions.getOrDefault(
        scenario.name(), new ScenarioSummary.Assumptions(Map.of(), List.of()));
  }

  /** The message of each finding. */
  public List<String> warnings() {
    return Finding.messages(findings);
  }
}
