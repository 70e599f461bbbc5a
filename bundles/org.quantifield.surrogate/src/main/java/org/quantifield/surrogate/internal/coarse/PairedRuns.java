package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.logarithm.Exponentials;
import org.quantifield.surrogate.internal.logarithm.Logarithms;
import org.quantifield.surrogate.internal.logarithm.Signs;

/**
 * One output of both models on the fine model's entries, from which runs are lifted. A lifted run
 * is ρ c + Σ λᵢ (fᵢ - ρ cᵢ), for its coarse run c and the two models' values fᵢ and cᵢ at the fine
 * points. It is formed whenever it is read, and never stored. Thread-safe.
 */
final class PairedRuns {
  private static final int BLOCK = 4096;
  // The blocks that are kept take at most this share of the heap.
  private static final int HEAP_SHARE = 16;
  // Scores below this share of the largest are rounding errors of the Gram matrix.
  private static final double RESOLUTION = 1e-7;

  /**
   * Some entries at the fine points, each less that at the first.
   *
   * @param fixed where the coarse model varies and the fine one does not, as on a curved boundary
   *     with a fixed value
   */
  private record Block(Deviations fine, Deviations coarse, boolean[] fixed) {}

  /** The two models at the fine points, as rows with the distances of the whole outputs. */
  record Coordinates(double[][] fine, double[][] coarse) {
    /** The fine model less so many times the coarse one. */
    double[][] difference(double factor) {
      double[][] rows = Dense.copy(fine);
      IntStream.range(0, rows.length).forEach(i -> Dense.add(-factor, coarse[i], rows[i]));
      return rows;
    }
  }

