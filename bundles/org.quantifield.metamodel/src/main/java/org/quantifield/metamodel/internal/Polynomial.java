package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;

/**
 * The terms of a trend.
 *
 * @param terms for each, the coordinates whose product it is; a power repeats its coordinate
 */
public record Polynomial(Trend kind, List<int[]> terms) {
  // Singular values below this share of the largest leave the trend undetermined.
  private static final double SINGULAR = 1e-8;

  /** The number of terms. */
  public int size() {
    return terms.size();
  }

  /** The value of a term at a point. */
  public static double value(int[] term, double[] point) {
    double product = 1;
    for (int j : term) {
      product *= point[j];
    }
    return product;
  }

  /** Writes the terms at a point into the target, from an offset on. */
  void evaluate(double[] point, double[] target, int offset) {
    for (int k = 0; k < terms.size(); k++) {
      target[offset + k] = value(terms.get(k), point);
    }
  }

  /** A row of terms for each point. */
  double[][] evaluate(double[][] points) {
    double[][] values = new double[points.length][size()];
    for (int i = 0; i < points.length; i++) {
      evaluate(points[i], values[i], 0);
    }
    return values;
  }

  /** The least-squares map from values at the points to terms; empty if they do not fix them. */
  public Optional<double[][]> leastSquares(List<double[]> points) {
    if (size() == 0 || size() > points.size()) {
      return size() == 0 ? Optional.of(new double[0][]) : Optional.empty();
    }
    Decompositions.Svd svd = Decompositions.svd(evaluate(Dense.of(points)));
    return svd.rank(SINGULAR) == size() ? Optional.of(svd.inverse(size())) : Optional.empty();
  }

  /** Whether these are all the terms of their kind, in so many coordinates. */
  boolean isWhole(int dimension) {
    return kind != Trend.SPARSE && size() == kind.size(dimension);
  }

  void write(Archive.Writer out) {
    out.list(terms, term -> out.numbers(Arrays.stream(term).asDoubleStream().toArray()));
  }

  static Polynomial read(Trend kind, Archive.Reader in) {
    return new Polynomial(
        kind, in.list(() -> Arrays.stream(in.numbers()).mapToInt(j -> (int) j).toArray()));
  }
}
