package org.quantifield.study.internal.runs;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a quantity takes of an output along one of its axes, space or time.
 *
 * @param indices the entries or the times that count, in rising order
 * @param weights for a sum the factor of each, and for the place of an extreme its coordinate
 */
public record Reducer(Kind kind, int[] indices, double[] weights) {
  /** What is taken. */
  public enum Kind {
    /** Nothing: the axis stays. */
    KEEP(0),
    SUM(0),
    MAX(1),
    MIN(-1),
    /** The coordinate of the first largest value. */
    PLACE_OF_MAX(1),
    PLACE_OF_MIN(-1);

    private final int direction;

    Kind(int direction) {
      this.direction = direction;
    }
  }

  /** Keeps some of the entries or times. */
  static Reducer keeping(int[] indices) {
    return new Reducer(Kind.KEEP, indices, new double[0]);
  }

  /** The sum with a weight for each entry or time. */
  static Reducer sum(double[] weights) {
    int[] indices =
        IntStream.range(0, weights.length).filter(index -> weights[index] != 0).toArray();
    return new Reducer(
        Kind.SUM, indices, Arrays.stream(indices).mapToDouble(index -> weights[index]).toArray());
  }

  public boolean keeps() {
    return kind == Kind.KEEP;
  }

  /** 1 if it looks for the largest value, -1 for the smallest, and else 0. */
  public int direction() {
    return kind.direction;
  }

  /** Whether the result is one of the values, the largest or the smallest. */
  public boolean isExtreme() {
    return kind == Kind.MAX || kind == Kind.MIN;
  }

  /** Whether the result is the coordinate of an extreme. */
  public boolean isPlace() {
    return direction() != 0 && !isExtreme();
  }

  /** The one number of the values along the axis. */
  public double apply(IntToDoubleFunction values) {
    double result = direction() == 0 ? 0 : Double.NEGATIVE_INFINITY;
    int place = 0;
    for (int k = 0; k < indices.length; k++) {
      double value = values.applyAsDouble(indices[k]);
      if (direction() == 0) {
        result += weights[k] * value;
      } else if (direction() * value > result) {
        result = direction() * value;
        place = k;
      }
    }
    return direction() == 0 ? result : isExtreme() ? direction() * result : weights[place];
  }
}
