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

  /** The same, or else the finding about those that a stored fit lacks. */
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
