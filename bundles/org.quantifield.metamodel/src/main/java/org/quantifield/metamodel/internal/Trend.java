package org.quantifield.metamodel.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.internal.Names;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Star;

/** The polynomial part of a metamodel, which it reproduces exactly. */
public enum Trend {
  NONE,
  CONSTANT,
  LINEAR,
  /** Linear terms and squares. */
  DIAGONAL,
  /** All terms up to the second degree. */
  QUADRATIC;

  // Singular values below this share of the largest leave the trend undetermined.
  private static final double SINGULAR = 1e-8;

  /** The number of terms. */
  public int size(int dimension) {
    return switch (this) {
      case NONE -> 0;
      case CONSTANT -> 1;
      case LINEAR -> 1 + dimension;
      case DIAGONAL -> 1 + 2 * dimension;
      case QUADRATIC -> (dimension + 1) * (dimension + 2) / 2;
    };
  }

  /** Writes the terms at a point into the target, from an offset on. */
  void evaluate(double[] point, double[] target, int offset) {
    int next = offset;
    if (this != NONE) {
      target[next++] = 1;
    }
    for (int j = 0; j < point.length && compareTo(LINEAR) >= 0; j++) {
      target[next++] = point[j];
      for (int l = this == QUADRATIC ? 0 : j; l <= j && this != LINEAR; l++) {
        target[next++] = point[j] * point[l];
      }
    }
  }

  /** A row of terms for each point. */
  double[][] evaluate(double[][] points) {
    double[][] terms = new double[points.length][size(Dense.columns(points))];
    for (int i = 0; i < points.length; i++) {
      evaluate(points[i], terms[i], 0);
    }
    return terms;
  }

  /** The least-squares map from values at the points to terms; empty if they do not fix them. */
  public Optional<double[][]> leastSquares(List<double[]> points) {
    int size = size(points.get(0).length);
    if (size == 0 || size > points.size()) {
      return size == 0 ? Optional.of(new double[0][]) : Optional.empty();
    }
    Decompositions.Svd svd = Decompositions.svd(evaluate(Dense.of(points)));
    return svd.rank(SINGULAR) == size ? Optional.of(svd.inverse(size)) : Optional.empty();
  }

  /** The refusal of a design that does not fix this trend. */
  public DesignException undetermined(List<double[]> points) {
    int size = size(points.get(0).length);
    String cause =
        points.stream().allMatch(Star::isOnAxis) && this == QUADRATIC
            ? "every product of two parameters vanishes on the star"
            : points.size() < size
                ? "there are only " + points.size()
                : "they lie on a line, plane or curve on which some of its terms coincide";
    return new DesignException(
        "the runs cannot fix the " + size + " terms of a " + Names.word(this) + " trend: " + cause,
        "Choose a lower trend, or add runs that vary the parameters independently.");
  }
}
