package org.quantifield.report.internal.results;

import java.util.List;
import java.util.Map;

/**
 * The surrogate and its accuracy. Errors are fractions of the standard deviation; NaN if unknown.
 *
 * @param errorFrom leave-one-out, validation, none, or "no surrogate"
 * @param choices such as the kernel or the level
 * @param history how the error fell as the design grew
 * @param outputs none for the method sampling
 */
public record SurrogateSummary(
    String method,
    int points,
    double estimatedError,
    String errorFrom,
    Map<String, String> choices,
    List<Step> history,
    List<OfOutput> outputs) {
  private static final List<String> CHOICES =
      List.of("kernel", "trend", "shape", "metric", "rule", "level");

  /** The error after so many simulations. */
  public record Step(int solves, double estimatedError) {}

  /**
   * The surrogate of one output.
   *
   * @param truncationErrors the relative error with 0, 1, 2, ... modes
   * @param simulated at the entry with the largest error, for runs that the surrogate did not see
   * @param predicted what it gave there
   */
  public record OfOutput(
      String name,
      int rank,
      double estimatedError,
      double[] singularValues,
      double[] truncationErrors,
      double[] simulated,
      double[] predicted) {}

  static SurrogateSummary of(JsonValue json) {
    Map<String, String> choices = json.map(JsonValue::text);
    choices.keySet().retainAll(CHOICES);
    return new SurrogateSummary(
        json.text("method"),
        json.integer("points"),
        json.number("estimatedError"),
        json.text("errorFrom"),
        choices,
        json.get("history").items().stream()
            .map(own -> new Step(own.integer("solves"), own.number("estimatedError")))
            .toList(),
        json.get("outputs")
            .list(
                (name, own) ->
                    new OfOutput(
                        name,
                        own.integer("rank"),
                        own.number("estimatedError"),
                        own.numbers("singularValues"),
                        own.numbers("truncationErrors"),
                        own.numbers("simulated"),
                        own.numbers("predicted"))));
  }
}
