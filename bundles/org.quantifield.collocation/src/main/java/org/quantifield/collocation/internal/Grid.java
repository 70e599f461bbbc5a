package org.quantifield.collocation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Interpolation;

/**
 * Lagrange interpolation on a tensor grid, or on Smolyak's sparse grid by the combination technique
 * (Wasilkowski and Woźniakowski, 1995). Level 0 is one point.
 */
public final class Grid implements Interpolation {
  /** The most points in a grid. */
  public static final int MAX_POINTS = 50_000;

  /** The most nodes along one parameter. */
  public static final int MAX_NODES = 257;

  /** The most nodes of an integer or a choice. */
  public static final int MAX_LEVELS = LevelNodes.MAX_NODES;

  /** One tensor grid of the combination, with its points and degrees in the same order. */
  private record Term(MultiIndex levels, double factor, int[] points, int[] degrees) {}

  private final List<AxisNodes> axes;
  private final IndexSet points = new IndexSet();
  private final IndexSet degrees = new IndexSet();
  private final List<Term> terms = new ArrayList<>();

  private Grid(QuadratureRule rule, int[] sizes, List<Distribution> distributions) {
    if (sizes[sizes.length - 1] > MAX_NODES) {
      throw tooLarge(MAX_NODES + " nodes along one parameter");
    }
    Map<Distribution, AxisNodes> known = new HashMap<>();
    axes =
        distributions.stream()
            .map(axis -> known.computeIfAbsent(axis, key -> AxisNodes.of(rule, sizes, key)))
            .toList();
  }

  /** The sparse grid whose level is the last one that has a size. */
  public static Grid sparse(QuadratureRule rule, int[] sizes, List<Distribution> distributions) {
    Grid grid = new Grid(rule, sizes, distributions);
    int level = sizes.length - 1;
    int dimension = distributions.size();
    for (int below = Math.min(level, dimension - 1); below >= 0; below--) {
      double factor = CombinatoricsUtils.binomialCoefficientDouble(dimension - 1, below);
      grid.addTerms(MultiIndex.ZERO, 0, level - below, below % 2 == 0 ? factor : -factor);
    }
    return grid;
  }

  /** The full grid whose level is the last one that has a size. */
  public static Grid tensor(QuadratureRule rule, int[] sizes, List<Distribution> distributions) {
    Grid grid = new Grid(rule, sizes, distributions);
    MultiIndex levels = MultiIndex.ZERO;
    for (int axis = 0; axis < distributions.size(); axis++) {
      levels = levels.with(axis, sizes.length - 1);
    }
    grid.addTerm(levels, 1);
    return grid;
  }

  /** Every way to spread so many further levels over the axes from a first one on. */
  private void addTerms(MultiIndex levels, int first, int further, double factor) {
    if (further == 0) {
      addTerm(levels, factor);
    }
    for (int axis = first; axis < axes.size() && further > 0; axis++) {
      addTerms(levels.plus(axis, 1), axis, further - 1, factor);
    }
  }

  private void addTerm(MultiIndex levels, double factor) {
    List<MultiIndex> ownPoints = List.of(MultiIndex.ZERO);
    List<MultiIndex> ownDegrees = List.of(MultiIndex.ZERO);
    for (int axis : levels.axes()) {
      int[] nodes = axes.get(axis).levels()[levels.get(axis)];
      checkSize((long) ownPoints.size() * nodes.length);
      ownPoints = product(ownPoints, axis, nodes);
      ownDegrees = product(ownDegrees, axis, IntStream.range(0, nodes.length).toArray());
    }
    terms.add(
        new Term(
            levels,
            factor,
            ownPoints.stream().mapToInt(points::add).toArray(),
            ownDegrees.stream().mapToInt(degrees::add).toArray()));
    checkSize(points.size());
  }

  /** The new axis varies slowest. */
  private static List<MultiIndex> product(List<MultiIndex> indices, int axis, int[] values) {
    List<MultiIndex> product = new ArrayList<>();
    for (int value : values) {
      indices.forEach(index -> product.add(index.with(axis, value)));
    }
    return product;
  }

  private static void checkSize(long count) {
    if (count > MAX_POINTS) {
      throw tooLarge(Numbers.count(MAX_POINTS) + " points");
    }
  }

  private static DesignException tooLarge(String limit) {
    return new DesignException(
        "this grid has more than the limit of " + limit,
        "Lower the level, keep fewer parameters (screening.keep), or use the method auto.");
  }

  @Override
  public List<double[]> points() {
    double[][] nodes = axes.stream().map(axis -> axis.nodes()).toArray(double[][]::new);
    return points.indices().stream().map(index -> index.point(nodes)).toList();
  }

  @Override
  public Basis basis() {
    return new PolynomialBasis(
        axes.stream().map(axis -> axis.family()).toList(), degrees.indices());
  }

  @Override
  public double[][] solve(double[][] values) {
    double[][] weights = new double[degrees.size()][Dense.columns(values)];
    for (Term term : terms) {
      double[][] termValues = Dense.pick(values, term.points);
      int stride = 1;
      for (int axis : term.levels.axes()) {
        double[][] inverse = axes.get(axis).inverses().get(term.levels.get(axis));
        int step = stride;
        for (int start = 0; start < termValues.length; start++) {
          if (start / step % inverse.length == 0) {
            int[] line = IntStream.iterate(start, i -> i + step).limit(inverse.length).toArray();
            IndexSet.transformLine(termValues, line, inverse);
          }
        }
        stride *= inverse.length;
      }
      for (int k = 0; k < termValues.length; k++) {
        Dense.add(term.factor, termValues[k], weights[term.degrees[k]]);
      }
    }
    return weights;
  }
}
