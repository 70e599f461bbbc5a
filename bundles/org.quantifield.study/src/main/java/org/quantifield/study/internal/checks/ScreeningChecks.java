package org.quantifield.study.internal.checks;

import java.util.List;
import org.quantifield.core.internal.Finding;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.study.internal.fit.Screening;

/** Checks that the parameters which screening has dropped do not matter. */
public final class ScreeningChecks {
  private ScreeningChecks() {}

  /** The findings about one screening. */
  public static List<Finding> of(Screening screening) {
    Findings findings = new Findings();
    Sensitivities measures = screening.measures();
    double lost = 0;
    for (int j : screening.reduction().dropped()) {
      String name = screening.names().get(j);
      lost = Math.hypot(lost, measures.first()[j]);
      if (measures.isNonlinear(j)
          && measures.second()[j] > Thresholds.MARKED_CURVATURE * measures.largestFirst()) {
        findings.add(
            "dropped-curvature",
            name,
            "%s was dropped for its small slope, but it curves the response markedly. Keep more parameters.",
            name);
      }
    }
    double share = lost / Dense.norm(measures.first());
    if (!screening.reduction().linear() && share > Thresholds.POOR) {
      findings.add(
          "dropped-variance",
          "",
          "The parameters that screening has fixed cause %s of the standard deviation, so the surrogate is"
              + " poor. Keep more, or use 'dropped: linear'.",
          Findings.percent(share));
    }
    return findings.list();
  }
}
