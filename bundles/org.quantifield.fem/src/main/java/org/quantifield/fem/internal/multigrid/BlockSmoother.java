package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.RowBuilder;
import org.quantifield.fem.internal.algebra.SparseMatrix;

/** Gauss-Seidel for clusters of unknowns at a time, each solved exactly. */
final class BlockSmoother implements Smoother {
  private final int[][] clusters;
  private final double[][][] inverses;

  /** The couplings to earlier and to later clusters. */
  private final SparseMatrix lower;

  private final SparseMatrix upper;

  BlockSmoother(SparseMatrix a, int[][] clusters) {
    this.clusters = clusters;
    int[] clusterOf = new int[a.rows()];
    int[] placeOf = new int[a.rows()];
    inverses = new double[clusters.length][][];
    for (int c = 0; c < clusters.length; c++) {
      inverses[c] = new double[clusters[c].length][clusters[c].length];
      for (int place = 0; place < clusters[c].length; place++) {
        clusterOf[clusters[c][place]] = c;
        placeOf[clusters[c][place]] = place;
      }
    }
    RowBuilder below = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    RowBuilder above = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    for (int i = 0; i < a.rows(); i++) {
      for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
        int j = a.index()[k];
        if (clusterOf[j] == clusterOf[i]) {
          inverses[clusterOf[i]][placeOf[i]][placeOf[j]] = a.value()[k];
        } else {
          (clusterOf[j] < clusterOf[i] ? below : above).append(j, a.value()[k]);
        }
      }
      below.endRow();
      above.endRow();
    }
    lower = below.build();
    upper = above.build();
    Arrays.setAll(inverses, c -> DenseInverse.invert(inverses[c]));
  }

  @Override
  public void forward(double[] x, double[] residual) {
    for (int c = 0; c < clusters.length; c++) {
      for (int i : clusters[c]) {
        residual[i] = x[i] - lower.rowTimes(i, x);
        x[i] = 0;
      }
      addSolution(c, residual, x);
    }
    for (int i = 0; i < x.length; i++) {
      residual[i] = -upper.rowTimes(i, x);
    }
  }

  @Override
  public void backward(double[] x, double[] correction) {
    for (int c = clusters.length - 1; c >= 0; c--) {
      for (int i : clusters[c]) {
        correction[i] = -lower.rowTimes(i, correction) - upper.rowTimes(i, x);
      }
      addSolution(c, correction, x);
    }
  }

  private void addSolution(int c, double[] b, double[] x) {
    int[] cluster = clusters[c];
    for (int i = 0; i < cluster.length; i++) {
      double sum = 0;
      for (int j = 0; j < cluster.length; j++) {
        sum += inverses[c][i][j] * b[cluster[j]];
      }
      x[cluster[i]] += sum;
    }
  }
}
