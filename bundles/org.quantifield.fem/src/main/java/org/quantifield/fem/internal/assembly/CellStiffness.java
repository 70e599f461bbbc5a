package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.ReferenceElement;

/** The integrals of k grad φi · grad φj over the cells of a batch. Not thread-safe. */
final class CellStiffness {
  private final Batch batch;
  private final double[][] weighted;

  /** By i, j up to i, and cell. */
  private final double[][][] entries;

  CellStiffness(Batch batch) {
    this.batch = batch;
    ReferenceElement element = batch.block().element();
    weighted = new double[element.type().dimension()][Batch.SIZE];
    entries = new double[element.nodes()][][];
    Arrays.setAll(entries, i -> new double[i + 1][Math.min(Batch.SIZE, batch.block().size())]);
  }

  /** Adds a quadrature point, whose weight and measure are part of k. */
  void add(double[] k, double[][][] gradients) {
    for (int i = 0; i < entries.length; i++) {
      for (int a = 0; a < weighted.length; a++) {
        ArrayMath.setProduct(weighted[a], k, gradients[i][a], batch.count());
      }
      for (int j = 0; j <= i; j++) {
        ArrayMath.addContraction(entries[i][j], weighted, gradients[j], batch.count());
      }
    }
  }

  /** An entry of each cell's symmetric matrix. */
  double[] entry(int i, int j) {
    return entries[Math.max(i, j)][Math.min(i, j)];
  }

  void clear() {
    for (double[][] row : entries) {
      for (double[] entry : row) {
        Arrays.fill(entry, 0);
      }
    }
  }
}
