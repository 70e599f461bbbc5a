package org.quantifield.results.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;

/**
 * What is known of one limit in one scenario.
 *
 * @param probability that it is exceeded anywhere
 * @param worst where it is exceeded most often, or else comes nearest
 * @param likeliestFailure the most probable values of the parameters that exceed it; none if none
 *     do
 * @param drivers each input's share in the failures. They add up to 1, or are all NaN
 * @param curve the density of the value that decides: the largest that counts for a limit above,
 *     the smallest for one below. With both, it is that of the distance beyond the nearer
 */
public record LimitSummary(
    String name,
    Condition condition,
    PointStatistics.Value probability,
    Verdict verdict,
    Spot worst,
    Map<String, Object> likeliestFailure,
    Map<String, Double> drivers,
    PointStatistics.Density curve) {
  // People are shown so many inputs, and none with a smaller share.
  private static final int MAX_SHOWN = 6;
  private static final double LEAST_SHOWN = 0.005;

  // A value within so many standard deviations of 0 is shown as 0.
  private static final double NEARLY_ZERO = 1e-6;

  /**
   * What the study asks. A number that it does not give is NaN.
   *
   * @param of an output or a quantity
   * @param region empty for everywhere
   */
  public record Condition(String of, double above, double below, String region, double allowed) {
    /** The same without its region. */
    public Condition everywhere() {
      return new Condition(of, above, below, "", allowed);
    }

    /** Whether it fails both above one value and below another. */
    public boolean isTwoSided() {
      return !Double.isNaN(above) && !Double.isNaN(below);
    }

    /** For people, such as "Temperature above 90 °C in chip". */
    public String describe(Summary.Label label) {
      return label.titleOr(of) + " " + beyond(label);
    }

    /** The same without the output's title. */
    public String beyond(Summary.Label label) {
      StringJoiner sides = new StringJoiner(" or ");
      if (!Double.isNaN(above)) {
        sides.add("above " + label.withUnit(Numbers.exact(above)));
      }
      if (!Double.isNaN(below)) {
        sides.add("below " + label.withUnit(Numbers.exact(below)));
      }
      return sides + (region.isEmpty() ? "" : " in " + region);
    }
  }

  /** Whether the probability is acceptable. */
  public enum Verdict {
    /** The whole interval is at most what is allowed, and the runs bear that out. */
    MET,
    /** The whole interval is above it. */
    MISSED,
    UNDECIDED,
    /** The study does not say what is allowed. */
    NONE
  }

  /** The rows of a small table for people: a label, and its text. */
  public Map<String, String> rows(Summary summary) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("Fails if", condition.describe(summary.label(condition.of)));
    rows.put(
        "Probability",
        probability.asProbability()
            + (probability.extrapolated() ? ", extrapolated beyond all runs" : ""));
    rows.put(
        "Verdict",
        verdict == Verdict.NONE
            ? ""
            : Names.word(verdict) + "; allowed is " + Numbers.exact(condition.allowed));
    rows.put("Worst place", worst.describe());
    rows.put(
        "To blame",
        drivers.entrySet().stream()
            .filter(driver -> driver.getValue() >= LEAST_SHOWN)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MAX_SHOWN)
            .map(driver -> driver.getKey() + " " + Math.round(100 * driver.getValue()) + " %")
            .collect(Collectors.joining(", ")));
    rows.put("Likeliest failure", String.join(", ", likeliestSettings(summary, MAX_SHOWN)));
    rows.values().removeIf(String::isEmpty);
    return rows;
  }

  /**
   * Such as "air = 39.1 °C", for the parameters of the likeliest failure that lie furthest from
   * their means.
   */
  public List<String> likeliestSettings(Summary summary, int most) {
    return summary.inputs().stream()
        .filter(input -> likeliestFailure.containsKey(input.name()))
        .sorted(Comparator.comparingDouble(input -> -remoteness(input)))
        .limit(most)
        .map(input -> (input.name() + " = " + setting(input) + " " + input.unit()).strip())
        .toList();
  }

  /**
   * In standard deviations, of the logarithm where that is uniform. A choice always comes first.
   */
  private double remoteness(Summary.Input input) {
    if (input.isChoice() || !(likeliestFailure.get(input.name()) instanceof Number number)) {
      return Double.POSITIVE_INFINITY;
    }
    double value = number.doubleValue();
    return input.isLogarithmic()
        ? Math.sqrt(12)
            * Math.abs(Math.log(value / input.min()) / Math.log(input.max() / input.min()) - 0.5)
        : Math.abs(value - input.mean()) / input.std();
  }

  private String setting(Summary.Input input) {
    Object given = likeliestFailure.get(input.name());
    if (!(given instanceof Double value) || input.isChoice()) {
      return String.valueOf(given);
    }
    return setting(value, input.isLogarithmic() ? Math.min(value, input.std()) : input.std());
  }

  /**
   * A value to a twentieth of its parameter's std. The lower tail of a positive parameter is much
   * smaller than that.
   */
  private static String setting(double value, double std) {
    return Digits.rounded(
        value,
        Math.abs(value) > NEARLY_ZERO * std ? Math.min(std, 2 * Math.abs(value)) / 20 : std / 20);
  }

  /** A point for people, such as "a=1.5, b=2". */
  public static String describe(Map<String, Object> point) {
    return Names.list(
        point.entrySet().stream()
            .map(
                value ->
                    value.getKey()
                        + "="
                        + (value.getValue() instanceof Double real
                            ? Numbers.rounded(real, 5)
                            : value.getValue()))
            .toList());
  }
}
