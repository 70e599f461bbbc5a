package org.quantifield.statistics.internal.pruning;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.p2.ScalarMarkers;
import org.quantifield.statistics.internal.scan.Selection;

/**
 * The P² markers of similar entries, updated together where possible.
 *
 * <p>Measured in standard deviations, a marker lies in one interval for all entries, and so does a
 * sample. If the two intervals do not overlap, one comparison places the sample for all entries,
 * and its values are never computed. The estimates equal those of {@link ScalarMarkers} to the last
 * bit.
 */
public final class SharedMarkers {
  private static final int LAST = P2.MARKERS - 1;

  // Far above the rounding error of one move, in standard deviations.
  private static final double ROUNDING = 1e-12;

  private final LeafSamples leaf;
  private final double[][] heights;
  private final double[] centre = new double[P2.MARKERS];
  private final double[] radius = new double[P2.MARKERS];

  // A marker's position in an entry is its base plus the entry's lead, which is 0 to the spread.
  private final int[] base = {0, 1, 2, 3, 4};
  private final int[] spread = new int[P2.MARKERS];
  private final int[][] leads;

  private SharedMarkers(LeafSamples leaf) {
    this.leaf = leaf;
    double[][] first = new double[P2.MARKERS][];
    Arrays.setAll(first, s -> leaf.sample(s).clone());
    double[][] byEntry = Dense.transpose(first);
    for (double[] firstSamples : byEntry) {
      Arrays.sort(firstSamples);
    }
    heights = Dense.transpose(byEntry);
    leads = new int[P2.MARKERS][byEntry.length];
    for (int marker = 0; marker <= LAST; marker++) {
      measure(marker);
    }
  }

  /** The estimate of each entry. */
  public static double[] estimate(LeafSamples leaf, double probability) {
    SharedMarkers markers = new SharedMarkers(leaf);
    double[] shares = {0, probability / 2, probability, (1 + probability) / 2};
    for (int s = P2.MARKERS; s < leaf.centres().length; s++) {
      markers.take(s, shares);
    }
    return markers.heights[2];
  }

  private void take(int s, double[] shares) {
    double x = leaf.centres()[s];
    double reach = leaf.radii()[s];
    base[LAST] = s;
    if (x - reach <= centre[0] + radius[0] || x + reach >= centre[LAST] - radius[LAST]) {
      extend(leaf.sample(s));
    }
    for (int marker = 1; marker < LAST; marker++) {
      if (Math.abs(x - centre[marker]) > reach + radius[marker]) {
        base[marker] += Selection.less(x, centre[marker]);
      } else {
        count(marker, leaf.sample(s));
      }
    }
    for (int marker = 1; marker < LAST; marker++) {
      double desired = s * shares[marker];
      if (desired - base[marker] >= 1 || desired - (base[marker] + spread[marker]) <= -1) {
        if ((spread[marker - 1] | spread[marker] | spread[marker + 1]) != 0
            || !moveTogether(marker, desired > base[marker] ? 1 : -1)) {
          moveEach(marker, desired);
        }
      }
    }
  }

  private void extend(double[] sample) {
    for (int i = 0; i < sample.length; i++) {
      heights[0][i] = sample[i] < heights[0][i] ? sample[i] : heights[0][i];
      heights[LAST][i] = sample[i] > heights[LAST][i] ? sample[i] : heights[LAST][i];
    }
    measure(0);
    measure(LAST);
  }

  private void count(int marker, double[] sample) {
    int[] lead = leads[marker];
    double[] height = heights[marker];
    for (int i = 0; i < sample.length; i++) {
      lead[i] += Selection.less(sample[i], height[i]);
    }
    measure(marker);
  }

  /**
   * Moves a marker of all entries at once, which requires that they have the same positions. The
   * parabolic step is then one linear combination of three heights, and so is its interval. Returns
   * false, and moves nothing, if the result might not lie between the neighbours.
   */
  private boolean moveTogether(int marker, double d) {
    double up = base[marker + 1] - base[marker];
    double down = base[marker] - base[marker - 1];
    double share = d / (up * down * (up + down));
    double a = (down + d) * down * share;
    double b = (up - d) * up * share;
    double middle = (1 - a + b) * centre[marker] + a * centre[marker + 1] - b * centre[marker - 1];
    double reach =
        Math.abs(1 - a + b) * radius[marker]
            + Math.abs(a) * radius[marker + 1]
            + Math.abs(b) * radius[marker - 1]
            + ROUNDING;
    if ((d > 0 ? up : down) <= 1
        || middle - reach <= centre[marker - 1] + radius[marker - 1]
        || middle + reach >= centre[marker + 1] - radius[marker + 1]) {
      return false;
    }
    double[] previous = heights[marker - 1];
    double[] height = heights[marker];
    double[] next = heights[marker + 1];
    for (int i = 0; i < height.length; i++) {
      double above = (next[i] - height[i]) * down * share;
      double below = (height[i] - previous[i]) * up * share;
      height[i] += (down + d) * above + (up - d) * below;
    }
    base[marker] += (int) d;
    centre[marker] = middle;
    radius[marker] = reach;
    return true;
  }

  private void moveEach(int marker, double desired) {
    int[] lead = leads[marker];
    double[] height = heights[marker];
    for (int i = 0; i < lead.length; i++) {
      int n = base[marker] + lead[i];
      int up = base[marker + 1] + leads[marker + 1][i] - n;
      int down = n - base[marker - 1] - leads[marker - 1][i];
      int d = desired - n >= 1 && up > 1 ? 1 : desired - n <= -1 && down > 1 ? -1 : 0;
      if (d != 0) {
        height[i] =
            P2.moved(heights[marker - 1][i], height[i], heights[marker + 1][i], down, up, d);
        lead[i] += d;
      }
    }
    measure(marker);
  }

  /** Finds a marker's interval and spread anew. */
  private void measure(int marker) {
    int[] lead = leads[marker];
    double[] height = heights[marker];
    double[] scale = leaf.inverseStds();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    int least = lead[0];
    int most = least;
    for (int i = 0; i < lead.length; i++) {
      double z = height[i] * scale[i];
      low = z < low ? z : low;
      high = z > high ? z : high;
      least = Math.min(least, lead[i]);
      most = Math.max(most, lead[i]);
    }
    for (int i = 0; least != 0 && i < lead.length; i++) {
      lead[i] -= least;
    }
    base[marker] += least;
    spread[marker] = most - least;
    centre[marker] = (low + high) / 2;
    radius[marker] = (high - low) / 2 + ROUNDING;
  }
}
