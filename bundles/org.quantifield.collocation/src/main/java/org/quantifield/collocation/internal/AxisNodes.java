package org.quantifield.collocation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.distributions.internal.OrthogonalPolynomials;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Star;

/**
 * The nodes of one parameter at every level, with those that coincide merged.
 *
 * @param nodes the distinct nodes; the first is that of level 0
 * @param levels for each level, the positions of its nodes
 * @param inverses for each level, the matrix from values at its nodes to polynomial coefficients
 */
record AxisNodes(
    double[] nodes, int[][] levels, List<double[][]> inverses, OrthogonalPolynomials family) {
  private static final double COINCIDENT = 1e-12;

  static AxisNodes of(QuadratureRule rule, int[] sizes, Distribution distribution) {
    if (distribution instanceof Discrete levels) {
      return of(sizes, levels);
    }
    Distribution measure =
        rule.followsDistribution() ? distribution : Distribution.uniform(-Star.REACH, Star.REACH);
    OrthogonalPolynomials family = OrthogonalPolynomials.of(measure, sizes[sizes.length - 1] - 1);
    List<Double> distinct = new ArrayList<>();
    int[][] levels = new int[sizes.length][];
    List<double[][]> inverses = new ArrayList<>();
    for (int level = 0; level < sizes.length; level++) {
      double[] levelNodes = rule.nodes(sizes[level], distribution);
      levels[level] =
          Arrays.stream(levelNodes).mapToInt(node -> position(node, distinct)).toArray();
      if (Arrays.stream(levels[level]).distinct().count() != sizes[level]
          || levelNodes.length != sizes[level]
          || !Arrays.stream(levelNodes).allMatch(Double::isFinite)) {
        throw unusable(sizes[level]);
      }
      inverses.add(inverse(levelNodes, family));
    }
    return new AxisNodes(distinct.stream().mapToDouble(x -> x).toArray(), levels, inverses, family);
  }

  /** An integer gets as many nodes as it can. A choice gets all at once, since it has no order. */
  private static AxisNodes of(int[] sizes, Discrete values) {
    double[] nodes = LevelNodes.of(values);
    int[][] levels = new int[sizes.length][];
    Arrays.setAll(
        levels,
        level ->
            IntStream.range(0, nodes.length)
                .limit(values.isOrdered() || level == 0 ? sizes[level] : nodes.length)
                .toArray());
    OrthogonalPolynomials family =
        OrthogonalPolynomials.of(LevelNodes.measure(values), levels[sizes.length - 1].length - 1);
    return new AxisNodes(
        nodes,
        levels,
        Arrays.stream(levels)
            .map(level -> inverse(Arrays.copyOf(nodes, level.length), family))
            .toList(),
        family);
  }

  private static int position(double node, List<Double> distinct) {
    for (int k = 0; k < distinct.size(); k++) {
      if (Math.abs(distinct.get(k) - node) < COINCIDENT) {
        return k;
      }
    }
    distinct.add(Math.abs(node) < COINCIDENT ? 0 : node);
    return distinct.size() - 1;
  }

  /** With rows of unit length the Vandermonde matrix of Gauss nodes is orthogonal. */
  private static double[][] inverse(double[] nodes, OrthogonalPolynomials family) {
    double[][] vandermonde = new double[nodes.length][];
    double[][] scales = new double[nodes.length][nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double[] values = Arrays.copyOf(family.values(nodes[i]), nodes.length);
      scales[i][i] = 1 / Dense.norm(values);
      vandermonde[i] = Dense.scaled(scales[i][i], values);
    }
    return Decompositions.solve(vandermonde, scales).orElseThrow(() -> unusable(nodes.length));
  }

  private static DesignException unusable(int size) {
    return new DesignException(
        "the rule does not give " + size + " distinct nodes",
        "Lower the level, or change the rule.");
  }
}
