package org.quantifield.fem.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Patch;

/**
 * The expansion of any correlation on any patch, by the pivoted Cholesky factorisation C ≈ L Lᵀ on
 * a {@link QuadratureCloud} and the small eigenproblem of Lᵀ W L (Harbrecht, Peters and Schneider,
 * On the low-rank approximation by the pivoted Cholesky decomposition, 2012). Each mode is a
 * combination of the correlations with the pivots, so it can be evaluated anywhere, and the
 * variance never exceeds 1. Its sign makes it positive where it is largest.
 *
 * <p>On a symmetric patch, rounding decides which of two peaks is larger and which of two equal
 * modes comes first. Stored runs depend on both, so every bit of the cloud and of this arithmetic
 * must stay as it is.
 */
public final class NumericalExpansion implements Expansion {
  // The most pivots, twice the most terms of a field. Rough correlations stop here.
  private static final int MAX_RANK = 400;

  /** The factorisation stops when this share of the variance is left. */
  private static final double TOLERANCE = 1e-10;

  private final Correlation correlation;
  private final double[] lengths;
  private final QuadratureCloud cloud;
  private final List<Integer> pivots = new ArrayList<>();
  private final double measure;
  private final double[] shares;

  /** By mode and pivot. */
  private final double[][] coefficients;

  /** The expansion for a correlation length along each of the three axes. */
  public NumericalExpansion(Patch patch, Correlation correlation, double[] lengths) {
    this.correlation = correlation;
    this.lengths = lengths.clone();
    cloud = QuadratureCloud.of(patch);
    measure = Arrays.stream(cloud.weights()).sum();
    double[][] factor = factorise();
    EigenDecomposition eigen =
        new EigenDecomposition(new Array2DRowRealMatrix(gram(factor), false));
    shares =
        Arrays.stream(eigen.getRealEigenvalues()).limit(MAX_TERMS).filter(s -> s > 0).toArray();
    coefficients = new double[shares.length][];
    Arrays.setAll(coefficients, k -> extend(factor, eigen.getEigenvector(k).toArray()));
  }

  /** The columns of L. Each pivot is the point with the most variance left. */
  private double[][] factorise() {
    int size = cloud.size();
    List<double[]> columns = new ArrayList<>();
    double[] left = new double[size];
    Arrays.fill(left, 1);
    while (columns.size() < MAX_RANK
        && ArrayMath.dot(left, cloud.weights()) > TOLERANCE * measure) {
      int pivot = 0;
      for (int p = 0; p < size; p++) {
        pivot = left[p] > left[pivot] ? p : pivot;
      }
      double[] column = new double[size];
      correlate(pivot, cloud.points(), size, column);
      for (double[] earlier : columns) {
        ArrayMath.addScaled(column, -earlier[pivot], earlier, size);
      }
      ArrayMath.setScaled(column, 1 / Math.sqrt(left[pivot]), column, size);
      ArrayMath.subtractProduct(left, column, column, size);
      pivots.add(pivot);
      columns.add(column);
    }
    return columns.toArray(new double[0][]);
  }

  private double[][] gram(double[][] factor) {
    double[][] gram = new double[factor.length][factor.length];
    for (int i = 0; i < factor.length; i++) {
      double[] weighted = factor[i].clone();
      ArrayMath.multiply(weighted, cloud.weights(), weighted.length);
      for (int j = 0; j <= i; j++) {
        gram[i][j] = ArrayMath.dot(weighted, factor[j]) / measure;
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }

  /** Turns the mode L v into weights of the pivots, by back substitution with their rows of L. */
  private double[] extend(double[][] factor, double[] vector) {
    double[] mode = new double[cloud.size()];
    ArrayMath.combine(mode, vector, factor, mode.length);
    double peak = Arrays.stream(mode).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    double[] weights = new double[vector.length];
    for (int i = vector.length - 1; i >= 0; i--) {
      double rest = Math.signum(peak) * vector[i];
      for (int j = i + 1; j < vector.length; j++) {
        rest -= factor[i][pivots.get(j)] * weights[j];
      }
      weights[i] = rest / factor[i][pivots.get(i)];
    }
    return weights;
  }

  private void correlate(int pivot, double[][] points, int count, double[] values) {
    Arrays.fill(values, 0);
    for (int axis = 0; axis < 3; axis++) {
      double[] x = points[axis];
      double centre = cloud.points()[axis][pivot];
      double scale = 1 / lengths[axis];
      for (int p = 0; p < count; p++) {
        double distance = (x[p] - centre) * scale;
        values[p] += distance * distance;
      }
    }
    for (int p = 0; p < count; p++) {
      values[p] = correlation.at(values[p]);
    }
  }

  @Override
  public double[] eigenvalues() {
    return Arrays.stream(shares).map(share -> share * measure).toArray();
  }

  @Override
  public double[] shares() {
    return shares.clone();
  }

  @Override
  public void evaluate(double[][] points, int count, double[][] modes) {
    double[] values = new double[count];
    for (double[] mode : modes) {
      Arrays.fill(mode, 0);
    }
    for (int j = 0; j < pivots.size(); j++) {
      correlate(pivots.get(j), points, count, values);
      for (int k = 0; k < modes.length; k++) {
        ArrayMath.addScaled(modes[k], coefficients[k][j], values, count);
      }
    }
  }
}
