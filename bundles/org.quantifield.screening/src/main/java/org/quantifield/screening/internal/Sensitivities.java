package org.quantifield.screening.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Star;

/**
 * The norms over one output of its derivatives with respect to each scaled parameter.
 *
 * @param first S, the norm of each column of the Jacobian J; of a choice, the norm of the standard
 *     deviation of its effect
 * @param second S2, the norm of each column of the Hessian's diagonal
 */
public record Sensitivities(double[] first, double[] second) {
  /** The norms with a weight for each entry. */
  public static Sensitivities of(
      Snapshots snapshots, Stencil stencil, double[] weights, Parallel parallel) {
    List<double[][]> parts =
        parallel.map(
            Deviations.blocks(snapshots),
            index -> {
              Deviations block = Deviations.block(snapshots, index).weigh(weights);
              double[] first = squares(block.combine(stencil.slopes()));
              stencil
                  .contrasts()
                  .forEach((j, rows) -> first[j] = Dense.squares(block.combine(rows)));
              return new double[][] {first, squares(block.combine(stencil.curvatures()))};
            });
    double[][] sums = new double[2][stencil.slopes().length];
    for (double[][] part : parts) {
      Dense.add(1, part[0], sums[0]);
      Dense.add(1, part[1], sums[1]);
    }
    return new Sensitivities(
        Arrays.stream(sums[0]).map(Math::sqrt).toArray(),
        Arrays.stream(sums[1]).map(Math::sqrt).toArray());
  }

  private static double[] squares(double[][] rows) {
    return Arrays.stream(rows).mapToDouble(row -> Dense.dot(row, row)).toArray();
  }

  /**
   * Combines several outputs. Each output's measures are scaled so that its largest is 1, and each
   * parameter then gets its highest value. A single output is not scaled.
   */
  public static Sensitivities combine(List<Sensitivities> outputs) {
    if (outputs.size() == 1) {
      return outputs.get(0);
    }
    int dimension = outputs.get(0).first.length;
    Sensitivities all = new Sensitivities(new double[dimension], new double[dimension]);
    for (Sensitivities output : outputs) {
      double scale = output.largest();
      for (int j = 0; j < dimension && scale > 0; j++) {
        all.first[j] = Math.max(all.first[j], output.first[j] / scale);
        all.second[j] = Math.max(all.second[j], output.second[j] / scale);
      }
    }
    return all;
  }

  /** The largest S or S2 that is known. */
  public double largest() {
    return Math.max(largest(first), largest(second));
  }

  /** The largest S that is known. */
  public double largestFirst() {
    return largest(first);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
  }

  /** The {@link #order}, or nothing if nothing has any effect. */
  public int[] ranking() {
    return largest() > 0 ? order() : new int[0];
  }

  /** All parameters by falling S, unknown ones last. */
  public int[] order() {
    return Decompositions.descending(first.length, j -> first[j]);
  }

  /** The paper's global test: S is less than the half-range times S2. */
  public boolean isNonlinear(int parameter) {
    return isNonlinear(first[parameter], second[parameter]);
  }

  /** The paper's test, for norms or for one entry. It also fires wherever a slope changes sign. */
  static boolean isNonlinear(double slope, double curvature) {
    return Math.abs(slope) < Star.REACH * Math.abs(curvature);
  }
}
