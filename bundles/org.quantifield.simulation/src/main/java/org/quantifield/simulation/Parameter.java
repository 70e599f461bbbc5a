package org.quantifield.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Choice;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Integers;
import org.quantifield.distributions.LogUniform;

/**
 * An uncertain input. Designs and surrogates need only its range, and work on the value scaled to
 * ±√3 over that range, which has variance 1 if the parameter is uniform. A log-uniform parameter is
 * scaled in its logarithm. The scaled range of an integer or a choice is as wide, but shifted so
 * that 0 is one of its values.
 *
 * @param distribution the one that holds unless a scenario names another
 */
public record Parameter(String name, double min, double max, Distribution distribution) {
  /** The scaled value at the upper end of every continuous range. */
  public static final double REACH = Math.sqrt(3);

  // Scaled values that differ by less differ by rounding alone.
  private static final double ROUNDING = 1e-12;

  /**
   * Which values a parameter takes. Its own distribution decides that, whatever a scenario says.
   *
   * @since 0.2
   */
  public enum Kind {
    /** Any number. */
    REAL,
    /** Any number above zero; the distribution is {@link LogUniform}. */
    LOGARITHMIC,
    /** Whole numbers; the distribution is {@link Integers}. */
    INTEGER,
    /** The numbers that stand for the labels of a {@link Choice}. */
    CHOICE
  }

  /** Refuses an empty or unbounded range, and one that does not suit the kind. */
  public Parameter {
    boolean discrete = distribution instanceof Integers || distribution instanceof Choice;
    if (!(min < max && Double.isFinite(max - min))
        || distribution instanceof LogUniform && min <= 0
        || discrete && (min != distribution.quantile(0) || max != distribution.quantile(1))) {
      throw new IllegalArgumentException("No range for " + name + ": " + min + " to " + max);
    }
    if (distribution instanceof Choice choice
        && IntStream.range(0, choice.labels().size()).anyMatch(k -> choice.probability(k) == 0)) {
      throw new IllegalArgumentException("A value of " + name + " has the weight 0");
    }
  }

  /** A parameter that is uniform over its range. */
  public Parameter(String name, double min, double max) {
    this(name, min, max, Distribution.uniform(min, max));
  }

  /**
   * A parameter whose range is all that a bounded distribution allows.
   *
   * @since 0.2
   */
  public Parameter(String name, Distribution bounded) {
    this(name, bounded.quantile(0), bounded.quantile(1), bounded);
  }

  /**
   * Which values it takes.
   *
   * @since 0.2
   */
  public Kind kind() {
    if (distribution instanceof Choice) {
      return Kind.CHOICE;
    }
    if (distribution instanceof Integers) {
      return Kind.INTEGER;
    }
    return distribution instanceof LogUniform ? Kind.LOGARITHMIC : Kind.REAL;
  }

  /**
   * Whether it is an integer or a choice.
   *
   * @since 0.2
   */
  public boolean isDiscrete() {
    return kind() == Kind.INTEGER || kind() == Kind.CHOICE;
  }

  /**
   * Whether it is a choice among texts, so that its number in a point is only a position.
   *
   * @since 0.2
   */
  public boolean isText() {
    return distribution instanceof Choice choice && !choice.isNumeric();
  }

  /**
   * The labels of a choice, as they were given; none for other kinds.
   *
   * @since 0.2
   */
  public List<String> labels() {
    return distribution instanceof Choice choice ? choice.labels() : List.of();
  }

  /**
   * Whether the parameter can take a value. It need not lie in the range.
   *
   * @since 0.2
   */
  public boolean accepts(double value) {
    if (distribution instanceof Choice choice) {
      return choice.value(choice.position(value)) == value;
    }
    return Double.isFinite(value)
        && switch (kind()) {
          case LOGARITHMIC -> value > 0;
          case INTEGER -> value == Math.rint(value) && Math.abs(value) <= Integers.LIMIT;
          default -> true;
        };
  }

  /**
   * A value as people and solvers read it: a label, or a number with no needless digits.
   *
   * @since 0.2
   */
  public String text(double value) {
    return distribution instanceof Choice choice
        ? choice.labels().get(choice.position(value))
        : Numbers.exact(value);
  }

  /**
   * The value that a text names, if the parameter can take it. A label may differ in letter case.
   *
   * @since 0.2
   */
  public OptionalDouble parse(String text) {
    return isText()
        ? Names.find(text.strip(), labels()).stream().mapToDouble(labels()::indexOf).findFirst()
        : Numbers.parse(text).stream().map(value -> value + 0.0).filter(this::accepts).findFirst();
  }

  /**
   * The middle of the range: geometric for a log-uniform parameter, and rounded down for an
   * integer. Of a choice it is the likeliest label, and among equals the least.
   */
  public double centre() {
    if (distribution instanceof Choice choice) {
      return choice.value(
          sorted(choice).stream()
              .reduce((a, b) -> choice.probability(b) > choice.probability(a) ? b : a)
              .orElseThrow());
    }
    return switch (kind()) {
      case LOGARITHMIC -> Double.parseDouble(Numbers.rounded(Math.sqrt(min) * Math.sqrt(max), 15));
      case INTEGER -> Math.floor(min / 2 + max / 2);
      default -> min / 2 + max / 2;
    };
  }

  /** A value in scaled form. Labels are scaled in sorted order, so the given one has no effect. */
  public double scale(double value) {
    if (distribution instanceof Choice choice) {
      List<Integer> sorted = sorted(choice);
      int steps =
          sorted.indexOf(choice.position(value)) - sorted.indexOf(choice.position(centre()));
      return 2 * REACH * steps / (sorted.size() - 1);
    }
    return switch (kind()) {
      case LOGARITHMIC -> (StrictMath.log(value) - StrictMath.log(centre())) / logUnit();
      case INTEGER -> 2 * REACH * ((value - centre()) / (max - min));
      default -> (value - centre()) / unit();
    };
  }

  /**
   * The value that a scaled one stands for, or the nearest that the parameter can take. The centre
   * and the ends come out exactly, also after rounding errors, so that different designs find each
   * other's runs in the store.
   */
  public double unscale(double scaled) {
    if (distribution instanceof Choice choice) {
      List<Integer> sorted = sorted(choice);
      double rank =
          sorted.indexOf(choice.position(centre())) + scaled * (sorted.size() - 1) / (2 * REACH);
      return choice.value(
          sorted.get((int) Math.max(0, Math.min(sorted.size() - 1, Math.rint(rank)))));
    }
    if (kind() == Kind.INTEGER) {
      return Math.rint(centre() + scaled * unit()) + 0.0;
    }
    if (Math.abs(Math.abs(scaled) - REACH) < ROUNDING) {
      return scaled < 0 ? min : max;
    }
    if (Math.abs(scaled) < ROUNDING) {
      return centre();
    }
    return kind() == Kind.LOGARITHMIC
        ? centre() * StrictMath.exp(scaled * logUnit())
        : centre() + scaled * unit();
  }

  private double unit() {
    return (max - min) / 2 / REACH;
  }

  private double logUnit() {
    return (StrictMath.log(max) - StrictMath.log(min)) / 2 / REACH;
  }

  /** The positions of the labels, by number or in the order of the alphabet. */
  private static List<Integer> sorted(Choice choice) {
    Comparator<Integer> order =
        choice.isNumeric()
            ? Comparator.comparingDouble(choice::value)
            : Comparator.comparing(choice.labels()::get);
    return IntStream.range(0, choice.labels().size()).boxed().sorted(order).toList();
  }
}
