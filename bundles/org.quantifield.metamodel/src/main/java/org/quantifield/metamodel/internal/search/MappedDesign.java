package org.quantifield.metamodel.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantifield.metamodel.internal.Axes;
import org.quantifield.metamodel.internal.Detrending;
import org.quantifield.metamodel.internal.Polynomial;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Star;

/**
 * A design on some axes.
 *
 * @param points in scaled parameters
 * @param coordinates the same on the axes
 */
record MappedDesign(
    DesignSpace space, Axes axes, List<double[]> points, List<double[]> coordinates) {
  static MappedDesign of(DesignSpace space, Axes axes, List<double[]> points) {
    return new MappedDesign(space, axes, List.copyOf(points), List.of(axes.map(Dense.of(points))));
  }

  /** The chosen points. */
  MappedDesign select(int[] chosen) {
    return of(space, axes, List.of(Dense.pick(Dense.of(points), chosen)));
  }

  /** How many points vary two or more parameters at once. */
  int offAxes() {
    return (int) points.stream().filter(point -> !Star.isOnAxis(point)).count();
  }

  /** How many points tell more than the star does. */
  int beyondStar() {
    return Math.max(offAxes(), points.size() - space.starSize());
  }

  /** The number of coordinates. */
  int dimension() {
    return firstCoordinate(space.dimension());
  }

  /** Where the coordinates of a parameter start. */
  int firstCoordinate(int parameter) {
    return axes.axes().stream().limit(parameter).mapToInt(Axes.Axis::size).sum();
  }

  /** The parameter of each coordinate. */
  int[] parameters() {
    return IntStream.range(0, space.dimension())
        .flatMap(j -> IntStream.generate(() -> j).limit(axes.axes().get(j).size()))
        .toArray();
  }

  /**
   * A trend on these points; empty if they do not fix it.
   *
   * @param values a row for each point, from which a sparse trend takes its terms
   */
  Optional<Detrending> detrending(Trend trend, double[][] values) {
    return Detrending.of(
        trend == Trend.SPARSE
            ? TermSelection.of(coordinates, offAxes(), values)
            : distinctTerms(trend),
        coordinates);
  }

  /**
   * The terms that do not repeat others. A parameter with two values has no square, and one
   * coordinate of a simplex follows from the rest. A level that no run has gets no term.
   */
  private Polynomial distinctTerms(Trend trend) {
    int[] parameters = parameters();
    Set<Integer> needless = new HashSet<>();
    for (int j = 0; j < space.dimension(); j++) {
      boolean first = true;
      for (int c = firstCoordinate(j); c < firstCoordinate(j + 1) && isSimplex(j); c++) {
        boolean occurs = occurs(c);
        if (first || !occurs) {
          needless.add(c);
        }
        first &= !occurs;
      }
    }
    List<int[]> terms = new ArrayList<>();
    for (int[] term : trend.terms(parameters.length).terms()) {
      boolean square = term.length == 2 && parameters[term[0]] == parameters[term[1]];
      if (Arrays.stream(term).noneMatch(needless::contains)
          && !(square && hasNoSquare(parameters[term[0]]))) {
        terms.add(term);
      }
    }
    return new Polynomial(trend, terms);
  }

  private boolean occurs(int corner) {
    return coordinates.stream().anyMatch(point -> point[corner] > 0);
  }

  private boolean isSimplex(int parameter) {
    return axes.axes().get(parameter) instanceof Axes.Unordered;
  }

  private boolean hasNoSquare(int parameter) {
    return isSimplex(parameter)
        || space.levels(parameter).filter(levels -> levels.count() <= 2).isPresent();
  }
}
