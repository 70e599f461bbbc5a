package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/**
 * Finds points in the cells of highest dimension, or between the nodes of a cloud of points.
 * Thread-safe.
 */
public final class Locator {
  /** How far a curved cell may bulge out of the box of its nodes, as a share of that box. */
  private static final double BULGE = 0.25;

  /**
   * How far a curved surface may lie outside its facets, as a share of a cell and of the whole
   * mesh. A circle of 20 chords needs 4 % and 0.44 %.
   */
  private static final double SAG_OF_CELL = 0.05;

  private static final double SAG_OF_MESH = 0.005;

  /**
   * A point this close to a cell, as a share of the mesh's diagonal, is in it: the search stops.
   */
  private static final double INSIDE = 1e-14;

  private final Mesh mesh;
  private final Bounds bounds;
  private final double exact;
  private final BoxTree tree;
  private Optional<PointCloud> cloud = Optional.empty();

  /** A point of the mesh, and how far it is from the point that was sought. */
  record Hit(Probe probe, double distance) {}

  /** Takes one pass over the cells. */
  public Locator(Mesh mesh) {
    this.mesh = mesh;
    bounds = Bounds.of(mesh);
    exact = INSIDE * bounds.diagonal();
    tree =
        mesh.dimension() == 0
            ? BoxTree.ofPoints(mesh.nodeCount(), i -> mesh.coordinate(i / 3, i % 3))
            : new BoxTree(solidCells(mesh), (cell, sides) -> extent(mesh, cell, sides));
  }

