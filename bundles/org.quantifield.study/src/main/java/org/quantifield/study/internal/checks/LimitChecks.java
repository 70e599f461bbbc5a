package org.quantifield.study.internal.checks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.limits.LimitAnswer;

/** Checks that the probability of a limit rests on runs, and is known well enough. */
public final class LimitChecks {
  private LimitChecks() {}

  /**
   * The findings about one limit in one scenario.
   *
   * @param settled whether the method has stopped because all limits were known
   */
  public static List<Finding> of(
      Study study, Scenario scenario, LimitAnswer answer, boolean settled) {
    Findings findings = new Findings();
    LimitSummary limit = answer.summary();
    PointStatistics.Value probability = limit.probability();
    String opening =
        (study.scenarios().size() > 1
                ? "In scenario " + scenario.name() + ", the limit "
                : "The limit ")
            + limit.name();
    boolean decided =
        limit.verdict() == LimitSummary.Verdict.MET
            || limit.verdict() == LimitSummary.Verdict.MISSED;
    if (!answer.failedNearby().isEmpty()) {
      findings.add(
          "failed-run-near-limit",
          limit.name(),
          "%s is near or exceeded where runs have failed, so their failure may be that of the part: %s. The command status shows why they failed; remove the cause, or let the solver write a value beyond the limit there.",
          opening,
          named(answer.failedNearby()));
    }
    if (!answer.unmodelled().isEmpty()) {
      findings.add(
          "unmodelled-failure",
          limit.name(),
          "%s is exceeded in runs where the surrogate stays within it, so its probability rests on those runs and is rough: %s. Correct them if they are wrong. If the response jumps there, put the limit on the smooth quantity that triggers the jump.",
          opening,
          named(answer.unmodelled()));
    }
    if (!answer.unreached().isEmpty()) {
      findings.add(
          "extrapolated-probability",
          limit.name(),
          "%s is met on the surrogate, but no run has a result as far out as a failure of the allowed probability would lie, along %s. So it stays undecided. %s",
          opening,
          Names.list(answer.unreached()),
          settled
              ? "The runs there have failed; remove the cause, or truncate the distributions."
              : remedy(study));
    } else if (probability.extrapolated()
        && !settled
        && limit.verdict() != LimitSummary.Verdict.MET) {
      findings.add(
          "extrapolated-probability",
          limit.name(),
          "%s is exceeded, if at all, only beyond all runs, so its probability rests on extrapolation. %s",
          opening,
          remedy(study));
    } else if (!decided && !settled && isWide(limit)) {
      findings.add(
          "uncertain-probability",
          limit.name(),
          "%s has an uncertain probability, %s. %s",
          opening,
          probability.asProbability(),
          answer.lost() > 0
              ? "The "
                  + answer.lost()
                  + " runs without a result count as possible failures; the command status shows why they failed."
              : remedy(study));
    }
    return findings.list();
  }

  private static String named(List<Map<String, Object>> runs) {
    int more = runs.size() - Thresholds.NAMED_RUNS;
    return runs.stream()
            .limit(Thresholds.NAMED_RUNS)
            .map(LimitSummary::describe)
            .collect(Collectors.joining("; "))
        + (more > 0 ? "; and " + more + " more" : "");
  }

  private static boolean isWide(LimitSummary limit) {
    PointStatistics.Value probability = limit.probability();
    return probability.hasInterval()
        && (limit.verdict() == LimitSummary.Verdict.UNDECIDED
            || probability.high() - probability.low()
                    > Thresholds.WIDE_PROBABILITY * probability.value()
                && probability.high() > Thresholds.NEGLIGIBLE_PROBABILITY);
  }

  private static String remedy(Study study) {
    if (study.method().pursuesLimits()) {
      return "A larger method.maxSolves continues from the stored runs.";
    }
    if (!study.method().canAddRuns()) {
      return "Add the runs in suggested-runs.csv.";
    }
    return "Use the method auto"
        + (study.screening().reduces() ? " with all parameters kept" : "")
        + ", which places runs where they decide the probability.";
  }
}
