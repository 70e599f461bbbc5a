package org.quantifield.fem.internal.element;

import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/**
 * The geometry of a block of linear triangles or tetrahedra, in closed form. Immutable.
 *
 * @param measures the area or volume of each cell
 * @param conductances minus the integral of grad φi · grad φj, by cell and edge. The edges of a
 *     triangle are 01, 12 and 20; those of a tetrahedron go on with 03, 13 and 23.
 */
public record Simplices(double[] measures, double[] conductances) {
  /** Whether the cells of a block are linear triangles or tetrahedra. */
  public static boolean fits(CellBlock block) {
    CellType type = block.element().type();
    return type == CellType.TRIANGLE || type == CellType.TETRAHEDRON;
  }

  static Simplices of(CellBlock block) {
    boolean triangles = block.element().type() == CellType.TRIANGLE;
    Simplices cells =
        new Simplices(new double[block.size()], new double[(triangles ? 3 : 6) * block.size()]);
    for (int c = 0; c < cells.measures.length; c++) {
      if (triangles) {
        cells.addTriangle(block.mesh(), block.nodes(), c);
      } else {
        cells.addTetrahedron(block.mesh(), block.nodes(), c);
      }
    }
    return cells;
  }

  /** The conductance of the edge between the positions i and j of a cell, for j below i. */
  public double conductance(int cell, int i, int j) {
    int edge = i == 3 ? 3 + j : i == j + 1 ? j : 2;
    return conductances[conductances.length / measures.length * cell + edge];
  }

  /** An edge conducts half the cotangent of the opposite angle. */
  private void addTriangle(Mesh mesh, int[][] nodes, int c) {
    Vector3 a = Vector3.between(mesh, nodes[0][c], nodes[1][c]);
    Vector3 b = Vector3.between(mesh, nodes[1][c], nodes[2][c]);
    Vector3 d = Vector3.between(mesh, nodes[2][c], nodes[0][c]);
    Vector3 normal = a.cross(b);
    measures[c] = Math.sqrt(normal.dot(normal)) / 2;
    double scale = -0.25 / measures[c];
    conductances[3 * c] = scale * b.dot(d);
    conductances[3 * c + 1] = scale * d.dot(a);
    conductances[3 * c + 2] = scale * a.dot(b);
  }

  /** The gradient of a shape function is the opposite face's normal over six times the volume. */
  private void addTetrahedron(Mesh mesh, int[][] nodes, int c) {
    Vector3 a = Vector3.between(mesh, nodes[0][c], nodes[1][c]);
    Vector3 b = Vector3.between(mesh, nodes[0][c], nodes[2][c]);
    Vector3 d = Vector3.between(mesh, nodes[0][c], nodes[3][c]);
    Vector3 n0 =
        Vector3.between(mesh, nodes[1][c], nodes[3][c])
            .cross(Vector3.between(mesh, nodes[1][c], nodes[2][c]));
    Vector3 n1 = b.cross(d);
    Vector3 n2 = d.cross(a);
    Vector3 n3 = a.cross(b);
    measures[c] = Math.abs(a.dot(n1)) / 6;
    double scale = -1 / (36 * measures[c]);
    conductances[6 * c] = scale * n0.dot(n1);
    conductances[6 * c + 1] = scale * n1.dot(n2);
    conductances[6 * c + 2] = scale * n2.dot(n0);
    conductances[6 * c + 3] = scale * n0.dot(n3);
    conductances[6 * c + 4] = scale * n1.dot(n3);
    conductances[6 * c + 5] = scale * n2.dot(n3);
  }

  private record Vector3(double x, double y, double z) {
    static Vector3 between(Mesh mesh, int from, int to) {
      return new Vector3(
          mesh.coordinate(to, 0) - mesh.coordinate(from, 0),
          mesh.coordinate(to, 1) - mesh.coordinate(from, 1),
          mesh.coordinate(to, 2) - mesh.coordinate(from, 2));
    }

    double dot(Vector3 other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vector3 cross(Vector3 other) {
      return new Vector3(
          y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }
  }
}