  private static int[] solidCells(Mesh mesh) {
    int[] cells = new int[mesh.cellCount()];
    int count = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      cells[count] = cell;
      count += mesh.type(cell).dimension() == mesh.dimension() ? 1 : 0;
    }
    return Arrays.copyOf(cells, count);
  }

  private static void extent(Mesh mesh, int cell, double[] sides) {
    boolean curved = mesh.type(cell).nodes() > mesh.type(cell).corners();
    for (int axis = 0; axis < 3; axis++) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < mesh.size(cell); i++) {
        double x = mesh.coordinate(mesh.node(cell, i), axis);
        min = Math.min(min, x);
        max = Math.max(max, x);
      }
      double margin = curved ? BULGE * (max - min) : 0;
      sides[axis] = min - margin;
      sides[axis + 3] = max + margin;
    }
  }

  /**
   * The probe at a point; none if it is outside the mesh by more than rounding. The point may leave
   * out axes along which the mesh is flat: two coordinates are x and z in a mesh of constant y.
   */
  public Optional<Probe> locate(double[] point) {
    return locate(point, 0);
  }

  /** The same, but a point on a curved surface, just outside its facets, moves onto them. */
  public Optional<Probe> locateOnPart(double[] point) {
    return locate(point).or(() -> locate(point, SAG_OF_MESH * bounds.diagonal()));
  }

  private Optional<Probe> locate(double[] point, double sag) {
    Optional<double[]> completed = bounds.complete(point).or(() -> inLayer(point));
    if (completed.isEmpty()) {
      return Optional.empty();
    }
    double[] full = completed.get();
    boolean isCloud = mesh.dimension() == 0 && mesh.nodeCount() > 0;
    return (isCloud ? Optional.of(nearest(full)) : search(full, Math.max(bounds.rounding(), sag)))
        .filter(
            hit ->
                hit.distance() <= bounds.rounding()
                    || hit.distance() <= Math.min(sag, SAG_OF_CELL * span(hit.probe())))
        .map(hit -> hit.probe());
  }

  /**
   * Finite volume codes solve plane problems on one layer of solids. Two coordinates then stand for
   * a point halfway through that layer.
   */
  private Optional<double[]> inLayer(double[] point) {
    for (int across = 2; across >= 0 && point.length == 2 && mesh.dimension() == 3; across--) {
      int axis = across;
      double middle = (bounds.min()[axis] + bounds.max()[axis]) / 2;
      double reach = bounds.max()[axis] - middle - bounds.rounding();
      if (IntStream.range(0, mesh.nodeCount())
          .allMatch(node -> Math.abs(mesh.coordinate(node, axis) - middle) >= reach)) {
        return Optional.of(
            IntStream.range(0, 3)
                .mapToDouble(a -> a == axis ? middle : point[a < axis ? a : a - 1])
                .toArray());
      }
    }
    return Optional.empty();
  }

  /** The largest distance between two nodes of a probe. */
  private double span(Probe probe) {
    Sites nodes = new Sites(mesh, Location.NODE);
    return Arrays.stream(probe.nodes())
        .mapToObj(nodes::point)
        .flatMapToDouble(
            from -> Arrays.stream(probe.nodes()).mapToDouble(to -> nodes.distance(to, from)))
        .max()
        .orElse(0);
  }

  /** The cell of highest dimension that a facet, or any other cell of the mesh, lies against. */
  public int cellBeside(int facet) {
    return nearest(new Sites(mesh, Location.CELL).point(facet)).probe().cell();
  }

  /** The point itself, or one nearby on the boundary if it is outside. The mesh has nodes. */
  synchronized Hit nearest(double[] point) {
    if (mesh.dimension() == 0) {
      return inCloud(point);
    }
    Optional<Hit> boxed = search(point, 0);
    Hit hit = boxed.isPresent() ? boxed.get() : within(tree.closest(point), point);
    // Far from the mesh, a ball that reaches it would hold most of its cells.
    Sites nodes = new Sites(mesh, Location.NODE);
    double[] first = nodes.point(hit.probe().nodes()[0]);
    boolean close =
        Arrays.stream(hit.probe().nodes())
            .anyMatch(node -> nodes.distance(node, first) >= hit.distance());
    return close && hit.distance() > exact ? search(point, hit.distance()).orElse(hit) : hit;
  }

  /** A node that the point is but for rounding; else between the nodes; else the nearest node. */
  private Hit inCloud(double[] point) {
    Optional<Hit> onNode =
        search(point, bounds.rounding()).filter(hit -> hit.distance() <= bounds.rounding());
    if (onNode.isPresent()) {
      return onNode.get();
    }
    Hit node = within(tree.closest(point), point);
    PointCloud points = cloud.orElseGet(() -> new PointCloud(mesh, bounds));
    cloud = Optional.of(points);
    return points
        .interpolate(point, node.probe().cell())
        .map(probe -> new Hit(probe, points.distance(probe, point)))
        .filter(hit -> hit.distance() < node.distance())
        .orElse(node);
  }

  /** The point itself, or one nearby, in the given cell. */
  Hit within(int cell, double[] point) {
    return Collections.min(hits(cell, point), Comparator.comparingDouble(Hit::distance));
  }

  private synchronized Optional<Hit> search(double[] point, double radius) {
    Hit best = null;
    for (int item : tree.near(point, radius)) {
      for (Hit hit : hits(item, point)) {
        if (hit.distance() <= exact) {
          return Optional.of(hit);
        }
        if (hit.distance() < (best == null ? Double.POSITIVE_INFINITY : best.distance())) {
          best = hit;
        }
      }
    }
    return best == null ? Optional.empty() : Optional.of(best);
  }

  private List<Hit> hits(int item, double[] point) {
    if (mesh.dimension() == 0) {
      double[] offset = new double[3];
      Arrays.setAll(offset, axis -> point[axis] - mesh.coordinate(item, axis));
      Probe probe = new Probe(vertexCell(item), new int[] {item}, new double[] {1});
      return List.of(new Hit(probe, MappedCell.norm(offset)));
    }
    if (mesh.type(item) == CellType.POLYHEDRON) {
      return List.of(new Polyhedron(mesh, item).hit(point));
    }
    List<Hit> hits = new ArrayList<>();
    for (MappedCell piece : MappedCell.of(mesh, item)) {
      double[] weights = piece.weights(point);
      hits.add(new Hit(new Probe(item, piece.nodes, weights), piece.distance(weights, point)));
    }
    return hits;
  }

  /** The cell of a node in a cloud of points. Nearly always the two have the same number. */
  private int vertexCell(int node) {
    for (int k = 0; k < mesh.cellCount(); k++) {
      int cell = (node + k) % mesh.cellCount();
      for (int i = 0; i < mesh.size(cell); i++) {
        if (mesh.node(cell, i) == node) {
          return cell;
        }
      }
    }
    return -1;
  }
}
