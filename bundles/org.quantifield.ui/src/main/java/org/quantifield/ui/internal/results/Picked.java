package org.quantifield.ui.internal.results;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.Place;
import org.quantifield.ui.Selected;

/**
 * The node or the cell that the user has picked.
 *
 * @param at the node, or a point in the cell
 */
public record Picked(int entry, double[] at) {
  /** A node, or a cell by its middle. */
  static Picked of(Mesh mesh, Location location, int entry) {
    int[] nodes =
        location == Location.NODE
            ? new int[] {entry}
            : IntStream.range(0, mesh.size(entry)).map(k -> mesh.node(entry, k)).toArray();
    return new Picked(
        entry,
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    Arrays.stream(nodes)
                        .mapToDouble(node -> mesh.coordinate(node, axis))
                        .average()
                        .orElseThrow())
            .toArray());
  }

  /** Its coordinates for people. */
  public String label() {
    return new Place(at, -1).label();
  }

  /** As other plug-ins see it. */
  public Selected.Point selected(Shown shown) {
    return new Selected.Point(shown.selected(), Arrays.stream(at).boxed().toList(), entry);
  }
}
