package org.quantifield.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.simulation.Parameter;

/**
 * What is known of one limit in one scenario. Immutable.
 *
 * @since 0.2
 */
public final class LimitResult {
  private final LimitSummary limit;

  private final List<Parameter> parameters;

  LimitResult(LimitSummary limit, List<Parameter> parameters) {
    this.parameters = parameters;
    this.limit = limit;
  }

  /** The probability that the limit is exceeded anywhere. It is never 0; see {@link #isBound}. */
  public double probability() {
    return limit.probability().value();
  }

  /** Whether that is only an upper bound, as where no failure was found. */
  public boolean isBound() {
    return limit.probability().isBound();
  }

  /** Whether the limit is exceeded only beyond all runs. */
  public boolean isExtrapolated() {
    return limit.probability().extrapolated();
  }

  /** The interval of the probability; empty if the design gives no error estimate. */
  public Optional<Interval> interval() {
    return Interval.of(limit.probability());
  }

  /** Empty if the study does not say what is {@code allowed}. */
  public Optional<Verdict> verdict() {
    return limit.verdict() == LimitSummary.Verdict.NONE
        ? Optional.empty()
        : Optional.of(Verdict.valueOf(limit.verdict().name()));
  }

  /** Where the limit is exceeded most often, or else where the output comes nearest to it. */
  public Site worst() {
    return new Site(limit.worst());
  }

  /**
   * The most probable values of the parameters that exceed the limit; none if none do. {@link
   * Parameter#text} gives the label of a choice.
   */
  public Map<String, Double> likeliestFailure() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      if (limit.likeliestFailure().containsKey(parameter.name())) {
        String text = String.valueOf(limit.likeliestFailure().get(parameter.name()));
        values.put(parameter.name(), parameter.parse(text).orElseThrow());
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** Each input's share in the failures. They add up to 1; a random field is one input. */
  public Map<String, Double> drivers() {
    return Collections.unmodifiableMap(limit.drivers());
  }
}
