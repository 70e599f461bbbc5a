package org.quantifield.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * An orthonormal basis for the rows of the deviations, each of which is one entry in all runs, by
 * block Gram-Schmidt. It makes the Gram matrix as small as the data's rank where runs are many or
 * entries few.
 */
final class RowSpace {
  // Rows that one thread projects at once.
  private static final int GROUP = 64;

  private RowSpace() {}

  /** Rows that hold each entry's row to a fraction {@link FastSvd#RESOLUTION} of its norm. */
  static double[][] of(IntFunction<Deviations> reader, int blocks, int runs, Parallel parallel) {
    List<double[]> basis = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      double[][] entries = Dense.transpose(reader.apply(block).rows());
      double[] norms = Arrays.stream(entries).mapToDouble(Dense::norm).toArray();
      double[][] known = Dense.of(basis);
      double[][] knownColumns = Dense.transpose(known, runs);
      parallel.forEach(
          Parallel.blocks(entries.length, GROUP),
          group -> {
            int end = Math.min(entries.length, (group + 1) * GROUP);
            double[][] part = Arrays.copyOfRange(entries, group * GROUP, end);
            Dense.subtract(part, Dense.multiply(Dense.multiply(part, knownColumns), known, runs));
          });
      extend(basis, entries, norms, runs);
    }
    return Dense.of(basis);
  }

  /** Adds the row with the largest relative remainder first, which keeps the basis small. */
  private static void extend(
      List<double[]> basis, double[][] remainders, double[] norms, int runs) {
    while (basis.size() < runs) {
      int worst = -1;
      double largest = FastSvd.RESOLUTION;
      for (int i = 0; i < remainders.length; i++) {
        double share = Dense.norm(remainders[i]) / norms[i];
        if (share > largest) {
          largest = share;
          worst = i;
        }
      }
      if (worst < 0) {
        return;
      }
      double[] rest = remainders[worst].clone();
      basis.forEach(vector -> Dense.add(-Dense.dot(rest, vector), vector, rest));
      double[] added = Dense.scaled(1 / Dense.norm(rest), rest);
      basis.add(added);
      for (double[] other : remainders) {
        Dense.add(-Dense.dot(other, added), added, other);
      }
    }
  }
}
