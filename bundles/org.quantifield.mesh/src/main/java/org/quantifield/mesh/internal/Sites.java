package org.quantifield.mesh.internal;

import java.util.Arrays;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** The nodes of a mesh, or the centres of its cells: the places where a field has its values. */
record Sites(Mesh mesh, Location location) {
  /** A site may move by at most 1 / this of the shortest edge of its cells. */
  private static final int EDGE_PER_TOLERANCE = 20;

  int count() {
    return Measures.entries(mesh, location);
  }

  /** Sites match only if their dimensions do, so that a facet never matches the cell beside it. */
  int dimension(int site) {
    return location == Location.NODE ? 0 : mesh.type(site).dimension();
  }

  double coordinate(int site, int axis) {
    if (location == Location.NODE) {
      return mesh.coordinate(site, axis);
    }
    int corners = mesh.type(site).corners() > 0 ? mesh.type(site).corners() : mesh.size(site);
    double sum = 0;
    for (int i = 0; i < corners; i++) {
      sum += mesh.coordinate(mesh.node(site, i), axis);
    }
    return sum / corners;
  }

  double[] point(int site) {
    return new double[] {coordinate(site, 0), coordinate(site, 1), coordinate(site, 2)};
  }

  double distance(int site, double[] point) {
    double[] offset = point(site);
    Arrays.setAll(offset, axis -> offset[axis] - point[axis]);
    return MappedCell.norm(offset);
  }

  BoxTree tree() {
    return BoxTree.ofPoints(count(), i -> coordinate(i / 3, i % 3));
  }

  /**
   * How far each site may move and still count as the same: by rounding, but less in tiny cells.
   */
  double[] tolerances() {
    double[] tolerances = new double[count()];
    Arrays.fill(tolerances, Bounds.of(mesh).rounding());
    Sites nodes = new Sites(mesh, Location.NODE);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < mesh.size(cell); i++) {
        int next = mesh.node(cell, (i + 1) % mesh.size(cell));
        double length = nodes.distance(mesh.node(cell, i), nodes.point(next));
        least = length > 0 ? Math.min(least, length / EDGE_PER_TOLERANCE) : least;
      }
      for (int i = 0; i < mesh.size(cell); i++) {
        int site = location == Location.NODE ? mesh.node(cell, i) : cell;
        tolerances[site] = Math.min(tolerances[site], least);
      }
    }
    return tolerances;
  }
}
