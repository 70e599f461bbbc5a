package org.quantifield.fem.internal.element;

import java.util.Arrays;
import java.util.StringJoiner;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Mesh;

/**
 * Cells of one type.
 *
 * @param nodes the mesh's node, by position within the cell and by cell
 */
public record CellBlock(Mesh mesh, ReferenceElement element, int[][] nodes) {
  /** The number of cells. */
  public int size() {
    return nodes[0].length;
  }

  /** Writes a coordinate of a quadrature point, for some cells from a first one on. */
  public void coordinates(int point, int axis, int first, int count, double[] values) {
    Arrays.fill(values, 0);
    for (int i = 0; i < nodes.length; i++) {
      if (element.shapes()[point][i] != 0) {
        addCoordinates(element.shapes()[point][i], nodes[i], axis, first, count, values);
      }
    }
  }

  private void addCoordinates(
      double weight, int[] position, int axis, int first, int count, double[] values) {
    for (int c = 0; c < count; c++) {
      values[c] += weight * mesh.coordinate(position[first + c], axis);
    }
  }

  /** The middle of a cell, for messages. */
  public String place(int cell) {
    StringJoiner place = new StringJoiner(", ", "(", ")");
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int[] position : nodes) {
        sum += mesh.coordinate(position[cell], axis);
      }
      if (axis < Math.max(2, mesh.dimension()) || sum != 0) {
        place.add(Numbers.rounded(sum / nodes.length, 4));
      }
    }
    return place.toString();
  }
}
