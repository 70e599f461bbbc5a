package org.quantifield.report.internal.section;

import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.page.Cell;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.conclusion.Phrases;
import org.quantifield.results.internal.conclusion.Statement;

/** What tables say of a limit. */
final class LimitCells {
  private LimitCells() {}

  /** Such as "Temperature above 90 °C in chip; allowed is 0.001". */
  static String condition(Summary summary, LimitSummary.Condition condition) {
    return condition.describe(summary.label(condition.of()))
        + (Double.isNaN(condition.allowed())
            ? ""
            : "; allowed is " + Numbers.exact(condition.allowed()));
  }

  /** The verdict, and the probability with its interval. */
  static Cell probability(LimitSummary limit) {
    String text =
        limit.probability().asProbability()
            + (limit.probability().extrapolated() ? ", extrapolated" : "");
    return limit.verdict() == LimitSummary.Verdict.NONE
        ? new Cell.Text(text)
        : new Cell.Badge(Statement.Tone.of(limit.verdict()), Names.word(limit.verdict()), text);
  }

  static String blame(LimitSummary limit) {
    return String.join(", ", Phrases.leading(limit.drivers()));
  }
}
