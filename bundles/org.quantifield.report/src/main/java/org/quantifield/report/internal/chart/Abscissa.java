package org.quantifield.report.internal.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.Spot;

/**
 * What the entries of an output are plotted against.
 *
 * @param entries in the order of their positions
 * @param whole whether the positions are counts
 */
public record Abscissa(String label, int[] entries, double[] positions, boolean whole) {
  /** The numbers of so many entries. */
  public static Abscissa counting(int size) {
    int[] entries = IntStream.range(0, size).toArray();
    return new Abscissa("entry", entries, Arrays.stream(entries).asDoubleStream().toArray(), true);
  }

  /** The coordinate of the nodes, if the mesh is a straight line along an axis. */
  public static Optional<Abscissa> along(Mesh mesh) {
    int[] axes =
        IntStream.range(0, mesh.dimension() > 1 ? 0 : 3)
            .filter(
                axis ->
                    IntStream.range(1, mesh.nodeCount())
                        .anyMatch(node -> mesh.coordinate(node, axis) != mesh.coordinate(0, axis)))
            .toArray();
    if (axes.length != 1) {
      return Optional.empty();
    }
    int axis = axes[0];
    int[] nodes =
        IntStream.range(0, mesh.nodeCount())
            .boxed()
            .sorted(Comparator.comparingDouble(node -> mesh.coordinate(node, axis)))
            .mapToInt(node -> node)
            .toArray();
    double[] positions =
        Arrays.stream(nodes).mapToDouble(node -> mesh.coordinate(node, axis)).toArray();
    return Optional.of(new Abscissa("xyz".substring(axis, axis + 1), nodes, positions, false));
  }

  /** Where a spot of the output lies; NaN if that is not known. */
  public double position(Spot spot) {
    if (whole) {
      return spot.index() < 0 ? Double.NaN : spot.index();
    }
    int axis = "xyz".indexOf(label);
    return axis < spot.at().length ? spot.at()[axis] : Double.NaN;
  }

  /** An output's values in the order of the positions. */
  double[] sort(double[] values) {
    return Arrays.stream(entries)
        .mapToDouble(entry -> entry < values.length ? values[entry] : Double.NaN)
        .toArray();
  }
}
