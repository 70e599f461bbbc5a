package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import org.quantifield.fem.internal.element.Batch;

/** The vectors and matrices of the cells of a batch, on their way into the global ones. */
final class CellMatrices {
  private final Batch batch;
  private final int[] slots;
  private final double[][] vectors;
  private final double[][][] matrices;

  CellMatrices(Batch batch, int[] slots) {
    this.batch = batch;
    this.slots = slots;
    int n = batch.block().element().nodes();
    vectors = new double[n][Batch.SIZE];
    matrices = new double[n][n][Math.min(Batch.SIZE, batch.block().size())];
  }

  double[] vector(int i) {
    return vectors[i];
  }

  double[] matrix(int i, int j) {
    return matrices[i][j];
  }

  /** Adds to the global residual and matrix, and starts again from zero. */
  void flush(Linearisation linearisation, double[] residual, double[] matrix) {
    int n = vectors.length;
    for (int i = 0; i < n; i++) {
      batch.scatter(1, vectors[i], i, residual);
      Arrays.fill(vectors[i], 0);
      for (int j = 0; j < n && linearisation != Linearisation.NONE; j++) {
        scatter(matrices[i][j], (batch.first() * n + i) * n + j, n * n, matrix);
        Arrays.fill(matrices[i][j], 0);
      }
    }
  }

  private void scatter(double[] entries, int first, int stride, double[] matrix) {
    int count = batch.count();
    for (int c = 0; c < count; c++) {
      matrix[slots[first + c * stride]] += entries[c];
    }
  }
}
