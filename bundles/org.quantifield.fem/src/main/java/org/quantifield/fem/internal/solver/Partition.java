package org.quantifield.fem.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Disjoint sets of numbers, by union and find. The root of a set is its least member. */
final class Partition {
  private final int[] parent;
  private final int[] size;

  /** Each number below {@code count} in a set of its own. */
  Partition(int count) {
    parent = IntStream.range(0, count).toArray();
    size = new int[count];
    Arrays.fill(size, 1);
  }

  /** Merges the sets of two numbers, unless that makes one larger than the limit. */
  void join(int a, int b, int limit) {
    int first = root(a);
    int second = root(b);
    if (first != second && size[first] + size[second] <= limit) {
      parent[Math.max(first, second)] = Math.min(first, second);
      size[Math.min(first, second)] = size[first] + size[second];
    }
  }

  private int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** The sets, and the members of each, in rising order. */
  int[][] sets() {
    List<int[]> sets = new ArrayList<>();
    int[] place = new int[parent.length];
    int[] filled = new int[parent.length];
    for (int member = 0; member < parent.length; member++) {
      int root = root(member);
      if (root == member) {
        place[root] = sets.size();
        sets.add(new int[size[root]]);
      }
      sets.get(place[root])[filled[root]++] = member;
    }
    return sets.toArray(new int[0][]);
  }
}
