package org.quantifield.distributions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;

/**
 * The orthonormal polynomials of a distribution up to a degree, by their recurrence {@code x p(k) =
 * b[k] p(k+1) + a[k] p(k) + b[k-1] p(k-1)}. Legendre and Hermite have closed forms; the rest come
 * from the discretised Stieltjes procedure (Gautschi, Orthogonal Polynomials, 2004, section 2.2).
 *
 * @param a one entry per degree from 0
 * @param b likewise
 */
public record OrthogonalPolynomials(double[] a, double[] b) {
  // More levels than this are treated like a continuous distribution.
  private static final int MAX_LISTED = 100_000;

  /**
   * The polynomials of degree 0 to {@code degree}. On n levels, those from degree n on vanish, and
   * b is 0 from n - 1 on.
   */
  public static OrthogonalPolynomials of(Distribution distribution, int degree) {
    double[] a = new double[degree + 1];
    double[] b = new double[degree + 1];
    double std = distribution.std();
    Arrays.fill(a, distribution.mean());
    if (distribution instanceof Normal) {
      Arrays.setAll(b, k -> std * Math.sqrt(k + 1));
    } else if (distribution instanceof Uniform) {
      Arrays.setAll(b, k -> std * (k + 1) * Math.sqrt(3 / (4.0 * (k + 1) * (k + 1) - 1)));
    } else if (distribution instanceof Discrete levels && levels.count() <= MAX_LISTED) {
      stieltjes(Discretisation.of(levels), a, b);
    } else {
      stieltjes(Discretisation.of(distribution::quantile), a, b);
    }
    return new OrthogonalPolynomials(a, b);
  }

  /** In Lanczos form with full reorthogonalisation, which stays stable at high degree. */
  private static void stieltjes(Discretisation measure, double[] a, double[] b) {
    double[] x = measure.points();
    List<double[]> vectors = new ArrayList<>();
    vectors.add(Arrays.stream(measure.weights()).map(Math::sqrt).toArray());
    for (int k = 0; k < Math.min(a.length, x.length); k++) {
      double[] current = vectors.get(k);
      double[] next = new double[x.length];
      Arrays.setAll(next, i -> x[i] * current[i]);
      a[k] = Dense.dot(next, current);
      for (int pass = 0; pass < 2; pass++) {
        vectors.forEach(earlier -> Dense.add(-Dense.dot(next, earlier), earlier, next));
      }
      b[k] = k + 1 < x.length ? Dense.norm(next) : 0;
      vectors.add(Dense.scaled(1 / b[k], next));
    }
  }

  /** The highest degree. */
  public int degree() {
    return a.length - 1;
  }

  /** The same family up to a lower degree. */
  public OrthogonalPolynomials upTo(int degree) {
    return new OrthogonalPolynomials(Arrays.copyOf(a, degree + 1), Arrays.copyOf(b, degree + 1));
  }

  /** The value of each polynomial. */
  public double[] values(double x) {
    double[] p = new double[a.length];
    p[0] = 1;
    for (int k = 0; k < degree(); k++) {
      p[k + 1] = ((x - a[k]) * p[k] - (k > 0 ? b[k - 1] * p[k - 1] : 0)) / b[k];
    }
    return p;
  }

  /** The Gauss nodes, rising: the eigenvalues of the Jacobi matrix (Golub and Welsch, 1969). */
  public double[] gaussNodes() {
    double[][] jacobi = new double[a.length][a.length];
    for (int k = 0; k < a.length; k++) {
      jacobi[k][k] = a[k];
      if (k > 0) {
        jacobi[k][k - 1] = b[k - 1];
        jacobi[k - 1][k] = b[k - 1];
      }
    }
    return Arrays.stream(Decompositions.eigen(jacobi).values()).sorted().toArray();
  }

  /** Row k holds polynomial k of this family in terms of the other family. */
  public double[][] inTermsOf(OrthogonalPolynomials other) {
    double[][] rows = new double[a.length][a.length];
    rows[0][0] = 1;
    for (int k = 0; k < degree(); k++) {
      for (int j = 0; j <= k; j++) {
        double coefficient = rows[k][j] / b[k];
        rows[k + 1][j + 1] += coefficient * other.b[j];
        rows[k + 1][j] += coefficient * (other.a[j] - a[k]);
        if (j > 0) {
          rows[k + 1][j - 1] += coefficient * other.b[j - 1];
        }
      }
      if (k > 0) {
        Dense.add(-b[k - 1] / b[k], rows[k - 1], rows[k + 1]);
      }
    }
    return rows;
  }
}
