package org.quantifield.surrogate.internal.coarse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * The kernels that a {@link KernelBlend} sums. Where the coarse model gives like results, the two
 * models differ alike. So its results are coordinates beside the parameters, and often far fewer.
 * Each kernel has a variance of about 1, and its weight is the one that suited the L shape.
 */
final class Similarities {
  // So many entries of a coarse output stand for all.
  private static final int MOST_ENTRIES = 1024;
  // Their modes are taken from so many runs: at most so many, down to this share of the largest
  // variance.
  private static final int MODE_RUNS = 120;
  private static final int MOST_MODES = 40;
  private static final double LEAST_MODE = 1e-12;
  // The squared lengths of the Gaussian kernels, for coordinates with an RMS norm of 1.
  private static final double RESULT_LENGTH = 8;
  private static final double PARAMETER_LENGTH = 4;
  // The weight of noise, such as that of a solver's tolerance.
  private static final double NOISE = 1e-4;

  private final Pairing pairing;
  private final double[][] points;
  private final double[][] parameters;

  Similarities(Pairing pairing) {
    this.pairing = pairing;
    points = Dense.of(pairing.points());
    parameters = standardised(points);
  }

  /** The kernels that need no coarse model. */
  List<KernelBlend.Part> withoutCoarse() {
    return List.of(
        linear(parameters, 1),
        gaussian(parameters, PARAMETER_LENGTH, 1),
        new KernelBlend.Part(Dense::identity, NOISE));
  }

  /**
   * All kernels for one output.
   *
   * @param results from {@link #results}
   * @param allResults those of every output
   * @param form a surrogate's, whose kernel tells how the parameters act
   */
  List<KernelBlend.Part> withCoarse(
      double[][] results, List<double[][]> allResults, Optional<FittedForm> form) {
    List<KernelBlend.Part> parts = new ArrayList<>();
    parts.add(linear(results, 0.3));
    parts.add(gaussian(results, RESULT_LENGTH, 0.3));
    if (Dense.columns(results) > 1) {
      double[][] details = evened(results);
      parts.add(linear(details, 0.1));
      parts.add(gaussian(details, RESULT_LENGTH, 0.3));
    }
    parts.add(linear(parameters, 0.01));
    Optional<FittedForm> fitted =
        form.filter(known -> known.priorCovariance(Arrays.copyOf(points, 1)).isPresent());
    fitted.ifPresent(known -> parts.add(new KernelBlend.Part(size -> prior(known, size), 1)));
    parts.add(gaussian(parameters, PARAMETER_LENGTH, fitted.isPresent() ? 0.03 : 0.3));
    if (allResults.size() > 1) {
      parts.add(new KernelBlend.Part(size -> products(allResults, size), 0.1 / allResults.size()));
    }
    parts.add(new KernelBlend.Part(Dense::identity, NOISE));
    if (pairing.unpaired().length > 0) {
      parts.add(new KernelBlend.Part(this::unpairedNoise, 0.03));
    }
    return parts;
  }

  /** At a fine point without a coarse run, the coarse surrogate's error passes for a difference. */
  private double[][] unpairedNoise(int size) {
    double[][] noise = new double[size][size];
    Arrays.stream(pairing.unpaired()).forEach(i -> noise[i][i] = 1);
    return noise;
  }

  /** A few entries of a coarse output, spread over all without a period. */
  static Snapshots sample(Snapshots runs) {
    double golden = (Math.sqrt(5) - 1) / 2;
    IntStream entries =
        runs.size() <= MOST_ENTRIES
            ? IntStream.range(0, runs.size())
            : IntStream.range(0, MOST_ENTRIES)
                .map(k -> (int) (k * golden % 1 * runs.size()))
                .sorted()
                .distinct();
    return runs.at(entries.toArray());
  }

  /**
   * The coarse model's results at all points, as coordinates.
   *
   * @param coarseAtFine from {@link Pairing#coarseAtFine}
   */
  double[][] results(Snapshots sample, double[][] coarseAtFine) {
    double[][] runs = Deviations.read(sample, 0, sample.size()).rows();
    return standardised(
        Stream.concat(
                Arrays.stream(Dense.multiply(coarseAtFine, runs)),
                Arrays.stream(Dense.pick(runs, pairing.coarseOnly())))
            .toArray(double[][]::new));
  }

  /**
   * The scores of the results' modes, each divided by the root of its size. A coarse mesh errs most
   * in the fine details of a field, which the large modes would drown.
   */
  private static double[][] evened(double[][] results) {
    double[][] some = Arrays.copyOf(results, Math.min(results.length, MODE_RUNS));
    Decompositions.Eigen eigen =
        Decompositions.eigen(products(List.<double[][]>of(some), some.length));
    double[][] mixing =
        IntStream.range(0, Math.min(some.length, MOST_MODES))
            .filter(k -> eigen.values()[k] > LEAST_MODE * Math.abs(eigen.values()[0]))
            .mapToObj(k -> Dense.scaled(Math.pow(eigen.values()[k], -0.75), eigen.vectors()[k]))
            .toArray(double[][]::new);
    int entries = Dense.columns(results);
    return standardised(
        Dense.multiply(results, Dense.transpose(Dense.multiply(mixing, some, entries), entries)));
  }

  /** Rows about their mean with an RMS norm of 1; zeros if they are all alike. */
  private static double[][] standardised(double[][] rows) {
    double spread = Responses.spread(rows);
    return Arrays.stream(Dense.centred(rows))
        .map(row -> Dense.scaled(spread > 0 ? 1 / spread : 0, row))
        .toArray(double[][]::new);
  }

  /** The scalar products between so many leading points, summed over some sets of coordinates. */
  private static double[][] products(List<double[][]> coordinates, int size) {
    double[][] sum = new double[size][size];
    for (double[][] rows : coordinates) {
      double[][] columns = Dense.transpose(Arrays.copyOf(rows, size));
      Dense.addProducts(columns, columns, sum);
    }
    return sum;
  }

  private static KernelBlend.Part linear(double[][] coordinates, double weight) {
    return new KernelBlend.Part(size -> products(List.<double[][]>of(coordinates), size), weight);
  }

  private static KernelBlend.Part gaussian(
      double[][] coordinates, double squaredLength, double weight) {
    return new KernelBlend.Part(
        size -> {
          double[][] kernel = products(List.<double[][]>of(coordinates), size);
          for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
              kernel[i][j] =
                  Math.exp((2 * kernel[i][j] - kernel[i][i] - kernel[j][j]) / squaredLength);
            }
          }
          IntStream.range(0, size).forEach(i -> kernel[i][i] = 1);
          return Dense.mirrored(kernel);
        },
        weight);
  }

  /**
   * A form's kernel for the deviations from the mean over the fine points, with a variance of 1
   * there. That also makes a kernel definite that is so only beside a constant trend.
   */
  private double[][] prior(FittedForm form, int size) {
    int count = pairing.fine().size();
    double[][] kernel = form.priorCovariance(Arrays.copyOf(points, size)).orElseThrow();
    double[] means = Dense.meanRow(Arrays.copyOf(kernel, count));
    double mean = Arrays.stream(means, 0, count).average().orElseThrow();
    double variance =
        IntStream.range(0, count).mapToDouble(i -> kernel[i][i]).average().orElseThrow() - mean;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        kernel[i][j] = variance > 0 ? (kernel[i][j] - means[i] - means[j] + mean) / variance : 0;
      }
    }
    return kernel;
  }
}
