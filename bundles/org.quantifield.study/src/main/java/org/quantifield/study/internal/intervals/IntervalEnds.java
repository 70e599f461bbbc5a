package org.quantifield.study.internal.intervals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.results.internal.Statistic;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * The 90 % interval of one statistic at each of some entries; NaN where it is not known.
 *
 * @param extrapolated the entries at which the statistic rests on a region beyond all runs
 */
public record IntervalEnds(double[] low, double[] high, BitSet extrapolated) {
  /** The normal distribution's factor for 90 %. */
  public static final double NORMAL = 1.645;

  /** Student's, for a standard error from the eight sets of samples. */
  public static final double STUDENT = 1.895;

  // No statistic is known better than this share of itself, because of rounding.
  private static final double ROUNDING = 1e-12;

  /** Unknown at so many entries. */
  public static IntervalEnds unknown(int size) {
    double[] none = new double[size];
    Arrays.fill(none, Double.NaN);
    return new IntervalEnds(none, none.clone(), new BitSet());
  }

  /**
   * About some values, from their sampling errors and the surrogate's, within what the statistic
   * can be.
   */
  public static IntervalEnds about(
      Statistic statistic, Estimate estimate, IntToDoubleFunction surrogateError) {
    boolean share = statistic.kind().group() == Statistic.Group.SOBOL;
    double least = share || statistic.equals(Statistic.STD) ? 0 : Double.NEGATIVE_INFINITY;
    IntervalEnds bounds = unknown(estimate.values().length);
    for (int i = 0; i < bounds.low.length; i++) {
      double value = estimate.values()[i];
      double sampling = STUDENT * estimate.errors()[i];
      double surrogate = NORMAL * surrogateError.applyAsDouble(i);
      double half =
          Math.sqrt(sampling * sampling + surrogate * surrogate) + ROUNDING * Math.abs(value);
      bounds.low[i] = Math.max(least, value - half);
      bounds.high[i] = share ? Math.min(1, value + half) : value + half;
    }
    return bounds;
  }

  /** Sets one entry to a probability, in its estimate too. */
  public void set(int entry, FailureProbability probability, Estimate estimate) {
    estimate.values()[entry] = probability.value();
    low[entry] = probability.low();
    high[entry] = probability.high();
  }

  /**
   * Moves the ends about values that cannot change their sign, so that they lie a factor from them.
   */
  public void keepSign(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0) {
        low[i] = values[i] * Exponentials.exp((low[i] - values[i]) / values[i]);
        high[i] = values[i] * Exponentials.exp((high[i] - values[i]) / values[i]);
      }
    }
  }
}
