package org.quantifield.collocation.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Interpolation;

/** Interpolation with one Leja point for each index of a downward closed set, which can grow. */
final class LejaGrid implements Interpolation {
  private final List<NewtonAxis> axes;
  private final double[][] nodes;
  private final IndexSet indices = new IndexSet();

  /** Starts as the screening star, in its order. */
  LejaGrid(List<Distribution> distributions) {
    Map<Distribution, NewtonAxis> known = new HashMap<>();
    axes = distributions.stream().map(axis -> known.computeIfAbsent(axis, NewtonAxis::of)).toList();
    nodes = axes.stream().map(axis -> axis.nodes()).toArray(double[][]::new);
    for (int degree = 0; degree <= 2; degree++) {
      for (int axis = 0; axis < nodes.length; axis++) {
        if (degree < nodes[axis].length) {
          indices.add(MultiIndex.ZERO.with(axis, degree));
        }
      }
    }
  }

  IndexSet indices() {
    return indices;
  }

  double[] point(MultiIndex index) {
    return index.point(nodes);
  }

  /** The indices that can be added, since all their lower neighbours are there. */
  Set<MultiIndex> frontier() {
    Set<MultiIndex> frontier = new LinkedHashSet<>();
    for (MultiIndex index : indices.indices()) {
      // Each candidate is reached once, along its last axis.
      int last = Arrays.stream(index.axes()).max().orElse(0);
      for (int axis = last; axis < nodes.length; axis++) {
        MultiIndex next = index.plus(axis, 1);
        if (next.get(axis) < nodes[axis].length
            && indices.position(next) < 0
            && Arrays.stream(next.axes()).allMatch(j -> indices.position(next.plus(j, -1)) >= 0)) {
          frontier.add(next);
        }
      }
    }
    return frontier;
  }

  /** The RMS size of what each index adds to the interpolant of these values. */
  double[] contributions(double[][] values) {
    double[][] surpluses = surpluses(values);
    double[] sizes = new double[surpluses.length];
    for (int i = 0; i < sizes.length; i++) {
      MultiIndex index = indices.indices().get(i);
      sizes[i] = Dense.norm(surpluses[i]);
      for (int axis : index.axes()) {
        sizes[i] *= axes.get(axis).norm(index.get(axis));
      }
    }
    return sizes;
  }

  private double[][] surpluses(double[][] values) {
    return indices.transform(values, axis -> axes.get(axis).toSurpluses());
  }

  @Override
  public List<double[]> points() {
    return indices.indices().stream().map(this::point).toList();
  }

  @Override
  public Basis basis() {
    int[] highest = new int[nodes.length];
    for (MultiIndex index : indices.indices()) {
      for (int axis : index.axes()) {
        highest[axis] = Math.max(highest[axis], index.get(axis));
      }
    }
    return new PolynomialBasis(
        IntStream.range(0, nodes.length)
            .mapToObj(j -> axes.get(j).family().upTo(highest[j]))
            .toList(),
        indices.indices());
  }

  @Override
  public double[][] solve(double[][] values) {
    return indices.transform(surpluses(values), axis -> axes.get(axis).toCoefficients());
  }
}
