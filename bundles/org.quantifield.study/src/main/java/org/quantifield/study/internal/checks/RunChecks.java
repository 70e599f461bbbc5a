package org.quantifield.study.internal.checks;

import java.util.List;
import org.quantifield.core.internal.Finding;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.runs.RunSet;

/** Checks that no run is missing from a result. */
public final class RunChecks {
  private RunChecks() {}

  /** The finding about the runs that have failed in this command, if any has. */
  public static List<Finding> of(RunSet runs) {
    return runs.solves().failed() == 0
        ? List.of()
        : List.of(
            Finding.of(
                "failed-runs",
                "",
                "Failed runs were left out, which can bias the statistics: failures are often the extreme cases. %s",
                runs.failures()));
  }

  /**
   * The findings about entries of {@code leaveOut} that did nothing, once a design has been gone
   * through.
   */
  public static List<Finding> ofLeaveOut(RunSet runs) {
    return runs.idleLeaveOuts().stream()
        .map(
            entry ->
                Finding.of(
                    "nothing-left-out",
                    "",
                    "%s: no run has these values, so leaveOut leaves none out. Copy them with all their digits.",
                    entry.origin()))
        .toList();
  }

  /** The finding about the runs that have failed, or else about those that a stored fit lacks. */
  public static List<Finding> of(RunSet runs, Fit fit) {
    return fit.failed().isEmpty() || runs.solves().failed() > 0
        ? of(runs)
        : List.of(
            Finding.of(
                "failed-runs",
                "",
                "The surrogate lacks %d failed runs, which can bias it. The command run tries them again.",
                fit.failed().size()));
  }
}
