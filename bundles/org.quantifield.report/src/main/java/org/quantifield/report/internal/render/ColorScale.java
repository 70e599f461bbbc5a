package org.quantifield.report.internal.render;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Turns values into colours, as 0xRRGGBB. To lock a range, keep the scale and use it for the next
 * field. Values beyond the range get the colour of its end; NaN is {@link #MASKED}.
 *
 * @param colors spread evenly over the range
 * @param categories the legend's label for each whole value; empty for a continuous scale
 * @param logarithmic whether equal ratios get equal steps of colour
 */
public record ColorScale(
    int[] colors, double min, double max, Map<Integer, String> categories, boolean logarithmic) {
  /** The grey of entries without a value. */
  public static final int MASKED = 0xb4b4b4;

  // A logarithmic scale starts at no smaller share of its maximum, so that rounding errors around
  // zero do not stretch it.
  private static final double LEAST_SHARE = 1e-6;
  // Tol's muted set, which colour-blind readers can tell apart.
  private static final int[] DISTINCT = {
    0x332288, 0x88ccee, 0xcc6677, 0x117733, 0xddcc77, 0x882255, 0x44aa99, 0x999933, 0xaa4499
  };
  // The colour shared by the rarest categories once the distinct ones have run out.
  private static final int OTHERS = 0x4d3b2f;

  /** Refuses a range that is upside down or unbounded. */
  public ColorScale {
    if (!(min <= max && Double.isFinite(min) && Double.isFinite(max)) || logarithmic && min <= 0) {
      throw new IllegalArgumentException("No range: " + min + " to " + max);
    }
  }

  /** A perceptually uniform scale over the finite values. */
  public static ColorScale sequential(double[] values) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (Double.isFinite(value)) {
        min = value < min ? value : min;
        max = value > max ? value : max;
      }
    }
    return new ColorScale(
        ColorMap.VIRIDIS.colors(), min <= max ? min : 0, min <= max ? max : 0, Map.of(), false);
  }

  /** For signed values: blue below zero, white at zero, red above. */
  public static ColorScale diverging(double[] values) {
    ColorScale range = sequential(values);
    double reach = Math.max(Math.abs(range.min), Math.abs(range.max));
    return new ColorScale(ColorMap.BLUE_RED.colors(), -reach, reach, Map.of(), false);
  }

  /** For values that number the names from 0. The rarest share one colour if there are many. */
  public static ColorScale categorical(double[] values, List<String> names) {
    int[] counts = new int[names.size()];
    Arrays.stream(values).filter(v -> v >= 0 && v < counts.length).forEach(v -> counts[(int) v]++);
    List<Integer> present =
        IntStream.range(0, counts.length)
            .filter(k -> counts[k] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(k -> -counts[k]))
            .toList();
    int[] colors = new int[Math.max(1, names.size())];
    Arrays.fill(colors, OTHERS);
    Map<Integer, String> labels = new LinkedHashMap<>();
    for (int k : present.stream().limit(DISTINCT.length).sorted().toList()) {
      colors[k] = DISTINCT[labels.size()];
      labels.put(k, names.get(k));
    }
    int rest = present.size() - DISTINCT.length;
    if (rest > 0) {
      int first = present.get(DISTINCT.length);
      labels.put(first, rest == 1 ? names.get(first) : rest + " others");
    }
    return new ColorScale(colors, -0.5, colors.length - 0.5, labels, false);
  }

  /** Whether values are categories, which are never interpolated. */
  public boolean isCategorical() {
    return !categories.isEmpty();
  }

  /** The same colours over another range. Categories have none, and stay as they are. */
  public ColorScale withRange(double low, double high) {
    return isCategorical()
        ? this
        : new ColorScale(colors, low, high, categories, logarithmic && low > 0);
  }

  /** The same range in other colours. Categories keep theirs. */
  public ColorScale withColors(ColorMap map) {
    return isCategorical() ? this : new ColorScale(map.colors(), min, max, categories, logarithmic);
  }

  /** Whether there is a positive value to take the logarithm of. */
  public boolean allowsLogarithm() {
    return !isCategorical() && max > 0;
  }

  /**
   * The same in logarithmic steps, if it {@link #allowsLogarithm}. A range that does not lie well
   * above zero starts at the least positive of some values instead.
   */
  public ColorScale toLogarithmic(double[] values) {
    if (!allowsLogarithm()) {
      return this;
    }
    double floor = Math.max(LEAST_SHARE * max, Double.MIN_VALUE);
    double least = min;
    if (least < floor) {
      least = max;
      for (double value : values) {
        least = value > 0 && value < least ? value : least;
      }
      // With one positive value, zero must still get another colour.
      least = Math.max(floor, least < max ? least : max / 10);
    }
    return new ColorScale(colors, least, max, categories, true);
  }

  /** How far along the range a value lies. A range of no width has its value in the middle. */
  double share(double value) {
    if (max == min) {
      return 0.5 + Math.signum(value - min);
    }
    if (logarithmic) {
      return value > 0 ? Math.log(value / min) / Math.log(max / min) : 0;
    }
    return (value - min) / (max - min);
  }

  /** The value at a share of the range. */
  double valueAt(double share) {
    return logarithmic ? min * Math.pow(max / min, share) : min + share * (max - min);
  }

  /** The colour of a value. */
  public int color(double value) {
    if (!Double.isFinite(value)) {
      return MASKED;
    }
    double share = share(value);
    return colors[share <= 0 ? 0 : share < 1 ? (int) (share * colors.length) : colors.length - 1];
  }
}
