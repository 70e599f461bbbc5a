package org.quantifield.mesh.internal;

import java.util.Collections;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** Meshes of the unit square and cube for tests. */
final class Boxes {
  private Boxes() {}

  /** A mesh whose cells are all of one type and size. */
  static Mesh mesh(double[] coordinates, CellType type, int size, int... nodes) {
    int cells = nodes.length / size;
    return new Mesh(
        coordinates,
        Collections.nCopies(cells, type).toArray(CellType[]::new),
        IntStream.rangeClosed(0, cells).map(cell -> cell * size).toArray(),
        nodes,
        Map.of());
  }

  /** The unit square in 2 n² triangles. */
  static Mesh square(int n) {
    double[] coordinates = new double[3 * (n + 1) * (n + 1)];
    IntStream.Builder nodes = IntStream.builder();
    for (int j = 0, node = 0; j <= n; j++) {
      for (int i = 0; i <= n; i++, node++) {
        coordinates[3 * node] = (double) i / n;
        coordinates[3 * node + 1] = (double) j / n;
        if (i < n && j < n) {
          nodes.add(node).add(node + 1).add(node + n + 2);
          nodes.add(node).add(node + n + 2).add(node + n + 1);
        }
      }
    }
    return mesh(coordinates, CellType.TRIANGLE, 3, nodes.build().toArray());
  }

  static double[] point(Mesh mesh, int node) {
    return IntStream.range(0, 3).mapToDouble(axis -> mesh.coordinate(node, axis)).toArray();
  }

  static double[] sample(Mesh mesh, ToDoubleFunction<double[]> function) {
    return IntStream.range(0, mesh.nodeCount())
        .mapToDouble(node -> function.applyAsDouble(point(mesh, node)))
        .toArray();
  }
}
