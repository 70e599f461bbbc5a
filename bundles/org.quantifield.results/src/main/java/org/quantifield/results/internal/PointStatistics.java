package org.quantifield.results.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.internal.Numbers;

/**
 * How an output scatters at one place.
 *
 * @param values the mean, the standard deviation, the quantiles and limits in rising order, and any
 *     Sobol indices, which are NaN where the output does not vary
 * @param surrogateError the RMS error of predictions here, in the output's units; NaN if unknown
 */
public record PointStatistics(Map<Statistic, Value> values, double surrogateError, Density curve) {
  // A sentence gives a value to this share of the standard deviation at best, or of itself where
  // the output spans decades.
  private static final double FINEST = 0.05;

  /**
   * One statistic, with its standard error due to sampling and its 90 % interval, whose ends are
   * NaN if the design gives no error estimate.
   *
   * @param extrapolated whether it is a probability that rests on a region beyond all runs
   */
  public record Value(
      double value, double samplingError, double low, double high, boolean extrapolated) {
    /** That of a statistic which does not exist. */
    public static final Value UNDEFINED =
        new Value(Double.NaN, Double.NaN, Double.NaN, Double.NaN, false);

    // No smaller probability is searched for.
    private static final double LEAST_BOUND = 1e-12;

    /** Whether the interval is known. */
    public boolean hasInterval() {
      return !Double.isNaN(low) && !Double.isNaN(high);
    }

    /** Whether this probability says only that the true one is smaller. */
    public boolean isBound() {
      return value > 0 && (low == 0 && value == high || value <= LEAST_BOUND);
    }

    /** For people, with the digits that the interval supports. */
    public String describe(Statistic statistic) {
      if (!Double.isFinite(value)) {
        return "-";
      }
      if (statistic.kind() == Statistic.Kind.EXCEEDANCE) {
        return asProbability() + (extrapolated ? " *" : "");
      }
      return hasInterval()
          ? Digits.withError(value, Math.max(high - value, value - low))
          : Numbers.rounded(value, 5);
    }

    /** The same for a probability. */
    public String asProbability() {
      return isBound()
          ? "< " + Digits.bound(value)
          : hasInterval() && value > 0
              ? Digits.probability(value, low, high)
              : Numbers.rounded(value, 3);
    }
  }

  /** The density and the distribution function at some values; empty if the output is constant. */
  public record Density(double[] values, double[] density, double[] cumulative) {
    /** That of a constant, or one that is not known. */
    public static final Density NONE = new Density(new double[0], new double[0], new double[0]);

    /** Whether its values rise by a factor, and not by a step. */
    public boolean isLogarithmic() {
      int last = values.length - 1;
      return last > 1
          && values[0] > 0
          && values[last] - values[last - 1] > 100 * (values[1] - values[0])
          && values[last] > 100 * values[0];
    }

    public boolean isEmpty() {
      return values.length == 0;
    }
  }

  /** The Sobol indices of one input. */
  public record Share(String parameter, double first, double total) {}

  /** One of the {@link #values}; NaN if it was not computed. */
  public double get(Statistic statistic) {
    return values.containsKey(statistic) ? values.get(statistic).value() : Double.NaN;
  }

  /** The same statistics for a place where the output has no value: all are NaN. */
  public PointStatistics undefined() {
    Map<Statistic, Value> none = new LinkedHashMap<>();
    values.keySet().forEach(statistic -> none.put(statistic, Value.UNDEFINED));
    return new PointStatistics(none, Double.NaN, Density.NONE);
  }

  /** The mean. */
  public double mean() {
    return get(Statistic.MEAN);
  }

  /** The standard deviation. */
  public double std() {
    return get(Statistic.STD);
  }

  /** The statistics of one kind that were computed. */
  public List<Statistic> statistics(Statistic.Kind kind) {
    return values.keySet().stream().filter(statistic -> statistic.kind() == kind).toList();
  }

  /** The lowest and the highest of the quantiles that were computed. */
  public List<Statistic> outerQuantiles() {
    List<Statistic> all = statistics(Statistic.Kind.QUANTILE);
    return all.size() <= 2 ? all : List.of(all.get(0), all.get(all.size() - 1));
  }

  /** Whether its statistics have intervals. */
  public boolean hasIntervals() {
    return values.values().stream().anyMatch(Value::hasInterval);
  }

  /** The total Sobol index of each input. */
  public Map<String, Double> totalIndices() {
    Map<String, Double> totals = new LinkedHashMap<>();
    sobol().forEach(share -> totals.put(share.parameter(), share.total()));
    return totals;
  }

  /** The statistics that were computed, but for the Sobol indices. */
  public List<Statistic> tabulated() {
    return values.keySet().stream()
        .filter(statistic -> statistic.kind().group() == Statistic.Group.STATISTICS)
        .toList();
  }

  /** One of the {@link #values} for people. */
  public String describe(Statistic statistic) {
    return values.getOrDefault(statistic, Value.UNDEFINED).describe(statistic);
  }

  /** The same for a sentence: without the interval, and with no digit that the scatter drowns. */
  public String brief(Statistic statistic) {
    return Digits.rounded(
        get(statistic),
        Math.max(
            halfWidth(statistic),
            FINEST * (curve.isLogarithmic() ? Math.min(std(), get(statistic)) : std())));
  }

  /** How far the interval of a statistic reaches from its value; 0 if it has none. */
  public double halfWidth(Statistic statistic) {
    Value known = values.getOrDefault(statistic, Value.UNDEFINED);
    return known.hasInterval() ? Math.max(known.high - known.value, known.value - known.low) : 0;
  }

  /** The first-order or the total Sobol index of an input, which may be a whole random field. */
  public Statistic sobolIndex(String input, boolean total) {
    boolean grouped = !statistics(Statistic.Kind.GROUPED_TOTAL).isEmpty();
    return (total
            ? grouped ? Statistic.Kind.GROUPED_TOTAL : Statistic.Kind.SOBOL_TOTAL
            : grouped ? Statistic.Kind.GROUPED_FIRST : Statistic.Kind.SOBOL_FIRST)
        .of(input);
  }

  /** A share for each input; none if they were not computed, or the output does not vary. */
  public List<Share> sobol() {
    return statistics(sobolIndex("", true).kind()).stream()
        .map(
            total ->
                new Share(total.argument(), get(sobolIndex(total.argument(), false)), get(total)))
        .filter(share -> !Double.isNaN(share.total()))
        .toList();
  }
}
