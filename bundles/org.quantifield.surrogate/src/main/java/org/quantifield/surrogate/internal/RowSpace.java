package org.quantifield.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * An orthonormal basis for the histories of all entries over the runs, by block Gram-Schmidt. It
 * makes the Gram matrix as small as the data's rank where runs are many or entries few.
 */
final class RowSpace {
  private static final int GROUP = 64;

  private RowSpace() {}

  /** Rows that hold each history to a fraction {@link FastSvd#RESOLUTION} of its norm. */
  static double[][] of(IntFunction<Deviations> reader, int blocks, int runs, Parallel parallel) {
    List<double[]> basis = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      double[][] histories = Dense.transpose(reader.apply(block).rows());
      double[] norms = Arrays.stream(histories).mapToDouble(Dense::norm).toArray();
      double[][] known = Dense.of(basis);
      double[][] knownColumns = Dense.transpose(known, runs);
      parallel.forEach(
          Parallel.blocks(histories.length, GROUP),
          group -> {
            int end = Math.min(histories.length, (group + 1) * GROUP);
            double[][] part = Arrays.copyOfRange(histories, group * GROUP, end);
            Dense.subtract(part, Dense.multiply(Dense.multiply(part, knownColumns), known, runs));
          });
      extend(basis, histories, norms, runs);
    }
    return Dense.of(basis);
  }

  /** Takes the worst-held history first, which keeps the basis near its least size. */
  private static void extend(List<double[]> basis, double[][] rests, double[] norms, int runs) {
    while (basis.size() < runs) {
      int worst = -1;
      double largest = FastSvd.RESOLUTION;
      for (int i = 0; i < rests.length; i++) {
        double share = Dense.norm(rests[i]) / norms[i];
        if (share > largest) {
          largest = share;
          worst = i;
        }
      }
      if (worst < 0) {
        return;
      }
      double[] rest = rests[worst].clone();
      basis.forEach(vector -> Dense.add(-Dense.dot(rest, vector), vector, rest));
      double[] added = Dense.scaled(1 / Dense.norm(rest), rest);
      basis.add(added);
      for (double[] other : rests) {
        Dense.add(-Dense.dot(other, added), added, other);
      }
    }
  }
}
