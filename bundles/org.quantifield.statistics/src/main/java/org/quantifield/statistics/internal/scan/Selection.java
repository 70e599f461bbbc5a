package org.quantifield.statistics.internal.scan;

/**
 * Hoare's selection with Lomuto's partition, which needs no branch on the data. Samples come in
 * random order, so a branch would be mispredicted every other time.
 */
public final class Selection {
  private Selection() {}

  /** 1 if a is less than b, else 0. They are not NaN, nor both infinite. */
  public static int less(double a, double b) {
    // Adding zero turns the difference of -0 and 0 into 0.
    return (int) (Double.doubleToRawLongBits(a - b + 0.0) >>> 63);
  }

  /**
   * The value that sorting a span would put at a position. No larger one is left before it, and no
   * smaller one after it.
   */
  public static double of(double[] values, int from, int to, int position) {
    int left = from;
    int right = to;
    while (right - left > 1) {
      double pivot = median(values[left], values[(left + right) >>> 1], values[right - 1]);
      int split = partition(values, left, right, pivot);
      if (split == left) {
        // The pivot is the least value; all that equal it are in their place.
        split = partition(values, left, right, Math.nextUp(pivot));
        if (position < split) {
          break;
        }
      }
      if (position < split) {
        right = split;
      } else {
        left = split;
      }
    }
    return values[position];
  }

  private static double median(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /** Moves the values below the pivot to the front, and returns where they end. */
  private static int partition(double[] values, int from, int to, double pivot) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[end];
      values[end] = value;
      end += less(value, pivot);
    }
    return end;
  }
}
