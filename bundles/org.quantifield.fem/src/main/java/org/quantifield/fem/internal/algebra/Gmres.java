package org.quantifield.fem.internal.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * One cycle of GMRES (Saad and Schultz, 1986) for an operator that is close to the identity, as a
 * matrix is once multigrid is applied from the left. The residual that it minimises is then nearly
 * the error itself, whatever the units and the grading of the mesh. Not thread-safe.
 */
public final class Gmres {
  /** The most iterations of a cycle; the caller restarts with a fresh residual. */
  public static final int MAX_ITERATIONS = 30;

  private final List<double[]> basis = new ArrayList<>();
  private final int size;
  private final Workspace workspace;

  /** A linear map. */
  public interface LinearMap {
    /** Writes the image of x into y. */
    void apply(double[] x, double[] y);
  }

  /** A solver for {@code size} unknowns. */
  public Gmres(int size, Workspace workspace) {
    this.workspace = workspace;
    this.size = size;
  }

  /**
   * Solves A x = b, for b other than zero, until the residual has fallen by the given factor.
   *
   * @return the number of iterations
   */
  public int solve(LinearMap a, double[] b, double reduction, double[] x) {
    double[][] hessenberg = new double[MAX_ITERATIONS][];
    double[][] triangle = new double[MAX_ITERATIONS][];
    double[] cos = new double[MAX_ITERATIONS];
    double[] sin = new double[MAX_ITERATIONS];
    double[] g = new double[MAX_ITERATIONS + 1];
    double norm = ArrayMath.norm(b);
    g[0] = norm;
    ArrayMath.setScaled(vector(0), 1 / norm, b, size);
    int k = 0;
    for (; k < MAX_ITERATIONS && Math.abs(g[k]) > reduction * norm; k++) {
      hessenberg[k] = extend(a, k);
      double[] column = hessenberg[k].clone();
      for (int j = 0; j < k; j++) {
        double rotated = cos[j] * column[j] + sin[j] * column[j + 1];
        column[j + 1] = cos[j] * column[j + 1] - sin[j] * column[j];
        column[j] = rotated;
      }
      double length = Math.hypot(column[k], column[k + 1]);
      cos[k] = column[k] / length;
      sin[k] = column[k + 1] / length;
      column[k] = length;
      triangle[k] = column;
      g[k + 1] = -sin[k] * g[k];
      g[k] *= cos[k];
    }
    // The last residual lies in the basis too, and adding it to x amounts to one more multigrid
    // cycle at no cost. That is safe only if the cycle is good, here if each iteration cut the
    // residual to 0.4 or less on average.
    double extra = Math.abs(g[k]) < Math.pow(0.4, k) * norm ? 1 : 0;
    double[] weights = new double[k + 1];
    weights[0] = extra * norm;
    for (int j = k - 1; j >= 0; j--) {
      double y = g[j] / triangle[j][j];
      ArrayMath.addScaled(g, -y, triangle[j], j);
      ArrayMath.addScaled(weights, -extra * y, hessenberg[j], j + 2);
      weights[j] += y;
    }
    ArrayMath.combine(x, weights, basis.toArray(new double[0][]), size);
    return k;
  }

  /** An Arnoldi step by modified Gram-Schmidt; returns the new column of the Hessenberg matrix. */
  private double[] extend(LinearMap a, int k) {
    double[] column = new double[k + 2];
    double[] w = vector(k + 1);
    a.apply(vector(k), w);
    for (int j = 0; j <= k; j++) {
      column[j] = ArrayMath.dot(w, vector(j));
      ArrayMath.addScaled(w, -column[j], vector(j), size);
    }
    column[k + 1] = ArrayMath.norm(w);
    if (column[k + 1] > 0) {
      ArrayMath.setScaled(w, 1 / column[k + 1], w, size);
    }
    return column;
  }

  private double[] vector(int k) {
    if (k == basis.size()) {
      basis.add(workspace.take(size));
    }
    return basis.get(k);
  }
}
