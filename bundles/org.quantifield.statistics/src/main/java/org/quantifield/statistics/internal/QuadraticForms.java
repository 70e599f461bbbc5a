package org.quantifield.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Modes;

/**
 * The values mᵀ C m of several matrices C for the loadings m of each entry. All matrices share the
 * products of two loadings, and each pair of modes is taken once, so this is one matrix product of
 * half the size.
 */
final class QuadraticForms {

  // The entries whose products are formed at once, and the least number of pairs in one pass over
  // them; they stay in the cache.
  private static final int ENTRIES = 128;
  private static final int PAIRS = 128;

  /**
   * The pairs of the modes from a first up to a last with all later ones, and a row of their
   * factors for each matrix.
   */
  private record Pass(int from, int to, double[][] factors) {}

  private final int rank;
  private final int count;
  private final int rows;
  private final List<Pass> passes = new ArrayList<>();

  /** For at least one matrix. They need not be symmetric. */
  QuadraticForms(List<double[][]> matrices) {
    rank = matrices.get(0).length;
    count = matrices.size();
    // Products are quickest four rows at a time.
    rows = 4 * Parallel.blocks(count, 4);
    int from = 0;
    int pairs = 0;
    for (int k = 0; k < rank; k++) {
      pairs += rank - k;
      if (pairs >= PAIRS || k == rank - 1) {
        passes.add(pass(matrices, from, k + 1, pairs));
        from = k + 1;
        pairs = 0;
      }
    }
  }

  private Pass pass(List<double[][]> matrices, int from, int to, int pairs) {
    double[][] factors = new double[rows][pairs];
    for (int j = 0; j < count; j++) {
      double[][] matrix = matrices.get(j);
      int pair = 0;
      for (int k = from; k < to; k++) {
        for (int l = k; l < rank; l++) {
          factors[j][pair++] = k == l ? matrix[k][k] : matrix[k][l] + matrix[l][k];
        }
      }
    }
    return new Pass(from, to, factors);
  }

  /** Writes the values of a block's entries into a whole field for each matrix. */
  void evaluate(Modes.Block block, double[][] fields) {
    int size = block.loadings().length;
    int most = Math.min(ENTRIES, size);
    double[][] products = new double[PAIRS + rank][most];
    double[][] sums = new double[rows][most];
    for (int first = 0; first < size; first += most) {
      int width = Math.min(most, size - first);
      double[][] byMode =
          Dense.transpose(Arrays.copyOfRange(block.loadings(), first, first + width), rank);
      Dense.fill(sums, 0);
      for (Pass pass : passes) {
        int pair = 0;
        for (int k = pass.from; k < pass.to; k++) {
          for (int l = k; l < rank; l++) {
            multiply(byMode[k], byMode[l], products[pair++]);
          }
        }
        Dense.multiplyAdd(pass.factors, products, sums, pair, 0, width);
      }
      for (int j = 0; j < count; j++) {
        System.arraycopy(sums[j], 0, fields[j], block.from() + first, width);
      }
    }
  }

  private static void multiply(double[] a, double[] b, double[] product) {
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
  }
}
