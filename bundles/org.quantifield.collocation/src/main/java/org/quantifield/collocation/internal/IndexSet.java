package org.quantifield.collocation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/** Multi-indices in the order in which they were added. */
final class IndexSet {
  private final List<MultiIndex> indices = new ArrayList<>();
  private final Map<MultiIndex, Integer> positions = new HashMap<>();

  /** Adds an index unless it is there, and returns its position. */
  int add(MultiIndex index) {
    if (!positions.containsKey(index)) {
      positions.put(index, indices.size());
      indices.add(index);
    }
    return position(index);
  }

  /** The position of an index, or -1. */
  int position(MultiIndex index) {
    return positions.getOrDefault(index, -1);
  }

  List<MultiIndex> indices() {
    return Collections.unmodifiableList(indices);
  }

  int size() {
    return indices.size();
  }

  /**
   * Applies one matrix along each axis to a row of values for each index: the unidirectional
   * principle. The set must be downward closed, and every matrix triangular on the same side, with
   * a first entry of 1.
   */
  double[][] transform(double[][] values, IntFunction<double[][]> matrixOfAxis) {
    SortedMap<Integer, List<MultiIndex>> starts = new TreeMap<>();
    for (MultiIndex index : indices) {
      for (int axis : index.axes()) {
        if (index.get(axis) == 1) {
          starts.computeIfAbsent(axis, key -> new ArrayList<>()).add(index.with(axis, 0));
        }
      }
    }
    double[][] result = Dense.copy(values);
    starts.forEach(
        (axis, bases) -> {
          double[][] matrix = matrixOfAxis.apply(axis);
          for (MultiIndex base : bases) {
            int[] line =
                IntStream.iterate(0, k -> k + 1)
                    .map(k -> position(base.with(axis, k)))
                    .takeWhile(position -> position >= 0)
                    .toArray();
            transformLine(result, line, matrix);
          }
        });
    return result;
  }

  /** Replaces the chosen rows by their product with the leading part of the matrix. */
  static void transformLine(double[][] rows, int[] line, double[][] matrix) {
    double[][] before = Dense.pick(rows, line);
    double[][] after = Dense.multiply(Arrays.copyOf(matrix, line.length), before);
    for (int k = 0; k < line.length; k++) {
      rows[line[k]] = after[k];
    }
  }
}
