package org.quantifield.surrogate.internal.logarithm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * The errors of a surrogate of logarithms at each entry.
 *
 * <p>An error in the output's units is a relative error times the value. Taken run by run, its mean
 * square would rest on the few largest runs, and on where the design happened to put them. So the
 * mean square of the values comes from the surrogate, and only the relative error from the runs, of
 * which the large ones count most.
 *
 * @param relative the RMS error of the logarithm
 * @param errors the RMS error in the output's units
 * @param std the surrogate's standard deviation in those units
 */
public record LogErrors(double[] relative, double[] errors, double[] std) {

  // A run counts with the square of its value, up to about so many times the mean square.
  private static final double MOST_WEIGHT = 4;

  /**
   * @param surrogate of the leading runs of the logarithms
   * @param points from {@link Responses#spreadPoints}
   */
  public static LogErrors of(
      Surrogate surrogate,
      Logarithms logarithms,
      Residuals residuals,
      double[][] points,
      Parallel parallel) {
    int size = logarithms.size();
    LogErrors result = new LogErrors(new double[size], new double[size], new double[size]);
    double[][] byMode = Dense.transpose(surrogate.coefficients().at(points, parallel));
    parallel.forEach(
        surrogate.modes().blocks(),
        index -> result.enterMoments(surrogate.modes().block(index), byMode, points.length));
    parallel.forEach(
        Deviations.blocks(logarithms),
        index -> result.enterErrors(Deviations.block(logarithms, index), residuals));
    for (int i = 0; i < size; i++) {
      result.errors[i] *= Math.abs(logarithms.factors()[i]);
      result.std[i] *= Math.abs(logarithms.factors()[i]);
    }
    return result;
  }

  /**
   * Enters the standard deviations, and leaves the RMS values in the errors. Both are in units of
   * the factors.
   */
  private void enterMoments(Modes.Block block, double[][] byMode, int count) {
    double[][] rows = new double[Dense.PANEL][count];
    for (int first = 0; first < block.offset().length; first += rows.length) {
      double[][] loadings =
          Arrays.copyOfRange(
              block.loadings(), first, Math.min(block.offset().length, first + rows.length));
      Dense.multiply(loadings, byMode, rows, count);
      for (int i = 0; i < loadings.length; i++) {
        double[] row = rows[i];
        Exponentials.exp(1, row, count);
        double mean = Arrays.stream(row).average().orElseThrow();
        Arrays.setAll(row, s -> row[s] - mean);
        int entry = block.from() + first + i;
        std[entry] = Dense.norm(row) / Math.sqrt(count);
        errors[entry] = Math.hypot(mean, std[entry]);
      }
    }
  }

  private void enterErrors(Deviations block, Residuals residuals) {
    double[][] misses = block.combine(residuals.rows());
    double total = Arrays.stream(residuals.weights()).sum();
    for (int i = 0; i < block.length(); i++) {
      int entry = block.from() + i;
      double plain = 0;
      double weighted = 0;
      double weights = 0;
      for (int c = 0; c < misses.length; c++) {
        double square = misses[c][i] * misses[c][i];
        double smallness = errors[entry] / Exponentials.exp(block.rows()[residuals.runs()[c]][i]);
        double weight = residuals.weights()[c] / (1 + MOST_WEIGHT * smallness * smallness);
        plain += residuals.weights()[c] * square;
        weighted += weight * square;
        weights += weight;
      }
      relative[entry] = Math.sqrt(plain);
      double share = weights > 0 ? Math.sqrt(total * weighted / weights) : relative[entry];
      errors[entry] *= Math.sinh(Math.min(share, Exponentials.LARGEST_EXPONENT));
    }
  }

  /**
   * For each run, the plain norm of its leave-one-out error over that of the run itself; NaN where
   * it cannot be left out.
   */
  public static double[] byRun(Logarithms logarithms, Residuals residuals, Parallel parallel) {
    int[] runs = residuals.runs();
    double[][] squares = new double[2][runs.length];
    for (double[][] part :
        parallel.map(
            Deviations.blocks(logarithms),
            index ->
                squares(Deviations.block(logarithms, index), logarithms.factors(), residuals))) {
      Dense.add(1, part[0], squares[0]);
      Dense.add(1, part[1], squares[1]);
    }
    double[] shares = new double[logarithms.count()];
    Arrays.fill(shares, Double.NaN);
    IntStream.range(0, runs.length)
        .forEach(c -> shares[runs[c]] = Math.sqrt(squares[0][c] / squares[1][c]));
    return shares;
  }

  /**
   * For each run that is left out, the sum of its squared errors in a block, and in a second row
   * that of its squared values.
   */
  private static double[][] squares(Deviations block, double[] factors, Residuals residuals) {
    double[][] misses = block.combine(residuals.rows());
    double[][] squares = new double[2][misses.length];
    for (int c = 0; c < misses.length; c++) {
      for (int i = 0; i < block.length(); i++) {
        double value =
            factors[block.from() + i] * Exponentials.exp(block.rows()[residuals.runs()[c]][i]);
        double error = value * (1 - Exponentials.exp(-misses[c][i]));
        squares[0][c] += error * error;
        squares[1][c] += value * value;
      }
    }
    return squares;
  }
}
