package org.quantifield.statistics.internal;

import org.quantifield.distributions.Normal;

/**
 * One exact quantile of one row after another, without sorting. The quantile of the row before, in
 * units of its standard deviation, is nearly always close; so one pass counts the samples above a
 * narrow bracket, another collects those inside, and only they are searched. A miss moves and
 * widens the bracket, so the guess decides the time but never the result.
 */
final class OrderStatistics {
  private static final int ATTEMPTS = 4;

  private final ScalarScans scans;
  private final int count;
  private final int rank;
  private final double fraction;
  private final int lowRank;
  private final int highRank;
  private final double[] inside;
  private double centre;
  private double halfWidth;
  private double spacing;

  /** The scratch array has one entry more than a row. */
  OrderStatistics(double probability, double[] scratch, ScalarScans scans) {
    this.scans = scans;
    inside = scratch;
    count = scratch.length - 1;
    rank = (int) (probability * (count - 1));
    fraction = probability * (count - 1) - rank;
    int window = 1 + (int) Math.sqrt(count * probability * (1 - probability) / 4);
    lowRank = Math.max(0, rank - window);
    highRank = Math.min(count - 1, rank + 1 + window);
    centre = Normal.STANDARD.quantile(Math.max(0.001, Math.min(0.999, probability)));
    halfWidth = 0.2;
  }

  /** The quantile of a row with the given moments. */
  double of(double[] row, double mean, double std) {
    double guess = mean + centre * std;
    double reach = halfWidth * std;
    double low = guess - reach;
    double high = guess + reach;
    int below = count - scans.countAbove(row, 0, count, low);
    for (int attempt = 1; below > lowRank; attempt++) {
      low = attempt == ATTEMPTS ? Double.NEGATIVE_INFINITY : guess - reach * Math.pow(3, attempt);
      below = count - scans.countAbove(row, 0, count, low);
    }
    int size = scans.collect(row, 0, count, low, high, inside, 0);
    for (int attempt = 1; below + size <= highRank; attempt++) {
      double top =
          attempt == ATTEMPTS ? Double.POSITIVE_INFINITY : guess + reach * Math.pow(3, attempt);
      size = scans.collect(row, 0, count, high, top, inside, size);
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
  double spacing() {
    return spacing;
  }

  /** Hoare's selection within a span; it leaves smaller values left of the position. */
  private double select(int from, int to, int position) {
    int left = from;
    int right = to - 1;
    while (left < right) {
      double pivot = inside[(left + right) >>> 1];
      int i = left;
      int j = right;
      while (i <= j) {
        while (inside[i] < pivot) {
          i++;
        }
        while (inside[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double held = inside[i];
          inside[i++] = inside[j];
          inside[j--] = held;
        }
      }
      left = position >= i ? i : position > j ? position : left;
      right = position <= j ? j : position < i ? position : right;
    }
    return inside[position];
  }
}
