package org.quantifield.statistics.internal.pruning;

import java.util.Arrays;
import java.util.Optional;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.samples.Replicates;
import org.quantifield.statistics.internal.samples.SampleBlock;
import org.quantifield.statistics.internal.scan.ScalarScans;

/**
 * The samples of a surrogate's coefficients less their mean, with their moments in each set. The
 * moments of an entry then cost nothing that grows with the number of samples.
 */
public final class CentredCoefficients {
  private static final int PANEL = ScalarScans.PANEL;

  private final double[] mean;
  private final int count;
  private final double[][] bySample;
  private final double[] norms;
  private Optional<double[][]> panels = Optional.empty();
  private final double[][] byMode;
  private final double[] stds;
  private final int sets;

  // A row for each mode: its mean in each set, then the triangular factors of all sets,
  // interleaved.
  private final double[][] moments;

  /** From a row of coefficients for each sample. */
  public CentredCoefficients(double[][] coefficients) {
    // Subtract the first sample first, so that a constant coefficient becomes exactly zero.
    double[][] shifted = Dense.copy(coefficients);
    for (double[] sample : shifted) {
      Dense.add(-1, coefficients[0], sample);
    }
    mean = Dense.meanRow(shifted);
    Dense.add(1, coefficients[0], mean);
    bySample = Dense.centred(shifted);
    count = bySample.length;
    byMode = Dense.transpose(bySample);
    stds = new double[mean.length];
    Arrays.setAll(stds, k -> Dense.norm(byMode[k]) / Math.sqrt(count));
    double[] weights = Arrays.stream(stds).map(std -> std > 0 ? 1 / std : 0).toArray();
    norms = new double[count];
    for (int k = 0; k < weights.length; k++) {
      for (int s = 0; s < count; s++) {
        norms[s] += weights[k] * byMode[k][s] * (weights[k] * byMode[k][s]);
      }
    }
    Arrays.setAll(norms, s -> Math.sqrt(norms[s]));
    int[] bounds = Replicates.bounds(count);
    sets = bounds.length - 1;
    moments = new double[mean.length][sets * (1 + mean.length)];
    for (int set = 0; set < sets; set++) {
      factorise(set, Arrays.copyOfRange(bySample, bounds[set], bounds[set + 1]));
    }
  }

  /**
   * Stores a triangular square root of one set's second moments, by modified Gram-Schmidt from the
   * last mode up. Working with the moments themselves would leave a spurious standard deviation of
   * 1e-8 where modes cancel.
   */
  private void factorise(int set, double[][] samples) {
    double[] means = Dense.meanRow(samples);
    double[][] residuals = Dense.transpose(samples);
    for (int i = residuals.length - 1; i >= 0; i--) {
      moments[i][set] = means[i];
      double norm = Dense.norm(residuals[i]);
      if (norm == 0) {
        continue;
      }
      double[] unit = Dense.scaled(1 / norm, residuals[i]);
      moments[i][sets * (1 + i) + set] = norm / Math.sqrt(samples.length);
      for (int k = 0; k < i; k++) {
        double share = Dense.dot(residuals[k], unit);
        moments[k][sets * (1 + i) + set] = share / Math.sqrt(samples.length);
        Dense.add(-share, unit, residuals[k]);
      }
    }
  }

  public double[] mean() {
    return mean;
  }

  public int samples() {
    return count;
  }

  /** For each {@link ScalarScans#PANEL} modes, their coefficients sample after sample. */
  synchronized double[][] panels() {
    if (panels.isEmpty()) {
      double[][] packed = new double[Parallel.blocks(mean.length, PANEL)][count * PANEL];
      for (int s = 0; s < count; s++) {
        for (int k = 0; k < mean.length; k += PANEL) {
          System.arraycopy(
              bySample[s], k, packed[k / PANEL], s * PANEL, Math.min(PANEL, mean.length - k));
        }
      }
      panels = Optional.of(packed);
    }
    return panels.get();
  }

  double[][] bySample() {
    return bySample;
  }

  /** The norm of each sample, with each coefficient in its standard deviations. */
  double[] norms() {
    return norms;
  }

  public double[][] byMode() {
    return byMode;
  }

  /** The standard deviation of each coefficient. */
  double[] stds() {
    return stds;
  }

  /** Hands over the moments of entries, given a row of loadings for each. */
  public void moments(double[][] loadings, SampleBlock.MomentSink sink) {
    int rank = mean.length;
    double[][] products = new double[P2.WIDTH][sets * (1 + rank)];
    double[] means = new double[sets];
    double[] squares = new double[sets];
    for (int first = 0; first < loadings.length; first += products.length) {
      double[][] part =
          Arrays.copyOfRange(loadings, first, Math.min(loadings.length, first + products.length));
      Dense.fill(products, 0);
      Dense.multiplyAdd(part, moments, products, rank, 0, sets);
      for (int i = 0; i < rank; i += PANEL) {
        int end = Math.min(rank, i + PANEL);
        Dense.multiplyAdd(part, moments, products, end, sets * (1 + i), sets * (1 + end));
      }
      for (int i = 0; i < part.length; i++) {
        split(products[i], means, squares);
        sink.accept(first + i, 0, means, squares);
      }
    }
  }

  private void split(double[] products, double[] means, double[] squares) {
    for (int set = 0; set < sets; set++) {
      double sum = 0;
      for (int at = sets + set; at < products.length; at += sets) {
        sum += products[at] * products[at];
      }
      means[set] = products[set];
      squares[set] = sum;
    }
  }
}