  private final Pairing pairing;
  private final Snapshots simulated;
  private final Optional<Logarithms> logarithms;
  private final Optional<Snapshots> coarse;
  private final double[][] coarseAtFine;
  private final Map<Integer, Block> recent = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * @param transferred the coarse runs; empty if they cannot be brought to these entries
   * @param coarseAtFine from {@link Pairing#coarseAtFine}
   * @param logarithmic whether to lift logarithms, which the fine runs must then have
   */
  PairedRuns(
      Pairing pairing,
      Snapshots fine,
      Optional<Snapshots> transferred,
      double[][] coarseAtFine,
      boolean logarithmic,
      Parallel parallel) {
    this.pairing = pairing;
    this.coarseAtFine = coarseAtFine;
    simulated = fine;
    logarithms =
        logarithmic ? Optional.of(new Signs(fine, parallel).logarithms()) : Optional.empty();
    coarse = transferred.map(runs -> logarithmic ? new Signs(runs, parallel).logarithms() : runs);
  }

  boolean isLogarithmic() {
    return logarithms.isPresent();
  }

  private Snapshots fine() {
    return logarithms.isPresent() ? logarithms.get() : simulated;
  }

  private Block block(int index) {
    synchronized (recent) {
      if (recent.containsKey(index)) {
        return recent.get(index);
      }
    }
    Block block = read(index * BLOCK, Math.min(BLOCK, simulated.size() - index * BLOCK));
    long bytes = 2L * Double.BYTES * BLOCK * simulated.count();
    synchronized (recent) {
      recent.put(index, block);
      if (recent.size() > 1 + Runtime.getRuntime().maxMemory() / HEAP_SHARE / bytes) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return block;
  }

  private Block read(int from, int length) {
    double[][] rows = new double[simulated.count()][length];
    double[] run = new double[length];
    for (int j = 0; coarse.isPresent() && j < coarse.get().count(); j++) {
      int column = j;
      if (Arrays.stream(coarseAtFine).anyMatch(factors -> factors[column] != 0)) {
        coarse.get().read(j, from, length, run);
        IntStream.range(0, rows.length)
            .filter(i -> coarseAtFine[i][column] != 0)
            .forEach(i -> Dense.add(coarseAtFine[i][column], run, rows[i]));
      }
    }
    Deviations ofFine = Deviations.read(fine(), from, length);
    Deviations ofCoarse = Deviations.read(Snapshots.of(rows), 0, length);
    boolean[] fixed = new boolean[length];
    for (int i = 0; i < length; i++) {
      int entry = i;
      fixed[i] =
          Arrays.stream(ofFine.rows()).allMatch(row -> row[entry] == 0)
              && Arrays.stream(ofCoarse.rows()).anyMatch(row -> row[entry] != 0);
      for (int k = 0; fixed[i] && k < rows.length; k++) {
        ofCoarse.rows()[k][i] = 0;
      }
    }
    return new Block(ofFine, ofCoarse, fixed);
  }

  /** Runs that are computed from the blocks. */
  private abstract class Derived implements Snapshots {
    /** So many entries of a run in one block, from a first one within the block on. */
    abstract double[] part(int run, Block block, int first, int length);

    @Override
    public int size() {
      return simulated.size();
    }

    @Override
    public void read(int run, int from, int length, double[] target) {
      for (int done = 0; done < length; ) {
        int first = (from + done) % BLOCK;
        int count = Math.min(length - done, BLOCK - first);
        System.arraycopy(
            part(run, block((from + done) / BLOCK), first, count), 0, target, done, count);
        done += count;
      }
    }
  }

  /**
   * The fine runs, and then a lifted run for each other coarse one.
   *
   * @param weights a row of λ for each of the pairing's points
   */
  Snapshots lifted(Scale scale, double[][] weights) {
    Function<Block, Scale.Local> local = local(scale);
    return new Derived() {
      @Override
      public int count() {
        return pairing.size();
      }

      @Override
      double[] part(int run, Block block, int first, int length) {
        double[] values = new double[length];
        if (run < simulated.count()) {
          simulated.read(run, block.fine.from() + first, length, values);
          return values;
        }
        double[] factors = local.apply(block).factors();
        if (!scale.isZero()) {
          coarse
              .orElseThrow()
              .read(
                  pairing.coarseOnly()[run - simulated.count()],
                  block.fine.from() + first,
                  length,
                  values);
          Arrays.setAll(
              values,
              i ->
                  block.fixed[first + i]
                      ? 0
                      : factors[first + i] * (values[i] - block.coarse.offset()[first + i]));
        }
        return completed(values, factors, weights[run], block, first);
      }
    };
  }

  /** What lifting gives at each fine point that is left out. */
  Snapshots leftOut(Scale scale, Residuals residuals) {
    Function<Block, Scale.Local> local = local(scale);
    return new Derived() {
      @Override
      public int count() {
        return residuals.runs().length;
      }

      @Override
      double[] part(int index, Block block, int first, int length) {
        int run = residuals.runs()[index];
        double[] weights = Dense.scaled(-1, residuals.rows()[index]);
        weights[run]++;
        double[] factors = local.apply(block).without(run, block.fine.rows(), block.coarse.rows());
        double[] values =
            IntStream.range(first, first + length)
                .mapToDouble(i -> factors[i] * block.coarse.rows()[run][i])
                .toArray();
        return completed(values, factors, weights, block, first);
      }
    };
  }

  /** Finds the factors of each block once. */
  private static Function<Block, Scale.Local> local(Scale scale) {
    Map<Integer, Scale.Local> known = new ConcurrentHashMap<>();
    return block ->
        known.computeIfAbsent(
            block.fine.from(), from -> scale.at(block.fine.rows(), block.coarse.rows()));
  }

  /** Adds the weighted differences and the first fine run, and returns to the output's units. */
  private double[] completed(
      double[] values, double[] scales, double[] weights, Block block, int first) {
    for (int run = 1; run < weights.length; run++) {
      double weight = weights[run];
      double[] ofFine = block.fine.rows()[run];
      double[] ofCoarse = block.coarse.rows()[run];
      for (int i = 0; i < values.length; i++) {
        values[i] += weight * (ofFine[first + i] - scales[first + i] * ofCoarse[first + i]);
      }
    }
    if (logarithms.isPresent()) {
      double[] factors = logarithms.get().factors();
      Arrays.setAll(
          values, i -> factors[block.fine.from() + first + i] * Exponentials.exp(values[i]));
    } else {
      Arrays.setAll(values, i -> block.fine.offset()[first + i] + values[i]);
    }
    return values;
  }

  /** In the norm with these weights. A logarithm counts as much as a change of its first run. */
  Coordinates coordinates(double[] weights, Parallel parallel) {
    int count = simulated.count();
    Snapshots atFine =
        new Derived() {
          @Override
          public int count() {
            return count;
          }

          @Override
          double[] part(int run, Block block, int first, int length) {
            return Arrays.copyOfRange(block.coarse.rows()[run], first, first + length);
          }
        };
    double[][] gram =
        Products.gram(
            List.of(fine(), atFine),
            logarithms.map(taken -> weights(taken, weights)).orElse(weights),
            parallel);
    // The models may have different units, so each is scaled to the same size first.
    double[] sizes = new double[2];
    IntStream.range(0, gram.length).forEach(i -> sizes[i / count] += gram[i][i]);
    Arrays.setAll(sizes, model -> sizes[model] > 0 ? Math.sqrt(sizes[model]) : 1);
    for (int i = 0; i < gram.length; i++) {
      for (int j = 0; j < gram.length; j++) {
        gram[i][j] /= sizes[i / count] * sizes[j / count];
      }
    }
    Decompositions.Eigen eigen = Decompositions.eigen(gram);
    double[] scores =
        Arrays.stream(eigen.values())
            .filter(square -> square > RESOLUTION * RESOLUTION * Math.abs(eigen.values()[0]))
            .map(Math::sqrt)
            .toArray();
    double[][] rows = new FastSvd(scores, eigen.vectors()).coordinates(gram.length);
    Arrays.setAll(rows, i -> Dense.scaled(sizes[i / count], rows[i]));
    return new Coordinates(
        Arrays.copyOf(rows, count), Arrays.copyOfRange(rows, count, rows.length));
  }

  /**
   * The weights under which a small change of the logarithms has the norm of the values' change.
   */
  static double[] weights(Logarithms logarithms, double[] weights) {
    double[] factors = logarithms.factors();
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] * factors[i] * factors[i])
        .toArray();
  }
}
