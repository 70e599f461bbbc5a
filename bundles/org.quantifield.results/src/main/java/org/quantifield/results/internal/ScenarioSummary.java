package org.quantifield.results.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The statistics of one scenario, without the fields.
 *
 * @param files those that hold its fields, relative to the results folder
 * @param maps what the fields in those files hold; none in a summary of version 0.1.0
 */
public record ScenarioSummary(
    String name,
    List<OutputSummary> outputs,
    List<String> files,
    List<FieldName> maps,
    List<LimitSummary> limits) {
  /** The limit of a name. */
  public Optional<LimitSummary> limit(String called) {
    return limits.stream().filter(limit -> limit.name().equals(called)).findFirst();
  }

  /** The output or quantity of a name. */
  public Optional<OutputSummary> output(String called) {
    return outputs.stream().filter(output -> output.name().equals(called)).findFirst();
  }

  /**
   * How a scenario differs from the parameters' distributions.
   *
   * @param distributions in words, by the names and patterns that the scenario changes
   */
  public record Assumptions(Map<String, String> distributions, List<Correlation> correlations) {}

  /** The rank correlation of two parameters. */
  public record Correlation(String first, String second, double coefficient) {}
}
