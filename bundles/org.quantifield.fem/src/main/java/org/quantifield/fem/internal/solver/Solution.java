package org.quantifield.fem.internal.solver;

/**
 * The values at the nodes, and the work they took.
 *
 * @param steps Newton and Picard steps, each one linear solve
 * @param iterations GMRES iterations of all steps together
 * @param hierarchies multigrid hierarchies built
 */
public record Solution(double[] u, int steps, int iterations, int hierarchies) {
  @Override
  public String toString() {
    return steps + " steps, " + iterations + " iterations, " + hierarchies + " hierarchies";
  }
}
