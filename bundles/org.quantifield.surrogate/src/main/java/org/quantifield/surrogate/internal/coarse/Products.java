package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Snapshots;

/** Weighted scalar products between runs, summed block by block. */
final class Products {
  // So many entries of all runs are in memory at once, for each thread.
  private static final int BLOCK = 2048;

  private Products() {}

  /**
   * The Gram matrix of the runs of several groups in turn. Each run is taken less the first of its
   * group.
   */
  static double[][] gram(List<Snapshots> groups, double[] weights, Parallel parallel) {
    int order = groups.stream().mapToInt(Snapshots::count).sum();
    double[][] gram = new double[order][order];
    int blocks = Parallel.blocks(weights.length, BLOCK);
    for (int done = 0; done < blocks; done += parallel.threads()) {
      int first = done;
      // Blocks are added in order, so that the sum does not depend on the threads.
      for (double[][] part :
          parallel.map(
              Math.min(parallel.threads(), blocks - first),
              k -> ofBlock(groups, weights, (first + k) * BLOCK))) {
        IntStream.range(0, order).forEach(i -> Dense.add(1, part[i], gram[i]));
      }
    }
    return gram;
  }

  private static double[][] ofBlock(List<Snapshots> groups, double[] weights, int from) {
    int length = Math.min(BLOCK, weights.length - from);
    double[][] rows =
        groups.stream()
            .flatMap(
                group -> Arrays.stream(Deviations.read(group, from, length).weigh(weights).rows()))
            .toArray(double[][]::new);
    return Dense.gram(Dense.transpose(rows));
  }
}
