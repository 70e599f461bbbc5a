package org.quantifield.fem.internal.assembly;

import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.problem.Coefficient;

/**
 * {@link Conduction} written out for linear triangles and tetrahedra, a conductivity without u and
 * a constant gamma. The geometry is computed once for all samples, and the mean of u² is exact.
 */
final class SimplexConduction implements Term {
  private final int[][] nodes;
  private final int[] slots;
  private final double[] conductances;

  /** Gamma over n (n + 1), which turns (sum of u)² + (sum of u²) at n nodes into its share of k. */
  private final double weight;

  private final double[] means;
  private final double[] coefficients;

  SimplexConduction(
      Coefficient conductivity, double gamma, CellBlock block, int[] slots, Workspace workspace) {
    this.slots = slots;
    nodes = block.nodes();
    conductances = conductivity.quantity().patch().simplices(block).conductances();
    weight = gamma / (nodes.length * (nodes.length + 1));
    means = workspace.take(block.size());
    coefficients = workspace.take(block.size());
    conductivity.average(block, means);
  }

  @Override
  public double[] coefficients() {
    return coefficients;
  }

  @Override
  public void add(double[] u, Linearisation linearisation, double[] residual, double[] matrix) {
    boolean assemble = linearisation != Linearisation.NONE;
    double slope = linearisation == Linearisation.NEWTON ? 2 * weight : 0;
    // Java compiles a loop sooner and better if it is in a method that is called often.
    for (int from = 0; from < means.length; from += Batch.SIZE) {
      int to = Math.min(means.length, from + Batch.SIZE);
      if (nodes.length == 3) {
        addTriangles(from, to, u, assemble, slope, residual, matrix);
      } else {
        addTetrahedra(from, to, u, assemble, slope, residual, matrix);
      }
    }
  }

  private void addTriangles(
      int from,
      int to,
      double[] u,
      boolean assemble,
      double slope,
      double[] residual,
      double[] matrix) {
    for (int c = from; c < to; c++) {
      int n0 = nodes[0][c];
      int n1 = nodes[1][c];
      int n2 = nodes[2][c];
      double u0 = u[n0];
      double u1 = u[n1];
      double u2 = u[n2];
      double sum = u0 + u1 + u2;
      double signed = means[c] + weight * (sum * sum + u0 * u0 + u1 * u1 + u2 * u2);
      coefficients[c] = signed;
      double k = Math.abs(signed);
      double w01 = conductances[3 * c];
      double w12 = conductances[3 * c + 1];
      double w20 = conductances[3 * c + 2];
      double f0 = w01 * (u0 - u1) - w20 * (u2 - u0);
      double f1 = w12 * (u1 - u2) - w01 * (u0 - u1);
      double f2 = w20 * (u2 - u0) - w12 * (u1 - u2);
      residual[n0] += k * f0;
      residual[n1] += k * f1;
      residual[n2] += k * f2;
      if (assemble) {
        double factor = signed < 0 ? -slope : slope;
        double d0 = factor * (sum + u0);
        double d1 = factor * (sum + u1);
        double d2 = factor * (sum + u2);
        int s = 9 * c;
        matrix[slots[s]] += f0 * d0 + k * (w01 + w20);
        matrix[slots[s + 1]] += f0 * d1 - k * w01;
        matrix[slots[s + 2]] += f0 * d2 - k * w20;
        matrix[slots[s + 3]] += f1 * d0 - k * w01;
        matrix[slots[s + 4]] += f1 * d1 + k * (w01 + w12);
        matrix[slots[s + 5]] += f1 * d2 - k * w12;
        matrix[slots[s + 6]] += f2 * d0 - k * w20;
        matrix[slots[s + 7]] += f2 * d1 - k * w12;
        matrix[slots[s + 8]] += f2 * d2 + k * (w12 + w20);
      }
    }
  }

  private void addTetrahedra(
      int from,
      int to,
      double[] u,
      boolean assemble,
      double slope,
      double[] residual,
      double[] matrix) {
    for (int c = from; c < to; c++) {
      double u0 = u[nodes[0][c]];
      double u1 = u[nodes[1][c]];
      double u2 = u[nodes[2][c]];
      double u3 = u[nodes[3][c]];
      double sum = u0 + u1 + u2 + u3;
      double signed = means[c] + weight * (sum * sum + u0 * u0 + u1 * u1 + u2 * u2 + u3 * u3);
      coefficients[c] = signed;
      double k = Math.abs(signed);
      double w01 = conductances[6 * c];
      double w12 = conductances[6 * c + 1];
      double w20 = conductances[6 * c + 2];
      double w03 = conductances[6 * c + 3];
      double w13 = conductances[6 * c + 4];
      double w23 = conductances[6 * c + 5];
      double f0 = w01 * (u0 - u1) - w20 * (u2 - u0) + w03 * (u0 - u3);
      double f1 = w12 * (u1 - u2) - w01 * (u0 - u1) + w13 * (u1 - u3);
      double f2 = w20 * (u2 - u0) - w12 * (u1 - u2) + w23 * (u2 - u3);
      double f3 = -w03 * (u0 - u3) - w13 * (u1 - u3) - w23 * (u2 - u3);
      residual[nodes[0][c]] += k * f0;
      residual[nodes[1][c]] += k * f1;
      residual[nodes[2][c]] += k * f2;
      residual[nodes[3][c]] += k * f3;
      if (assemble) {
        double factor = signed < 0 ? -slope : slope;
        double d0 = factor * (sum + u0);
        double d1 = factor * (sum + u1);
        double d2 = factor * (sum + u2);
        double d3 = factor * (sum + u3);
        int s = 16 * c;
        matrix[slots[s]] += f0 * d0 + k * (w01 + w20 + w03);
        matrix[slots[s + 1]] += f0 * d1 - k * w01;
        matrix[slots[s + 2]] += f0 * d2 - k * w20;
        matrix[slots[s + 3]] += f0 * d3 - k * w03;
        matrix[slots[s + 4]] += f1 * d0 - k * w01;
        matrix[slots[s + 5]] += f1 * d1 + k * (w01 + w12 + w13);
        matrix[slots[s + 6]] += f1 * d2 - k * w12;
        matrix[slots[s + 7]] += f1 * d3 - k * w13;
        matrix[slots[s + 8]] += f2 * d0 - k * w20;
        matrix[slots[s + 9]] += f2 * d1 - k * w12;
        matrix[slots[s + 10]] += f2 * d2 + k * (w12 + w20 + w23);
        matrix[slots[s + 11]] += f2 * d3 - k * w23;
        matrix[slots[s + 12]] += f3 * d0 - k * w03;
        matrix[slots[s + 13]] += f3 * d1 - k * w13;
        matrix[slots[s + 14]] += f3 * d2 - k * w23;
        matrix[slots[s + 15]] += f3 * d3 + k * (w03 + w13 + w23);
      }
    }
  }
}
