package org.quantifield.mesh.internal;

/**
 * A point of a mesh: its cell, and the weights that interpolate nodal values there.
 *
 * @param cell -1 if the mesh has no cells
 */
public record Probe(int cell, int[] nodes, double[] weights) {
  /** The value of a nodal field with one component. */
  public double interpolate(double[] values) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * values[nodes[i]];
    }
    return sum;
  }
}
