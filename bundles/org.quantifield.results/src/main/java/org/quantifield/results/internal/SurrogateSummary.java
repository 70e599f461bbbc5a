package org.quantifield.results.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;

/**
 * The surrogate and its accuracy. Errors are fractions of the standard deviation; NaN if unknown.
 *
 * @param points how many runs it was fitted to
 * @param coarsePoints how many runs of a coarse model it draws on besides
 * @param errorFrom leave-one-out, validation, none, or "no surrogate"
 * @param reused whether it was read from the results folder
 * @param choices such as the kernel or the level, by their key in the study file
 * @param history how the error fell as the design grew
 * @param outputs none if there is no surrogate
 * @param suggestions further points worth simulating, in the parameters' units
 */
public record SurrogateSummary(
    String method,
    int points,
    int coarsePoints,
    double estimatedError,
    String errorFrom,
    Stop stopped,
    boolean reused,
    Map<String, String> choices,
    List<Step> history,
    List<OfOutput> outputs,
    List<Map<String, Object>> suggestions) {
  /** Why no more runs were made. */
  public enum Stop {
    DESIGN("design", ""),
    TOLERANCE("tolerance", "the tolerance is reached"),
    MAX_SOLVES("maxSolves", "maxSolves is reached; a larger one continues from here"),
    DROPPED("dropped", "what error remains comes from the dropped parameters"),
    LIMITS("limits", "the probability of each limit is known"),
    EXHAUSTED("exhausted", "no further point is left to simulate");

    private final String key;
    private final String reason;

    Stop(String key, String reason) {
      this.key = key;
      this.reason = reason;
    }

    /** Its word in JSON. */
    public String key() {
      return key;
    }

    /** For people; empty for a design that was fixed in advance. */
    public String reason() {
      return reason;
    }
  }

  /** The error after so many simulations. */
  public record Step(int solves, double estimatedError) {}

  /**
   * The surrogate of one output.
   *
   * @param truncationErrors the relative error with 0, 1, 2, ... modes
   * @param simulated at the entry with the largest error, for runs that the surrogate did not see
   * @param predicted what it gave there
   * @param leaveOneOut each run's error when it is left out, relative to the run's norm
   * @param logarithmic whether its logarithm was fitted; the singular values and the truncation
   *     errors are then those of that
   * @param choices those of its own form; none in a fit that has one form for all outputs
   */
  public record OfOutput(
      String name,
      int rank,
      double estimatedError,
      double[] singularValues,
      double[] truncationErrors,
      double[] simulated,
      double[] predicted,
      double[] leaveOneOut,
      boolean logarithmic,
      Map<String, String> choices) {}

  /** For a command or a method that builds no surrogate from its runs. */
  public static SurrogateSummary none(String method, int points) {
    return new SurrogateSummary(
        method,
        points,
        0,
        Double.NaN,
        "no surrogate",
        Stop.DESIGN,
        false,
        Map.of(),
        List.of(),
        List.of(),
        List.of());
  }

  /** Whether there is a surrogate. */
  public boolean exists() {
    return !outputs.isEmpty();
  }

  /** The runs that it was fitted to, such as "25 runs and 360 coarse ones". */
  public String describePoints() {
    return Numbers.count(points)
        + " runs"
        + (coarsePoints > 0 ? " and " + Numbers.count(coarsePoints) + " coarse ones" : "");
  }

  /** The choices in words, with the outputs whose logarithm was fitted. */
  public List<String> describeChoices() {
    List<String> logarithmic =
        outputs.stream().filter(OfOutput::logarithmic).map(OfOutput::name).toList();
    return Stream.concat(
            logarithmic.isEmpty()
                ? Stream.empty()
                : Stream.of("logarithm of " + Names.list(logarithmic)),
            choices.entrySet().stream().map(choice -> choice.getKey() + " " + choice.getValue()))
        .toList();
  }

  /** The most modes of any output. */
  public int rank() {
    return outputs.stream().mapToInt(output -> output.rank()).max().orElse(0);
  }
}
