package org.quantifield.formats.internal.vtk;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.LagrangeBasis;

/**
 * Orders the nodes of solid cells so that VTK finds a positive volume, whichever way round the mesh
 * lists them.
 *
 * <p>VTK wants the first face of a cell to point into it, with one exception. Up to VTK 9.6, the
 * first triangle of a wedge with 15 nodes must point away from the second. VTK 9.7 dropped the
 * exception, and a file cannot say which it means. Other wedges are written as Lagrange cells,
 * which never had it.
 */
public final class CellOrientation {
  /** The environment variable that names the version of VTK to write wedges for. */
  private static final String VARIABLE = "QUANTIFIELD_VTK";

  private final boolean wedgesPointAway;
  private final Map<CellType, Solid> solids = new EnumMap<>(CellType.class);

  /**
   * @param mirror the positions of the nodes once the first two reference axes are swapped
   * @param gradients the derivatives of the corners' shape functions at an inner point, by axis
   */
  private record Solid(int[] mirror, double[][] gradients) {
    static Solid of(CellType type) {
      double[][] nodes = LagrangeBasis.nodes(type);
      int[] mirror = new int[nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        for (int j = 0; j < nodes.length; j++) {
          if (Arrays.equals(nodes[j], new double[] {nodes[i][1], nodes[i][0], nodes[i][2]})) {
            mirror[i] = j;
          }
        }
      }
      double[] centre = new double[3];
      Arrays.setAll(
          centre,
          axis -> Arrays.stream(nodes).mapToDouble(node -> node[axis]).sum() / nodes.length);
      LagrangeBasis basis = new LagrangeBasis(type.linear());
      return new Solid(
          mirror,
          IntStream.range(0, 3).mapToObj(axis -> basis.at(centre, axis)).toArray(double[][]::new));
    }
  }

  /** For a version such as 9.7; any other text stands for the versions up to 9.6. */
  public CellOrientation(String vtkVersion) {
    wedgesPointAway = !vtkVersion.strip().matches("(9\\.([7-9]|\\d\\d)|[1-9]\\d)(\\..*)?");
  }

  /** For the version that the environment names. */
  public static CellOrientation ofEnvironment() {
    return new CellOrientation(System.getenv().getOrDefault(VARIABLE, ""));
  }

  /** Puts the nodes of a cell into the array, from the given position on. */
  public void copyNodes(Mesh mesh, int cell, int[] target, int start) {
    CellType type = mesh.type(cell);
    int[] mirror = {};
    if (type.dimension() == 3 && type != CellType.POLYHEDRON) {
      Solid solid = solids.computeIfAbsent(type, Solid::of);
      boolean away = wedgesPointAway && type == CellType.WEDGE15;
      if ((away ? -1 : 1) * jacobian(mesh, cell, solid.gradients()) < 0) {
        mirror = solid.mirror();
      }
    }
    for (int i = 0; i < mesh.size(cell); i++) {
      target[start + i] = mesh.node(cell, mirror.length == 0 ? i : mirror[i]);
    }
  }

  /**
   * Positive if the first face points into the cell; zero for a flat cell, which stays as it is.
   */
  private static double jacobian(Mesh mesh, int cell, double[][] gradients) {
    double[] m = new double[9];
    for (int corner = 1; corner < gradients[0].length; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        double offset =
            mesh.coordinate(mesh.node(cell, corner), axis)
                - mesh.coordinate(mesh.node(cell, 0), axis);
        for (int row = 0; row < 3; row++) {
          m[3 * row + axis] += gradients[row][corner] * offset;
        }
      }
    }
    return m[0] * (m[4] * m[8] - m[5] * m[7])
        - m[1] * (m[3] * m[8] - m[5] * m[6])
        + m[2] * (m[3] * m[7] - m[4] * m[6]);
  }
}
