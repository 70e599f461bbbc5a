package org.quantifield.surrogate.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * Errors at runs that a surrogate did not see, as combinations of the runs. Their weighted sum of
 * squares estimates its mean squared error.
 *
 * @param rows for each checked run, simulated minus predicted, as a factor for each run
 * @param runs which run each row checks
 * @param weights of each row's square
 */
public record Residuals(double[][] rows, int[] runs, double[] weights) {
  /** Rows of equal weight. */
  public static Residuals plain(double[][] rows, int[] runs) {
    double[] weights = new double[rows.length];
    Arrays.fill(weights, 1.0 / rows.length);
    return new Residuals(rows, runs, weights);
  }

  /** The errors of predictions, given as run weights, at further runs that follow in order. */
  public static Residuals ofPredictions(double[][] predicted) {
    int known = Dense.columns(predicted);
    double[][] rows = new double[predicted.length][known + predicted.length];
    for (int c = 0; c < rows.length; c++) {
      Dense.add(-1, predicted[c], rows[c]);
      rows[c][known + c] = 1;
    }
    return plain(rows, IntStream.range(known, known + rows.length).toArray());
  }

  /** The same for a surrogate that keeps only the modes with the given rows of Vᵀ. */
  public Residuals truncated(double[][] mixing) {
    int size = Dense.columns(rows);
    double[][] predictions = new double[rows.length][];
    for (int c = 0; c < rows.length; c++) {
      predictions[c] = Dense.scaled(-1, rows[c]);
      predictions[c][runs[c]]++;
    }
    double[][] scores = Dense.multiply(predictions, Dense.transpose(mixing, size));
    double[][] kept = Dense.multiply(scores, mixing, size);
    for (int c = 0; c < rows.length; c++) {
      kept[c] = Dense.scaled(-1, kept[c]);
      kept[c][runs[c]]++;
    }
    return new Residuals(kept, runs, weights);
  }

  /** The same with the estimated error multiplied by a factor. */
  public Residuals times(double factor) {
    return new Residuals(rows, runs, Dense.scaled(factor * factor, weights));
  }

  /** The estimated RMS norm of the error, for a row of coordinates of each run. */
  public double norm(double[][] coordinates) {
    double[][] errors = Dense.multiply(rows, coordinates);
    double sum = 0;
    for (int c = 0; c < errors.length; c++) {
      sum += weights[c] * Dense.dot(errors[c], errors[c]);
    }
    return Math.sqrt(sum);
  }

  /** The estimated RMS error of each entry. */
  public double[] field(Snapshots snapshots, Parallel parallel) {
    double[] field = new double[snapshots.size()];
    parallel.forEach(
        Deviations.blocks(snapshots),
        index -> {
          Deviations block = Deviations.block(snapshots, index);
          double[][] errors = block.combine(rows);
          for (int c = 0; c < errors.length; c++) {
            for (int i = 0; i < block.length(); i++) {
              field[block.from() + i] += weights[c] * errors[c][i] * errors[c][i];
            }
          }
        });
    Arrays.setAll(field, i -> Math.sqrt(field[i]));
    return field;
  }
}
