package org.quantifield.mesh.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;

/**
 * A point of a mesh: its cell, and the weights that interpolate nodal values there.
 *
 * @param cell -1 if the mesh has no cells
 */
public record Probe(int cell, int[] nodes, double[] weights) {
  /**
   * Nodes without a value may have this much weight. A point on a curved face lies that far inside
   * its cell, and a field that exists on the face alone still has a value there.
   */
  private static final double MAX_LOST_WEIGHT = 0.05;

  /** The value of a nodal field with one component. */
  public double interpolate(double[] values) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * values[nodes[i]];
    }
    return sum;
  }

  /**
   * The same point for a field that only some nodes have; empty if it has no value here. In a
   * second-order cell whose middle nodes have none, as Ansys writes stresses, the corners count.
   */
  public Optional<Probe> restrictedTo(IntPredicate defined, Mesh mesh) {
    if (Arrays.stream(nodes).allMatch(defined)) {
      return Optional.of(this);
    }
    return without(defined.negate())
        .or(() -> onCorners(mesh).flatMap(linear -> linear.without(defined.negate())));
  }

  private Optional<Probe> without(IntPredicate undefined) {
    int[] kept = IntStream.range(0, nodes.length).filter(i -> !undefined.test(nodes[i])).toArray();
    double lost =
        IntStream.range(0, nodes.length)
            .filter(i -> undefined.test(nodes[i]))
            .mapToDouble(i -> Math.abs(weights[i]))
            .sum();
    double sum = Arrays.stream(kept).mapToDouble(i -> weights[i]).sum();
    return lost > MAX_LOST_WEIGHT
        ? Optional.empty()
        : Optional.of(
            new Probe(
                cell,
                Arrays.stream(kept).map(i -> nodes[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> weights[i] / sum).toArray()));
  }

  /**
   * The first-order weights: each middle node hands its weight to the corners that it lies between.
   */
  private Optional<Probe> onCorners(Mesh mesh) {
    if (cell < 0
        || mesh.type(cell).nodes() != nodes.length
        || mesh.type(cell).corners() == nodes.length) {
      return Optional.empty();
    }
    int[][] parents = LagrangeBasis.parents(mesh.type(cell));
    double[] linear = new double[mesh.type(cell).corners()];
    for (int i = 0; i < nodes.length; i++) {
      for (int corner : parents[i]) {
        linear[corner] += weights[i] / parents[i].length;
      }
    }
    return Optional.of(new Probe(cell, Arrays.copyOf(nodes, linear.length), linear));
  }
}
