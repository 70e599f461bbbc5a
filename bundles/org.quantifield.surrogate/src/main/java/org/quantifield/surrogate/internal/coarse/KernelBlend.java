package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Cholesky;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Residuals;

/**
 * Fits fine = ρ coarse + δ, where δ is a Gaussian process with a constant trend (Kennedy and
 * O'Hagan, Biometrika 87, 2000). Its kernel is a weighted sum of given ones, and has no length to
 * fit, so a few runs suffice. Restricted maximum likelihood picks ρ and the weights. A coarse model
 * that is constant at the fine points gets ρ = 0.
 */
final class KernelBlend {
  // The prior on each weight is Student's, with this exponent: it allows half a decade freely, and
  // many where the runs insist. The search ends at so many.
  private static final double PRIOR = 2;
  private static final double MOST_DECADES = 12;
  // The search moves one weight at a time, by so many decades in each of its sweeps.
  private static final double[] STEPS = {1, 1, 0.5};
  // Added to the diagonal, as a share of its mean, so that a kernel of low rank stays definite.
  private static final double JITTER = 1e-11;
  // What is left below this share of the fine model's squares is rounding.
  private static final double ROUNDING = 1e-26;
  // The weights were fitted to the same n runs, so leave-one-out is inflated by 1 + this / n.
  private static final double OPTIMISM = 3;

  /**
   * One kernel of the sum.
   *
   * @param matrix between so many leading points, of which the fine ones come first
   * @param weight the one that the prior favours
   */
  record Part(IntFunction<double[][]> matrix, double weight) {}

  /**
   * @param whitening W, such that WᵀW is the inverse of the kernel with the trend projected out
   */
  private record Solution(double[][] whitening, double[] trend, double factor, double misfit) {}

  private final List<Part> parts;
  private final PairedRuns.Coordinates values;
  private final int count;
  private final int size;
  private final List<double[][]> atFine;

  private KernelBlend(List<Part> parts, PairedRuns.Coordinates values, int size) {
    this.size = size;
    this.parts = parts;
    this.values = values;
    count = values.fine().length;
    atFine = parts.stream().map(part -> part.matrix.apply(count)).toList();
  }

  /**
   * Empty if the kernels give no definite sum. There are at least three fine runs.
   *
   * @param size the number of all points
   */
  static Optional<Discrepancy> fit(List<Part> parts, PairedRuns.Coordinates values, int size) {
    KernelBlend blend = new KernelBlend(parts, values, size);
    double[] decades = blend.search();
    return blend.solve(decades).map(solution -> blend.discrepancy(decades, solution));
  }

  /** For each part, how many decades its weight lies above the prior's. */
  private double[] search() {
    double[] best = new double[parts.size()];
    double least = objective(best);
    for (double step : STEPS) {
      for (int move = 0; move < 2 * parts.size(); move++) {
        for (boolean gained = true; gained; ) {
          double[] trial = best.clone();
          trial[move / 2] += move % 2 == 0 ? step : -step;
          double value = objective(trial);
          gained = value < least && Math.abs(trial[move / 2]) <= MOST_DECADES;
          if (gained) {
            least = value;
            best = trial;
          }
        }
      }
    }
    return best;
  }

  private double objective(double[] decades) {
    return solve(decades).map(Solution::misfit).orElse(Double.POSITIVE_INFINITY)
        + PRIOR * Arrays.stream(decades).map(shift -> Math.log1p(shift * shift)).sum();
  }

  /** The sum between so many leading points. */
  private double[][] kernel(double[] decades, int order) {
    double[][] sum = new double[order][order];
    for (int k = 0; k < parts.size(); k++) {
      double weight = parts.get(k).weight * Math.pow(10, decades[k]);
      double[][] matrix = order == count ? atFine.get(k) : parts.get(k).matrix.apply(order);
      for (int i = 0; i < order; i++) {
        Dense.add(weight, matrix[i], sum[i]);
      }
    }
    double jitter =
        JITTER * IntStream.range(0, count).mapToDouble(i -> sum[i][i]).average().orElseThrow();
    IntStream.range(0, order).forEach(i -> sum[i][i] += jitter);
    return sum;
  }

