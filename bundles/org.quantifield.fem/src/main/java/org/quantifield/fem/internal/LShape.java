package org.quantifield.fem.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/**
 * The built-in mesh: the squares D1 (upper arm), D2 (corner) and D3 (right arm) of side ½, each cut
 * into n × n cells and those from lower left to upper right. Nodes are numbered row by row from the
 * bottom. Grid lines within ⅛ of the inner corner follow a power law whose exponent is the grading.
 */
final class LShape {
  // The most cells along the side of a square, which gives 8.6 million triangles.
  private static final int MAX_CELLS = 1200;

  /** The width of a thinner cell would be lost in the rounding of its coordinates. */
  private static final double THINNEST = 1e-11;

  private final int n;
  private final double grading;

  LShape(Setting settings) {
    n = settings.get("cells").asInt(1, MAX_CELLS);
    Setting exponent = settings.get("grading");
    grading = exponent.asNumber(1);
    if (grading < 1) {
      throw exponent.error(
          exponent.asText() + " is below 1",
          "Give 1 for even cells, or up to 4 for a fine corner.");
    }
    if (distance(1) < THINNEST) {
      throw exponent.error(
          "the cells at the corner would be thinner than 1e-11", "Lower the grading or the cells.");
    }
  }

  String definition() {
    return new Fingerprint().add("l-shape").add(n, grading).finish();
  }

  /** How far the k-th grid line lies from the inner corner. */
  private double distance(int k) {
    double t = (double) k / n;
    double knee = grading / (grading + 3);
    return (t < knee ? Math.pow(t / knee, grading) : 1 + 3 * ((t - knee) / (1 - knee))) / 8;
  }

  private int node(int row, int column) {
    return (row <= n ? row * (2 * n + 1) : (n + 1) * (2 * n + 1) + (row - n - 1) * (n + 1))
        + column;
  }

  /** The triangles, and the facets of the groups top, right, bottom, left and inner. */
  Mesh mesh() {
    int triangles = 6 * n * n;
    CellType[] types = new CellType[triangles + 8 * n];
    Arrays.fill(types, CellType.LINE);
    Arrays.fill(types, 0, triangles, CellType.TRIANGLE);
    int[] starts = new int[types.length + 1];
    for (int cell = 0; cell < starts.length; cell++) {
      starts[cell] = 2 * cell + Math.min(cell, triangles);
    }
    int[] connectivity = new int[starts[types.length]];
    int at = square(n, 0, connectivity, 0);
    at = square(0, 0, connectivity, at);
    at = square(0, n, connectivity, at);
    int[][] sides = { // first row and column, their steps, and the number of facets
      {2 * n, 0, 0, 1, n},
      {0, 2 * n, 1, 0, n},
      {0, 0, 0, 1, 2 * n},
      {0, 0, 1, 0, 2 * n},
      {n, n, 0, 1, n},
      {n, n, 1, 0, n}
    };
    for (int[] side : sides) {
      for (int k = 0; k < side[4]; k++) {
        connectivity[at++] = node(side[0] + k * side[2], side[1] + k * side[3]);
        connectivity[at++] = node(side[0] + (k + 1) * side[2], side[1] + (k + 1) * side[3]);
      }
    }
    String[] names = {"D1", "D2", "D3", "top", "right", "bottom", "left", "inner"};
    int[] sizes = {2 * n * n, 2 * n * n, 2 * n * n, n, n, 2 * n, 2 * n, 2 * n};
    Map<String, int[]> groups = new LinkedHashMap<>();
    int[] cells = ArrayMath.range(types.length);
    for (int g = 0, first = 0; g < names.length; first += sizes[g++]) {
      groups.put(names[g], Arrays.copyOfRange(cells, first, first + sizes[g]));
    }
    return new Mesh(coordinates(), types, starts, connectivity, groups);
  }

  private int square(int firstRow, int firstColumn, int[] connectivity, int from) {
    int at = from;
    for (int row = firstRow; row < firstRow + n; row++) {
      int low = node(row, firstColumn);
      int high = node(row + 1, firstColumn);
      for (int end = low + n; low < end; low++, high++) {
        connectivity[at++] = low;
        connectivity[at++] = low + 1;
        connectivity[at++] = high + 1;
        connectivity[at++] = low;
        connectivity[at++] = high + 1;
        connectivity[at++] = high;
      }
    }
    return at;
  }

  private double[] coordinates() {
    double[] lines = new double[2 * n + 1];
    Arrays.setAll(lines, k -> 0.5 + Math.signum(k - n) * distance(Math.abs(k - n)));
    double[] coordinates = new double[3 * (node(2 * n, n) + 1)];
    for (int row = 0, at = 0; row <= 2 * n; row++) {
      for (int column = 0; column <= (row <= n ? 2 * n : n); column++, at += 3) {
        coordinates[at] = lines[column];
        coordinates[at + 1] = lines[row];
      }
    }
    return coordinates;
  }
}
