package org.quantifield.study.internal.checks;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.Extremes;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.study.internal.evaluate.EntryStatistics;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.evaluate.OutputStatistics;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.logarithm.Signs;

/** Checks that no quantile of a surrogate has a sign that none of its runs has. */
public final class SignChecks {

  private SignChecks() {}

  /**
   * The finding about one output or quantity in one scenario, if there is one. It reads the runs
   * only where a quantile is in doubt.
   */
  public static List<Finding> of(
      RunSet runs, FittedStudy fitted, Scenario scenario, OutputStatistics statistics) {
    Optional<Quantity> quantity = fitted.geometry().targets().quantity(statistics.output());
    Output of = quantity.map(Quantity::of).orElse(statistics.output());
    if (fitted.of(of).isLogarithmic()
        || quantity.filter(taken -> taken.time().isPlace()).isPresent()) {
      return List.of();
    }
    Extremes means = Extremes.of(statistics.field().statistics().mean().values());
    int sign = means.max() >= -means.min() ? 1 : -1;
    // A field that starts from 0 or fades to it always ripples a little about it.
    double floor =
        (statistics.output().size() == 1 ? Thresholds.SOLVER_NOISE : Thresholds.RIPPLE)
            * Extremes.of(statistics.field().std()).max();
    double worst = Math.min(worst(statistics.field(), sign), worst(statistics.places(), sign));
    if (worst >= -floor) {
      return List.of();
    }
    Signs signs = new Signs(runs.snapshots(fitted.fit().allPoints(), of), runs.parallel());
    if (!signs.isOneSided() || signs.sign() != sign) {
      return List.of();
    }
    String side = sign > 0 ? "negative" : "positive";
    return List.of(
        Finding.of(
            "quantile-of-other-sign",
            statistics.output().name(),
            "In scenario %s a quantile of %s is %s, although no run is %s. If it cannot be %s, %s",
            scenario.name(),
            statistics.output().name(),
            Numbers.rounded(sign * worst, 3),
            side,
            side,
            signs.hasLogarithm()
                ? "fit its logarithm: set outputs.%s.transform to log.".formatted(of.name())
                : "read that as 0; more runs bring it nearer."));
  }

  /**
   * The least quantile times a sign, or 0. One that the surrogate's error cannot explain does not
   * count.
   */
  private static double worst(EntryStatistics entries, int sign) {
    double[] errors = entries.surrogateErrors();
    double worst = 0;
    for (Estimate quantile : entries.statistics().quantiles()) {
      for (int i = 0; i < quantile.values().length; i++) {
        double value = sign * quantile.values()[i];
        if (value < worst && (errors.length == 0 || -value < Thresholds.SURE_OF_SIGN * errors[i])) {
          worst = value;
        }
      }
    }
    return worst;
  }
}
