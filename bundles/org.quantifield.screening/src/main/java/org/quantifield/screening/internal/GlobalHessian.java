package org.quantifield.screening.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Star;

/**
 * The norm over an output of every second derivative, and the paper's measure of linearity.
 *
 * @param alphaMax the largest eigenvalue of the matrix of norms
 * @param linearity D = |S| - (√3 / 4) alphaMax; negative means nonlinear, but positive proves
 *     little
 */
public record GlobalHessian(double[][] norms, double alphaMax, double linearity) {
  /** The 2 d (d - 1) scaled points: for each pair of parameters, its four corners. */
  public static List<double[]> points(DesignSpace space) {
    int dimension = space.dimension();
    List<double[]> points = new ArrayList<>();
    for (int j = 0; j < dimension; j++) {
      for (int l = j + 1; l < dimension; l++) {
        for (int corner = 0; corner < 4; corner++) {
          double[] point = new double[dimension];
          point[j] = corner < 2 ? space.upper(j) : space.lower(j);
          point[l] = corner % 2 == 0 ? space.upper(l) : space.lower(l);
          points.add(point);
        }
      }
    }
    return points;
  }

  /** From the runs at {@link #points}, with S2 on the diagonal. */
  public static GlobalHessian of(Snapshots corners, Sensitivities star, double[] weights) {
    int dimension = star.first().length;
    double[][] norms = new double[dimension][dimension];
    double[] values = new double[weights.length];
    int run = 0;
    for (int j = 0; j < dimension; j++) {
      norms[j][j] = star.second()[j];
      for (int l = j + 1; l < dimension; l++) {
        double[] mixed = new double[weights.length];
        for (int sign : new int[] {1, -1, -1, 1}) {
          corners.read(run++, 0, values.length, values);
          Dense.add(sign, values, mixed);
        }
        Arrays.setAll(mixed, i -> mixed[i] * Math.sqrt(weights[i]));
        norms[j][l] = Dense.norm(mixed) / (4 * Star.REACH * Star.REACH);
        norms[l][j] = norms[j][l];
      }
    }
    double alphaMax = Decompositions.eigen(norms).values()[0];
    return new GlobalHessian(norms, alphaMax, Dense.norm(star.first()) - Star.REACH / 4 * alphaMax);
  }
}