  private Optional<Solution> solve(double[] decades) {
    return Cholesky.of(kernel(decades, count), 0).map(this::solve);
  }

  private Solution solve(Cholesky cholesky) {
    double[][] whitening = cholesky.forward(Dense.identity(count));
    double[] ones = Arrays.stream(whitening).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double precision = Dense.dot(ones, ones);
    double[] trend =
        Dense.scaled(1 / precision, Dense.multiply(new double[][] {ones}, whitening)[0]);
    IntStream.range(0, count).forEach(i -> Dense.add(-ones[i], trend, whitening[i]));
    PairedRuns.Coordinates white =
        new PairedRuns.Coordinates(
            Dense.multiply(whitening, values.fine()), Dense.multiply(whitening, values.coarse()));
    double factor = ratio(products(white.fine(), white.coarse()), Dense.squares(white.coarse()));
    double left = Dense.squares(white.difference(factor)) + ROUNDING * Dense.squares(white.fine());
    return new Solution(
        whitening,
        trend,
        factor,
        ((count - 1) * Math.log(left) + cholesky.logDeterminant() + Math.log(precision)) / 2);
  }

  private static double products(double[][] a, double[][] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Dense.dot(a[i], b[i])).sum();
  }

  private static double ratio(double numerator, double denominator) {
    return denominator > 0 ? numerator / denominator : 0;
  }

  private Discrepancy discrepancy(double[] decades, Solution solution) {
    double[][] inverse = Dense.gram(solution.whitening);
    double[] variances = IntStream.range(0, count).mapToDouble(i -> 1 / inverse[i][i]).toArray();
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> Dense.scaled(variances[i], inverse[i]));
    return new Discrepancy(
        Scale.uniform(solution.factor),
        Residuals.plain(rows, IntStream.range(0, count).toArray()),
        variances,
        (1 + OPTIMISM / count) * optimismOfFactor(solution, rows, variances),
        () -> predict(decades, solution));
  }

  /** How much larger the errors are if ρ too is fitted without the run that is left out. */
  private double optimismOfFactor(Solution solution, double[][] rows, double[] variances) {
    double[][] ofCoarse = Dense.multiply(rows, values.coarse());
    double[][] errors = Dense.multiply(rows, values.difference(solution.factor));
    double fitted = Dense.squares(errors);
    double squares = Dense.squares(Dense.multiply(solution.whitening, values.coarse()));
    for (int i = 0; i < count; i++) {
      double shift =
          ratio(
              Dense.dot(errors[i], ofCoarse[i]),
              squares * variances[i] - Dense.dot(ofCoarse[i], ofCoarse[i]));
      Dense.add(shift, ofCoarse[i], errors[i]);
    }
    return Math.max(1, Math.sqrt(ratio(Dense.squares(errors), fitted)));
  }

  /** Kriging's weights Λ, and the covariance (I - Λ) K (I - Λ)ᵀ of its errors. */
  private Discrepancy.Prediction predict(double[] decades, Solution solution) {

    double[][] kernel = kernel(decades, size);
    double[][] ofFine = Arrays.copyOf(kernel, count);
    double[] withTrend = Dense.multiply(new double[][] {solution.trend}, ofFine)[0];
    double[][] detrended = Dense.transpose(ofFine);
    Arrays.stream(detrended).forEach(row -> Dense.add(-1, Arrays.copyOf(withTrend, count), row));
    double[][] weights =
        Dense.multiply(
            Dense.multiply(detrended, Dense.transpose(solution.whitening)), solution.whitening);
    Arrays.stream(weights).forEach(row -> Dense.add(1, solution.trend, row));
    double[][] half =
        Dense.transpose(Dense.subtract(Dense.copy(kernel), Dense.multiply(weights, ofFine)));
    return new Discrepancy.Prediction(
        weights,
        Dense.subtract(Dense.copy(half), Dense.multiply(weights, Arrays.copyOf(half, count))));
  }
}
