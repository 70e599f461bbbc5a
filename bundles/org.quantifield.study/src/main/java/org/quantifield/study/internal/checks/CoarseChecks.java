package org.quantifield.study.internal.checks;

import java.util.List;
import org.quantifield.core.internal.Finding;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.coarse.CoarseUse;

/** Checks that a coarse model has been worth its runs. */
final class CoarseChecks {
  private CoarseChecks() {}

  /** The findings about the coarse model of a fit; none if it has no such model. */
  static List<Finding> of(RunSet runs, Fit fit) {
    Findings findings = new Findings();
    fit.coarse()
        .ifPresent(
            use -> {
              checkHelp(runs, fit, use, findings);
              if (use.role() != CoarseUse.Role.OUTGROWN && use.failed() > 0) {
                boolean failedNow = runs.solves().coarse().orElseThrow().failed() > 0;
                findings.add(
                    "failed-runs",
                    "coarse",
                    "Failed runs of the coarse model were left out, so the surrogate is less accurate where they lie. %s",
                    failedNow
                        ? runs.coarse().orElseThrow().failures()
                        : "The command run tries them again.");
              }
            });
    return findings.list();
  }

  private static void checkHelp(RunSet runs, Fit fit, CoarseUse use, Findings findings) {
    int fine = use.pairing().fine().size();
    if (use.role() == CoarseUse.Role.OUTGROWN) {
      runs.parallel()
          .progress()
          .note(
              "From "
                  + fine
                  + " fine runs on, the coarse model added nothing, so the surrogate rests on the fine runs alone.");
    } else if (use.role() == CoarseUse.Role.SET_ASIDE) {
      findings.add(
          "coarse-set-aside",
          "",
          "The coarse model was set aside: its %d runs did not help to predict the %d fine ones. The result rests on fine runs alone."
              + " Check that both models take the parameters alike, make the coarse one finer, or remove the key coarse.",
          use.pairing().coarse().size(),
          fine);
    }
    for (int k = 0; k < use.lifts().size(); k++) {
      if (!use.lifts().get(k).helped()
          && !(fit.outputs().get(k).accuracy().error() < Thresholds.NEEDS_NO_COARSE)) {
        String name = runs.outputs().get(k).name();
        findings.add(
            "coarse-set-aside",
            name,
            "The coarse model does not help with %s, whose surrogate rests on the %d fine runs alone."
                + " Make the coarse model resolve it, or raise method.maxSolves.",
            name,
            fine);
      }
    }
  }
}
