package org.quantifield.statistics.internal.pruning;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;

/**
 * The samples of a leaf of the {@link EntryCluster} tree. Measured in each entry's standard
 * deviations, a sample lies in one interval for all entries of the leaf. Its exact values are
 * computed only on request.
 */
public final class LeafSamples {
  private final double[][] byMode;
  private final double[][] loadings;
  private final double[] inverseStds;
  private final double[] centres;
  private final double[] radii;
  private final double[] formed;
  private int last = -1;

  /**
   * @param loadings a row for each entry
   * @param byMode the coefficients, a row for each mode
   */
  public LeafSamples(EntryCluster cluster, double[][] loadings, double[] stds, double[][] byMode) {
    this.byMode = byMode;
    this.loadings = Dense.transpose(loadings);
    inverseStds = new double[stds.length];
    Arrays.setAll(inverseStds, i -> 1 / stds[i]);
    formed = new double[stds.length];
    centres = new double[byMode[0].length];
    radii = new double[centres.length];
    for (int k = 0; k < byMode.length; k++) {
      add(cluster.centre()[k], cluster.radii()[k], byMode[k]);
    }
  }

  private void add(double centre, double radius, double[] coefficients) {
    Dense.add(centre, coefficients, centres);
    double[] halfWidths = radii;
    for (int s = 0; s < halfWidths.length; s++) {
      halfWidths[s] += radius * Math.abs(coefficients[s]);
    }
  }

  double[] inverseStds() {
    return inverseStds;
  }

  /** The middle of each sample's interval. */
  double[] centres() {
    return centres;
  }

  /** Half the width of each sample's interval. */
  double[] radii() {
    return radii;
  }

  /** One sample of every entry, in the entries' own units. The array is reused. */
  public double[] sample(int index) {
    if (index != last) {
      last = index;
      for (int i = 0; i < formed.length; i++) {
        double sum = 0;
        for (int k = 0; k < byMode.length; k++) {
          sum += loadings[k][i] * byMode[k][index];
        }
        formed[i] = sum;
      }
    }
    return formed;
  }
}
