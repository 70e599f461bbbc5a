package org.quantifield.study.internal.limits;

import java.util.List;
import java.util.Map;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Spot;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.study.internal.evaluate.OutputStatistics;
import org.quantifield.study.internal.input.LimitDefinition;
import org.quantifield.study.internal.peaks.SurrogateLimitState;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.Regions;

/**
 * The answer to one limit in one scenario.
 *
 * @param failedNearby the failed runs that lie near or beyond the limit, in the parameters' units
 * @param unreached the parameters along which the runs stop too early for the verdict "met"
 * @param unmodelled runs that exceed the limit where the surrogate does not, one for each mode
 * @param lost the samples that count as possible failures, since they have no result
 */
public record LimitAnswer(
    LimitSummary summary,
    List<Map<String, Object>> failedNearby,
    List<String> unreached,
    List<Map<String, Object>> unmodelled,
    int lost) {
  /** The verdict of an interval, which is undecided if the interval is unknown. */
  static LimitSummary.Verdict verdict(double allowed, double low, double high) {
    if (Double.isNaN(allowed)) {
      return LimitSummary.Verdict.NONE;
    }
    return high <= allowed
        ? LimitSummary.Verdict.MET
        : low > allowed ? LimitSummary.Verdict.MISSED : LimitSummary.Verdict.UNDECIDED;
  }

  /** The {@link LimitSummary#curve} of a limit, from its excess in some samples. */
  static PointStatistics.Density curve(Limit limit, double[] excess) {
    Limit.Side side = limit.sides().size() == 1 ? limit.sides().get(0) : new Limit.Side(1, 0);
    return OutputStatistics.density(Curve.of(side.level(), Dense.scaled(side.sign(), excess)));
  }

  static LimitSummary.Condition condition(Limit limit) {
    LimitDefinition definition = limit.definition();
    return new LimitSummary.Condition(
        limit.subject(),
        definition.above(),
        definition.below(),
        limit.region(),
        definition.allowed());
  }

  /**
   * Where and when an entry of a limit's output lies; nowhere for a sum. A node on the edge of the
   * limit's region counts for it.
   */
  static Spot spot(Geometry geometry, Limit limit, SurrogateLimitState.Entry entry) {
    Spot spot = new Regions(geometry).spot(entry.output(), entry.index());
    return limit.region().isEmpty() || spot.at().length == 0 ? spot : spot.in(limit.region());
  }
}
