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
 */
public record ColorScale(int[] colors, double min, double max, Map<Integer, String> categories) {
  /** The grey of entries without a value. */
  public static final int MASKED = 0xb4b4b4;

  // Samples of viridis (van der Walt and Smith), whose lightness rises evenly.
  private static final int[] SEQUENTIAL =
      blend(
          0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
          0xfde725);
  // Brewer's blue to red.
  private static final int[] DIVERGING =
      blend(
          0x053061, 0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d,
          0xb2182b, 0x67001f);
  // Tol's muted set, which colour-blind readers can tell apart.
  private static final int[] DISTINCT = {
    0x332288, 0x88ccee, 0xcc6677, 0x117733, 0xddcc77, 0x882255, 0x44aa99, 0x999933, 0xaa4499
  };
  // The colour shared by the rarest categories once the distinct ones have run out.
  private static final int OTHERS = 0x4d3b2f;

  /** Refuses a range that is upside down or unbounded. */
  public ColorScale {
    if (!(min <= max && Double.isFinite(min) && Double.isFinite(max))) {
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
    return new ColorScale(SEQUENTIAL, min <= max ? min : 0, min <= max ? max : 0, Map.of());
  }

  /** For signed values: blue below zero, white at zero, red above. */
  public static ColorScale diverging(double[] values) {
    ColorScale range = sequential(values);
    double reach = Math.max(Math.abs(range.min), Math.abs(range.max));
    return new ColorScale(DIVERGING, -reach, reach, Map.of());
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
    return new ColorScale(colors, -0.5, colors.length - 0.5, labels);
  }

  private static int[] blend(int... anchors) {
    int[] colors = new int[255];
    for (int i = 0; i < colors.length; i++) {
      double at = i * (anchors.length - 1.0) / (colors.length - 1);
      int k = Math.min((int) at, anchors.length - 2);
      for (int shift = 0; shift < 24; shift += 8) {
        double mixed =
            (k + 1 - at) * (anchors[k] >> shift & 255) + (at - k) * (anchors[k + 1] >> shift & 255);
        colors[i] |= (int) Math.round(mixed) << shift;
      }
    }
    return colors;
  }

  /** Whether values are categories, which are never interpolated. */
  public boolean isCategorical() {
    return !categories.isEmpty();
  }

  /** The same colours over another range. Categories have none, and stay as they are. */
  public ColorScale withRange(double low, double high) {
    return isCategorical() ? this : new ColorScale(colors, low, high, categories);
  }

  /** The colour of a value. A range of no width has its value in the middle. */
  public int color(double value) {
    if (!Double.isFinite(value)) {
      return MASKED;
    }
    double share = max > min ? (value - min) / (max - min) : 0.5 + Math.signum(value - min);
    return colors[share <= 0 ? 0 : share < 1 ? (int) (share * colors.length) : colors.length - 1];
  }
}
