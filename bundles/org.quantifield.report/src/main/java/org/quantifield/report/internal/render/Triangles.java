package org.quantifield.report.internal.render;

import java.util.Arrays;

/** A growing list of triangles. A line has its last two vertices alike, a point all three. */
final class Triangles {
  // Which sides are edges of the mesh.
  static final int AB = 1;
  static final int BC = 2;
  static final int CA = 4;

  // The numbers for each triangle: three vertices, its cell and its edge flags.
  private static final int STRIDE = 5;

  private int[] data;
  private int count;
  private int thin;

  /** An empty list with an initial capacity. */
  Triangles(int capacity) {
    data = new int[STRIDE * Math.max(1, capacity)];
  }

  void add(int a, int b, int c, int cell, int edges) {
    int at = STRIDE * count++;
    if (at == data.length) {
      data = Arrays.copyOf(data, 2 * at);
    }
    data[at] = a;
    data[at + 1] = b;
    data[at + 2] = c;
    data[at + 3] = cell;
    data[at + 4] = edges;
    thin += b == c ? 1 : 0;
  }

  Triangles copy() {
    Triangles copy = new Triangles(0);
    copy.data = data.clone();
    copy.count = count;
    copy.thin = thin;
    return copy;
  }

  void clear() {
    count = 0;
    thin = 0;
  }

  int count() {
    return count;
  }

  /** How many are lines or points. */
  int thinCount() {
    return thin;
  }

  int vertex(int triangle, int corner) {
    return data[STRIDE * triangle + corner];
  }

  /** The triangle's cell, or -1 for a node of a mesh without cells. */
  int cell(int triangle) {
    return data[STRIDE * triangle + 3];
  }

  int edges(int triangle) {
    return data[STRIDE * triangle + 4];
  }

  boolean isThin(int triangle) {
    return vertex(triangle, 1) == vertex(triangle, 2);
  }
}
