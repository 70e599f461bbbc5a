package org.quantifield.mesh.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** Where each node, or each cell, of a reference mesh takes its value from in a source mesh. */
final class SiteMap {
  /**
   * Values at one place count as equal if they differ by less than this share of the largest value.
   */
  private static final double AGREEMENT = 1e-5;

  /** How far towards a cell's centre to look for the side of a crack that the cell is on. */
  private static final double NUDGE = 0.05;

  /** Sites closer than this share of the mesh's diagonal are at the same place. */
  private static final double COINCIDENT = 1e-12;

  private final Sites from;
  private final Sites to;
  private final Locator locator;
  private final double coincidence;
  private final int[] matches;
  private final Map<Integer, Probe> probes = new HashMap<>();
  private final Map<Integer, int[]> ties = new HashMap<>();
  private int[] cellOfNode = {};
  int interpolated;
  int outside;
  double largestGap;

  /** The locator is the source's. */
  SiteMap(Location location, Mesh source, Mesh reference, Locator locator) {
    from = new Sites(source, location);
    to = new Sites(reference, location);
    this.locator = locator;
    Bounds bounds = Bounds.of(to.mesh());
    coincidence = COINCIDENT * bounds.diagonal();
    double rounding = bounds.rounding();
    matches = new int[to.count()];
    double[] tolerances = to.tolerances();
    BoxTree sources = from.tree();
    BoxTree targets = to.tree();
    for (int site = 0; site < matches.length; site++) {
      double[] point = to.point(site);
      int[] closest = closest(sources, site, tolerances[site]);
      if (closest.length > 0) {
        matches[site] = closest.length == 1 ? closest[0] : breakTie(site, closest);
        continue;
      }
      Locator.Hit hit = locator.nearest(point);
      if (to.location() == Location.CELL) {
        matches[site] = hit.probe().cell();
      } else {
        if (targets.near(point, coincidence).length > 1 && from.mesh().dimension() > 0) {
          Locator.Hit side = locator.within(beside(site).cell(), point);
          hit = side.distance() <= hit.distance() + tolerances[site] ? side : hit;
        }
        probes.put(site, hit.probe());
      }
      interpolated++;
      outside += hit.distance() > rounding ? 1 : 0;
      largestGap = Math.max(largestGap, hit.distance());
    }
  }

  /** The source site nearest to a site, within the tolerance, and any that coincide with it. */
  private int[] closest(BoxTree sources, int site, double tolerance) {
    double[] point = to.point(site);
    int[] near = sources.near(point, tolerance);
    double[] distances = new double[near.length];
    double least = tolerance;
    for (int i = 0; i < near.length; i++) {
      boolean alike = from.dimension(near[i]) == to.dimension(site);
      distances[i] = alike ? from.distance(near[i], point) : Double.POSITIVE_INFINITY;
      least = Math.min(least, distances[i]);
    }
    int count = 0;
    for (int i = 0; i < near.length; i++) {
      if (distances[i] <= least + coincidence) {
        near[count++] = near[i];
      }
    }
    return Arrays.copyOf(near, count);
  }

  /** Coincident nodes, as on a crack or a contact, are told apart by the cells they belong to. */
  private int breakTie(int site, int[] candidates) {
    if (to.location() == Location.NODE && from.mesh().dimension() > 0 && cellOf(site) >= 0) {
      int[] onSameSide =
          Arrays.stream(beside(site).nodes())
              .filter(node -> Arrays.binarySearch(candidates, node) >= 0)
              .distinct()
              .toArray();
      if (onSameSide.length == 1) {
        return onSameSide[0];
      }
    }
    ties.put(site, candidates);
    return candidates[0];
  }

  /** The source cell a little way from a node, in the direction of a cell of that node. */
  private Probe beside(int node) {
    double[] point = to.point(node);
    int cell = cellOf(node);
    if (cell >= 0) {
      double[] centre = new Sites(to.mesh(), Location.CELL).point(cell);
      Arrays.setAll(point, axis -> point[axis] + NUDGE * (centre[axis] - point[axis]));
    }
    return locator.nearest(point).probe();
  }

  private int cellOf(int node) {
    Mesh mesh = to.mesh();
    if (cellOfNode.length == 0) {
      cellOfNode = new int[mesh.nodeCount()];
      Arrays.fill(cellOfNode, -1);
      for (int cell = 0; cell < mesh.cellCount() && mesh.dimension() > 0; cell++) {
        for (int i = 0;
            mesh.type(cell).dimension() == mesh.dimension() && i < mesh.size(cell);
            i++) {
          cellOfNode[mesh.node(cell, i)] = cell;
        }
      }
    }
    return cellOfNode[node];
  }

  Probe stencil(int site) {
    return probes.containsKey(site)
        ? probes.get(site)
        : new Probe(-1, new int[] {matches[site]}, new double[] {1});
  }

  Field apply(Field field) {
    int width = field.components();
    double[] given = field.values();
    requireAgreement(field);
    double[] values = new double[matches.length * width];
    Arrays.setAll(
        values,
        i -> matches[i / width] < 0 ? Double.NaN : given[matches[i / width] * width + i % width]);
    probes.forEach(
        (site, located) -> {
          Probe probe =
              located
                  .restrictedTo(node -> !Double.isNaN(given[node * width]), from.mesh())
                  .orElse(located);
          for (int c = 0; c < width; c++) {
            // Summing differences keeps a constant field exactly constant.
            double first = given[probe.nodes()[0] * width + c];
            double sum = 0;
            for (int i = 1; i < probe.nodes().length; i++) {
              sum += probe.weights()[i] * (given[probe.nodes()[i] * width + c] - first);
            }
            values[site * width + c] = first + sum;
          }
        });
    return new Field(field.name(), field.location(), width, values);
  }

  private void requireAgreement(Field field) {
    int width = field.components();
    double[] values = field.values();
    double allowed =
        AGREEMENT * Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    ties.forEach(
        (site, sources) -> {
          for (int i = width; i < sources.length * width; i++) {
            double first = values[sources[0] * width + i % width];
            if (Math.abs(values[sources[i / width] * width + i % width] - first) > allowed) {
              throw new InputException(
                  new Origin("field " + Names.quote(field.name()), 0),
                  "%d %ss lie at %s with different values, and nothing tells them apart"
                      .formatted(
                          sources.length,
                          Names.word(to.location()),
                          Arrays.toString(to.point(site))),
                  "Merge them, or write every run on the same mesh in the same order.");
            }
          }
        });
  }
}
