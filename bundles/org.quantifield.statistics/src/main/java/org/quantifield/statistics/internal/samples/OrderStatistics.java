package org.quantifield.statistics.internal.samples;

import java.util.function.Supplier;
import org.quantifield.distributions.Normal;
import org.quantifield.statistics.internal.scan.ScalarScans;
import org.quantifield.statistics.internal.scan.Selection;

/**
 * Finds the same quantile of one row of samples after another, exactly and without sorting.
 *
 * <p>Measured in standard deviations, the previous row's quantile is nearly always a good guess.
 * One pass counts the samples above a narrow bracket around the guess, a second collects those
 * inside, and only these are searched. After a miss the bracket is widened, so the guess affects
 * the time but never the result.
 */
public final class OrderStatistics {
  // After this many misses on one side, the bracket is opened to infinity there.
  private static final int ATTEMPTS = 4;

  private final Supplier<ScalarScans> scanner;

  private final int rank;
  private final double fraction;
  private final int lowRank;
  private final int highRank;
  private final double[] inside;
  private double centre;
  private double halfWidth;
  private double spacing;

  /** The scratch array has one entry more than there are samples. */
  public OrderStatistics(double probability, double[] scratch, Supplier<ScalarScans> scanner) {
    this.scanner = scanner;
    inside = scratch;
    int count = scratch.length - 1;
    rank = (int) (probability * (count - 1));
    fraction = probability * (count - 1) - rank;
    // The density is estimated over half a standard error of the rank on either side.
    int window = 1 + (int) Math.sqrt(count * probability * (1 - probability) / 4);
    lowRank = Math.max(0, rank - window);
    highRank = Math.min(count - 1, rank + 1 + window);
    centre = Normal.STANDARD.quantile(Math.max(0.001, Math.min(0.999, probability)));
    halfWidth = 0.2; // In standard deviations; later rows adapt it.
  }

  /** The lowest order statistic that is needed. */
  public int lowRank() {
    return lowRank;
  }

  /** The highest order statistic that is needed. */
  public int highRank() {
    return highRank;
  }

  /** The quantile of samples with the given moments, from a row of those in a band. */
  public double of(double[] row, Band band, double mean, double std) {
    ScalarScans scans = scanner.get();
    int length = band.size();
    double guess = mean + centre * std;
    double reach = halfWidth * std;
    double low = guess - reach;
    double high = guess + reach;
    int below = band.below() + length - scans.countAbove(row, 0, length, low);
    for (int attempt = 1; below > lowRank; attempt++) {
      low = attempt == ATTEMPTS ? Double.NEGATIVE_INFINITY : guess - reach * Math.pow(3, attempt);
      below = band.below() + length - scans.countAbove(row, 0, length, low);
    }
    int size = scans.collect(row, 0, length, low, high, inside, 0);
    for (int attempt = 1; below + size <= highRank; attempt++) {
      double top =
          attempt == ATTEMPTS ? Double.POSITIVE_INFINITY : guess + reach * Math.pow(3, attempt);
      size = scans.collect(row, 0, length, high, top, inside, size);
      high = top;
    }
    double value = select(0, size, rank - below);
    int next = rank + 1 - below;
    double least = select(0, next, lowRank - below);
    double most = highRank > rank ? select(next, size, highRank - below) : value;
    if (fraction > 0) {
      value += fraction * (select(next, highRank - below + 1, next) - value);
    }
    spacing = (most - least) / (highRank - lowRank);
    if (std > 0) {
      centre = ((least + most) / 2 - mean) / std;
      halfWidth = Math.max(1e-6, 0.9 * (most - least) / std);
    }
    return value;
  }

  /** The mean gap between neighbouring samples at the last quantile: 1 / (count × density). */
  public double spacing() {
    return spacing;
  }

  private double select(int from, int to, int position) {
    return Selection.of(inside, from, to, position);
  }
}
