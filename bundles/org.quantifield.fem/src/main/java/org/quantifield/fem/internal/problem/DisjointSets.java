package org.quantifield.fem.internal.problem;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;

/** Disjoint sets of numbers, by union and find. The root of a set is its least member. */
public final class DisjointSets {
  private final int[] parent;
  private final int[] size;
  private int count;

  /** Each number below {@code count} in a set of its own. */
  public DisjointSets(int count) {
    parent = ArrayMath.range(count);
    this.count = count;
    size = new int[count];
    Arrays.fill(size, 1);
  }

  /** Merges the sets of two numbers, unless that makes one larger than the limit. */
  public void join(int a, int b, int limit) {
    int first = root(a);
    int second = root(b);
    if (first != second && size[first] + size[second] <= limit) {
      parent[Math.max(first, second)] = Math.min(first, second);
      size[Math.min(first, second)] = size[first] + size[second];
      count--;
    }
  }

  /** The number of sets. */
  int count() {
    return count;
  }

  private int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** The set of each number. Sets count from 0, in the order of their least members. */
  int[] labels() {
    int[] labels = new int[parent.length];
    for (int member = 0, sets = 0; member < parent.length; member++) {
      labels[member] = parent[member] == member ? sets++ : labels[parent[member]];
    }
    return labels;
  }

  /** The sets, and the members of each, in rising order. */
  public int[][] sets() {
    int[][] sets = new int[count][];
    int[] labels = labels();
    int[] filled = new int[count];
    for (int member = 0; member < parent.length; member++) {
      if (parent[member] == member) {
        sets[labels[member]] = new int[size[member]];
      }
      sets[labels[member]][filled[labels[member]]++] = member;
    }
    return sets;
  }
}
