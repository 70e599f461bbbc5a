package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.samples.SlicedModes;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Scores;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * The Sobol indices of an output that was fitted by its logarithm. They are those of the output
 * itself. That is not linear in the coefficients, so the estimators of {@link SobolIndices} are
 * applied to the samples of each entry.
 */
public final class SampledSobol {

  // The samples are halved, down to the fewest, until they take no more than so many
  // multiplications (a few seconds) ...
  private static final int FEWEST_SAMPLES = 1 << 10;
  private static final double MOST_WORK = 1e11;

  // ... and no more than so many coefficients (128 MB).
  private static final double MOST_COEFFICIENTS = 1 << 24;

  // An exponential and its share of the sums cost as much as so many modes.
  private static final int EXPONENTIAL_COST = 100;

  // The entries that are sampled at once.
  private static final int GROUP = 8;

  private final int inputs;
  private final int rank;

  // For each set of samples, the coefficients at A, at B and at each mixture, with a row for each
  // mode.
  private final List<List<double[][]>> sets;
  private final int count;
  private final Parallel parallel;

  /**
   * Evaluates the coefficients.
   *
   * @param inputs the indices of the parameters of each input
   */
  public SampledSobol(
      Scores coefficients,
      List<Distribution> distributions,
      List<int[]> inputs,
      Sampling sampling,
      Parallel parallel) {
    this.inputs = inputs.size();
    this.parallel = parallel;
    rank = coefficients.rank();
    count =
        affordable(sampling.count() / Sampling.REPLICATES, MOST_COEFFICIENTS / Math.max(1, rank));
    sets =
        parallel.map(
            Sampling.REPLICATES,
            set -> {
              PickAndFreeze design =
                  PickAndFreeze.of(
                      distributions,
                      new Sampling(
                          sampling.sampler(),
                          count,
                          Sampler.stream(sampling.seed(), SobolIndices.STREAM + set)));
              List<double[][]> all =
                  Stream.concat(
                          Stream.of(design.a(), design.b()), inputs.stream().map(design::mixed))
                      .map(points -> Dense.transpose(coefficients.at(points, Parallel.SERIAL)))
                      .toList();
              parallel.progress().advance(1);
              return all;
            });
  }

  /** The samples of each set, such that all sets have at most so many points together. */
  private int affordable(int wanted, double points) {
    int samples = wanted;
    while (samples * Sampling.REPLICATES >= 2 * FEWEST_SAMPLES
        && (double) samples * Sampling.REPLICATES * (inputs + 2) > points) {
      samples /= 2;
    }
    return samples;
  }

  /**
   * The indices of some entries.
   *
   * @param varies 0 for each entry that gets none
   * @param withErrors whether the sampling errors are wanted
   */
  public SobolIndices of(
      ModeBlocks modes, Exponentials exponentials, double[] varies, boolean withErrors) {
    int samples =
        affordable(
            count, MOST_WORK / ((double) exponentials.termCount() * (rank + EXPONENTIAL_COST)));
    double[][] pooled = new double[2 * inputs][modes.size()];
    List<double[][]> perSet =
        Stream.generate(() -> new double[2 * inputs][modes.size()])
            .limit(withErrors ? sets.size() : 0)
            .toList();
    ModeBlocks divided =
        SlicedModes.of(modes, parallel.threads(), (long) samples * sets.size() * (inputs + 2));
    parallel.forEach(
        divided.blocks(),
        index -> {
          Modes.Block block = divided.block(index);
          for (int first = 0; first < block.offset().length; first += GROUP) {
            parallel.progress().checkCancelled();
            double[][] sums =
                new double[Math.min(GROUP, block.offset().length - first)][1 + 2 * inputs];
            for (int set = 0; set < sets.size(); set++) {
              double[][] partial =
                  partialVariances(block, first, sums.length, exponentials, sets.get(set), samples);
              IntStream.range(0, sums.length).forEach(i -> Dense.add(1, partial[i], sums[i]));
              if (withErrors) {
                enter(partial, block.from() + first, varies, perSet.get(set));
              }
            }
            enter(sums, block.from() + first, varies, pooled);
          }
        });
    return SobolIndices.clipped(pooled, perSet);
  }

  /**
   * For so many entries from a first one on: the variance, then the first and total one of each
   * input, all times the number of samples.
   */
  private double[][] partialVariances(
      Modes.Block block,
      int first,
      int size,
      Exponentials exponentials,
      List<double[][]> set,
      int samples) {
    double[][] a = new double[size][samples];
    double[][] b = new double[size][samples];
    double[][] change = new double[size][samples];
    exponentials.sample(block, first, set.get(0), a, samples);
    exponentials.sample(block, first, set.get(1), b, samples);
    double[][] partial = new double[size][1 + 2 * inputs];
    for (int i = 0; i < size; i++) {
      double[] centredA = centred(a[i]);
      b[i] = centred(b[i]);
      partial[i][0] = (Dense.dot(centredA, centredA) + Dense.dot(b[i], b[i])) / 2;
    }
    for (int j = 0; j < inputs; j++) {
      exponentials.sample(block, first, set.get(2 + j), change, samples);
      Dense.subtract(change, a);
      for (int i = 0; i < size; i++) {
        partial[i][1 + 2 * j] = Dense.dot(change[i], b[i]);
        partial[i][2 + 2 * j] = Dense.dot(change[i], change[i]) / 2;
      }
    }
    return partial;
  }

  private static double[] centred(double[] row) {
    double mean = Arrays.stream(row).sum() / row.length;
    return Arrays.stream(row).map(value -> value - mean).toArray();
  }

  private static void enter(double[][] partial, int from, double[] varies, double[][] shares) {
    for (int i = 0; i < partial.length; i++) {
      for (int row = 0; row < shares.length && varies[from + i] > 0 && partial[i][0] > 0; row++) {
        shares[row][from + i] = partial[i][1 + row] / partial[i][0];
      }
    }
  }
}
