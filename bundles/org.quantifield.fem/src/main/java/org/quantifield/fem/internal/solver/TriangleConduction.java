package org.quantifield.fem.internal.solver;

import org.quantifield.fem.internal.algebra.Lanes;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.Block;

/**
 * {@link Conduction} written out for linear triangles, a conductivity without u and a constant
 * gamma. The geometry is computed once for all samples, and the mean of u² is exact.
 */
final class TriangleConduction implements Term {
  private final Block block;
  private final int[] slots;
  private final double[] edgeWeights;
  private final double gamma;
  private final double[] means;
  private final double[] coefficients;

  TriangleConduction(
      Coefficient conductivity, double gamma, Block block, int[] slots, double[] edgeWeights) {
    this.block = block;
    this.slots = slots;
    this.edgeWeights = edgeWeights;
    this.gamma = gamma;
    means = new double[block.size()];
    coefficients = new double[block.size()];
    int points = conductivity.isConstantInCells() ? 1 : block.element().points();
    double[] values = new double[Batch.SIZE];
    Batch batch = new Batch(block);
    Sampler sampler = new Sampler(batch);
    while (batch.next()) {
      for (int q = 0; q < points; q++) {
        sampler.evaluate(conductivity, q, values);
        accumulate(1.0 / points, values, batch.first(), batch.count());
      }
    }
  }

  private void accumulate(double weight, double[] values, int first, int count) {
    for (int c = 0; c < count; c++) {
      means[first + c] += weight * values[c];
    }
  }

  /** The conductance of the edges 01, 12 and 20 of each triangle: half the opposite cotangent. */
  static double[] edgeWeights(Block block) {
    double[] weights = new double[3 * block.size()];
    double[][][] gradients = new double[3][2][Batch.SIZE];
    double[] product = new double[Batch.SIZE];
    for (Batch batch = new Batch(block); batch.next(); ) {
      batch.gradients(0, gradients);
      for (int edge = 0; edge < 3; edge++) {
        Lanes.contract(product, gradients[edge], gradients[(edge + 1) % 3], batch.count());
        Lanes.multiply(product, batch.measure(0), batch.count());
        for (int c = 0; c < batch.count(); c++) {
          weights[3 * (batch.first() + c) + edge] = -product[c] / 2;
        }
      }
    }
    return weights;
  }

  @Override
  public double[] coefficients() {
    return coefficients;
  }

  @Override
  public void add(double[] u, Linearisation linearisation, double[] residual, double[] matrix) {
    int[][] nodes = block.nodes();
    boolean assemble = linearisation != Linearisation.NONE;
    double slope = linearisation == Linearisation.NEWTON ? gamma / 6 : 0;
    for (int c = 0; c < means.length; c++) {
      addCell(c, nodes[0][c], nodes[1][c], nodes[2][c], u, assemble, slope, residual, matrix);
    }
  }

  private void addCell(
      int c,
      int n0,
      int n1,
      int n2,
      double[] u,
      boolean assemble,
      double slope,
      double[] residual,
      double[] matrix) {
    double u0 = u[n0];
    double u1 = u[n1];
    double u2 = u[n2];
    double sum = u0 + u1 + u2;
    double signed = means[c] + gamma * (1.0 / 12) * (sum * sum + u0 * u0 + u1 * u1 + u2 * u2);
    coefficients[c] = signed;
    double k = Math.abs(signed);
    double w01 = edgeWeights[3 * c];
    double w12 = edgeWeights[3 * c + 1];
    double w20 = edgeWeights[3 * c + 2];
    double f0 = w01 * (u0 - u1) - w20 * (u2 - u0);
    double f1 = w12 * (u1 - u2) - w01 * (u0 - u1);
    double f2 = w20 * (u2 - u0) - w12 * (u1 - u2);
    residual[n0] += k * f0;
    residual[n1] += k * f1;
    residual[n2] += k * f2;
    if (assemble) {
      double factor = Math.copySign(1, signed) * slope;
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
