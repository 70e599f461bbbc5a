package org.quantifield.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;

/**
 * How one output scatters at one place in one scenario. Immutable. Asking for a statistic that the
 * study did not compute is an {@link IllegalArgumentException}.
 */
public final class Statistics {
  private final List<String> parameters;
  private final Place place;
  private final PointStatistics point;

  Statistics(List<String> parameters, OutputSummary.AtPlace at) {
    this.parameters = parameters;
    place = at.place();
    point = at.statistics();
  }

  /** The probe's coordinates as the study gives them; none for an output without a mesh. */
  public double[] at() {
    return place.at().clone();
  }

  /**
   * The time, if the output is a history.
   *
   * @since 0.2
   */
  public OptionalDouble time() {
    return place.hasTime() ? OptionalDouble.of(place.time()) : OptionalDouble.empty();
  }

  /** The mean. */
  public double mean() {
    return point.mean();
  }

  /** The standard deviation. */
  public double std() {
    return point.std();
  }

  /** The value that is not exceeded with a probability among {@code statistics.quantiles}. */
  public double quantile(double probability) {
    return point.get(level("quantile", Statistic.Kind.QUANTILE, probability));
  }

  /**
   * The probability of exceeding a limit among {@code statistics.exceedance}. One that is too small
   * to be found is given as an upper bound.
   */
  public double exceedance(double limit) {
    return point.get(level("exceedance limit", Statistic.Kind.EXCEEDANCE, limit));
  }

  /**
   * The share of the variance that a parameter or a whole random field causes alone; NaN where
   * nothing varies.
   */
  public double sobolFirst(String parameter) {
    return point.get(sobol(Statistic.Kind.SOBOL_FIRST, parameter));
  }

  /**
   * The share of the variance in which a parameter or a whole random field has any part; NaN where
   * nothing varies.
   */
  public double sobolTotal(String parameter) {
    return point.get(sobol(Statistic.Kind.SOBOL_TOTAL, parameter));
  }

  /** The surrogate's RMS error here, in the output's units; NaN if there is no estimate. */
  public double estimatedError() {
    return point.surrogateError();
  }

  /**
   * The interval of the mean; empty if the design gives no error estimate.
   *
   * @since 0.2
   */
  public Optional<Interval> meanInterval() {
    return Interval.of(point.values().get(Statistic.MEAN));
  }

  /**
   * The interval of the standard deviation; empty if the design gives no error estimate.
   *
   * @since 0.2
   */
  public Optional<Interval> stdInterval() {
    return Interval.of(point.values().get(Statistic.STD));
  }

  /**
   * The interval of a quantile; empty if the design gives no error estimate.
   *
   * @since 0.2
   */
  public Optional<Interval> quantileInterval(double probability) {
    return Interval.of(point.values().get(level("quantile", Statistic.Kind.QUANTILE, probability)));
  }

  /**
   * The interval of an exceedance; empty if the design gives no error estimate.
   *
   * @since 0.2
   */
  public Optional<Interval> exceedanceInterval(double limit) {
    return Interval.of(
        point.values().get(level("exceedance limit", Statistic.Kind.EXCEEDANCE, limit)));
  }

  /**
   * The interval of a first-order index; empty if the design gives no error estimate.
   *
   * @since 0.2
   */
  public Optional<Interval> sobolFirstInterval(String parameter) {
    return Interval.of(point.values().get(sobol(Statistic.Kind.SOBOL_FIRST, parameter)));
  }

  /**
   * The interval of a total index; empty if the design gives no error estimate.
   *
   * @since 0.2
   */
  public Optional<Interval> sobolTotalInterval(String parameter) {
    return Interval.of(point.values().get(sobol(Statistic.Kind.SOBOL_TOTAL, parameter)));
  }

  private Statistic level(String what, Statistic.Kind kind, double level) {
    List<Statistic> computed = point.statistics(kind);
    List<String> known =
        computed.stream()
            .map(statistic -> Numbers.exact(Numbers.parse(statistic.argument()).orElseThrow()))
            .toList();
    return computed.get(Lookup.indexOf(what, Numbers.exact(level), known));
  }

  private Statistic sobol(Statistic.Kind kind, String parameter) {
    if (point.statistics(kind).isEmpty()) {
      throw new IllegalArgumentException(
          "There are no Sobol indices. They need statistics.sobol, a surrogate, and a scenario without correlations.");
    }
    Statistic whole = point.sobolIndex(parameter, kind == Statistic.Kind.SOBOL_TOTAL);
    return point.values().containsKey(whole)
        ? whole
        : kind.of(parameters.get(Lookup.indexOf("parameter", parameter, parameters)));
  }
}
