package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.internal.Names;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Star;

/** The kinds of polynomial part of a metamodel, which it reproduces exactly. */
public enum Trend {
  NONE,
  CONSTANT,
  LINEAR,
  /** Linear terms and squares. */
  DIAGONAL,
  /** All terms up to the second degree. */
  QUADRATIC,
  /** The constant, and those products of powers that the runs call for. */
  SPARSE;

  /** The terms that are certain, in so many coordinates. */
  public Polynomial terms(int dimension) {
    List<int[]> terms = new ArrayList<>();
    if (this != NONE) {
      terms.add(new int[0]);
    }
    for (int j = 0; j < dimension && this != SPARSE && compareTo(LINEAR) >= 0; j++) {
      terms.add(new int[] {j});
      for (int l = this == QUADRATIC ? 0 : j; l <= j && this != LINEAR; l++) {
        terms.add(new int[] {j, l});
      }
    }
    return new Polynomial(this, terms);
  }

  /** The number of those terms. */
  public int size(int dimension) {
    return terms(dimension).size();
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
