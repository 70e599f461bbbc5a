package org.quantifield.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** Lengths, areas or volumes, according to the mesh's dimension. */
public final class Measures {
  private Measures() {}

  /** How many entries a field on the nodes, or else on the cells, has. */
  public static int entries(Mesh mesh, Location location) {
    return location == Location.NODE ? mesh.nodeCount() : mesh.cellCount();
  }

  /** The measure of each cell of the highest dimension, curved as it is; 0 for the other cells. */
  public static double[] cellVolumes(Mesh mesh) {
    double[] volumes = new double[mesh.cellCount()];
    for (int cell = 0; cell < volumes.length; cell++) {
      if (mesh.type(cell) == CellType.POLYGON && mesh.dimension() == 2) {
        volumes[cell] = polygonArea(mesh, cell);
      } else if (mesh.type(cell) == CellType.POLYHEDRON) {
        volumes[cell] = new Polyhedron(mesh, cell).volume();
      } else if (mesh.type(cell).dimension() == mesh.dimension()) {
        for (MappedCell piece : MappedCell.of(mesh, cell)) {
          volumes[cell] += piece.measure();
        }
      }
    }
    return volumes;
  }

  /**
   * Each cell's measure shared equally among its nodes, which stays positive for second-order
   * cells. In a cloud of points each node counts 1.
   */
  public static double[] nodeVolumes(Mesh mesh) {
    double[] volumes = new double[mesh.nodeCount()];
    if (mesh.dimension() == 0) {
      Arrays.fill(volumes, 1);
      return volumes;
    }
    double[] cells = cellVolumes(mesh);
    for (int cell = 0; cell < cells.length; cell++) {
      for (int i = 0; i < mesh.size(cell); i++) {
        volumes[mesh.node(cell, i)] += cells[cell] / mesh.size(cell);
      }
    }
    return volumes;
  }

  /**
   * Hands over the integral of each node's shape function over a cell. A node may come more than
   * once.
   */
  public static void integrateShapes(Mesh mesh, int cell, BiConsumer<Integer, Double> sink) {
    List<MappedCell> pieces = MappedCell.of(mesh, cell);
    // The triangles of a polygon that is not convex overlap.
    double scale =
        mesh.type(cell) == CellType.POLYGON
            ? polygonArea(mesh, cell) / pieces.stream().mapToDouble(MappedCell::measure).sum()
            : 1;
    for (MappedCell piece : pieces) {
      double[] integrals = piece.shapeIntegrals();
      for (int i = 0; i < integrals.length && scale > 0; i++) {
        sink.accept(piece.nodes[i], scale * integrals[i]);
      }
    }
  }

  /** Summing the fan's normals cancels what it covers twice where the polygon is not convex. */
  private static double polygonArea(Mesh mesh, int cell) {
    double[] sum = new double[3];
    for (MappedCell piece : MappedCell.of(mesh, cell)) {
      double[] normal = piece.normal();
      Arrays.setAll(sum, axis -> sum[axis] + normal[axis]);
    }
    return MappedCell.norm(sum) / 2;
  }
}
