package org.quantifield.collocation.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A whole number for each parameter, most of them zero.
 *
 * @param axes the parameters whose number is not zero, rising
 * @param values their numbers
 */
record MultiIndex(int[] axes, int[] values) {
  static final MultiIndex ZERO = new MultiIndex(new int[0], new int[0]);

  int get(int axis) {
    int position = Arrays.binarySearch(axes, axis);
    return position < 0 ? 0 : values[position];
  }

  MultiIndex with(int axis, int value) {
    int[] changed =
        IntStream.concat(Arrays.stream(axes).filter(other -> other != axis), IntStream.of(axis))
            .filter(other -> other != axis || value != 0)
            .sorted()
            .toArray();
    return new MultiIndex(
        changed, Arrays.stream(changed).map(other -> other == axis ? value : get(other)).toArray());
  }

  MultiIndex plus(int axis, int step) {
    return with(axis, get(axis) + step);
  }

  int total() {
    return Arrays.stream(values).sum();
  }

  /** The point whose coordinate on each axis is the node with this index's number. */
  double[] point(double[][] nodes) {
    double[] point = new double[nodes.length];
    Arrays.setAll(point, axis -> nodes[axis][get(axis)]);
    return point;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MultiIndex index
        && Arrays.equals(axes, index.axes)
        && Arrays.equals(values, index.values);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int k = 0; k < axes.length; k++) {
      hash = (hash * 1009 + axes[k]) * 1009 + values[k];
    }
    return hash;
  }
}
