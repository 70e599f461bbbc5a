package org.quantifield.fem.internal.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Large arrays that one solve leaves to the next. Fresh ones would have to be cleared, and mostly
 * paged in as well. Not thread-safe.
 */
public final class Workspace {
  private final Map<Integer, Deque<double[]>> free = new HashMap<>();
  private final List<double[]> taken = new ArrayList<>();

  /** An array of any content, which the caller must write before reading. */
  public double[] take(int length) {
    Deque<double[]> fitting = free.get(length);
    double[] array = fitting == null || fitting.isEmpty() ? new double[length] : fitting.remove();
    taken.add(array);
    return array;
  }

  /** Frees the arrays taken since the last call, and drops those that were not used since then. */
  public void recycle() {
    free.clear();
    for (double[] array : taken) {
      free.computeIfAbsent(array.length, length -> new ArrayDeque<>()).add(array);
    }
    taken.clear();
  }
}
