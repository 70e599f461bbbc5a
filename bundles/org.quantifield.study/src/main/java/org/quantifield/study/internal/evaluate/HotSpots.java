package org.quantifield.study.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Extremes;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.Regions;

/**
 * Finds the few separate places where a field is most critical. These are the highest local peaks
 * of its mean plus two standard deviations, or the deepest troughs, and the place where it scatters
 * most. Entries that do not vary, as on a fixed boundary, are never among them.
 */
final class HotSpots {
  private static final int MAX_PEAKS = 3;
  private static final double STANDARD_DEVIATIONS = 2;
  // Two places are separate from this share of the mesh's diagonal on.
  private static final double SEPARATE = 0.1;
  // A further peak must reach into this upper share of the field's range.
  private static final double HIGH = 0.5;

  private HotSpots() {}

  /** The entries, the most critical first; none for an output without a mesh. */
  static int[] of(Geometry geometry, Output output, FieldStatistics field) {
    double[] varies = field.varies(field);
    double[] means =
        IntStream.range(0, varies.length)
            .filter(entry -> varies[entry] > 0)
            .mapToDouble(entry -> field.mean().values()[entry])
            .toArray();
    return of(geometry, output, field, criticalSide(geometry, output, Extremes.of(means)));
  }

  /** How critical an entry is, for a side of 1 or -1; for 0, how much it scatters. */
  static double score(int side, double mean, double std) {
    return side * mean + STANDARD_DEVIATIONS * std;
  }

  /** The same for a known {@link #criticalSide}. */
  static int[] of(Geometry geometry, Output output, FieldStatistics field, int side) {
    double[] varies = field.varies(field);
    int[] varying = IntStream.range(0, varies.length).filter(entry -> varies[entry] > 0).toArray();
    if (output.location() == Location.GLOBAL || varying.length == 0) {
      return new int[0];
    }
    double[] mean = field.mean().values();
    double[] std = field.std().values();

    double[] score = new double[mean.length];
    Arrays.setAll(
        score, i -> varies[i] > 0 ? score(side, mean[i], std[i]) : Double.NEGATIVE_INFINITY);
    Extremes range = Extremes.of(score);
    Mesh mesh = geometry.layout().mesh().orElseThrow();
    double[] neighbours = highestNeighbours(mesh, output.location(), score);
    List<Integer> peaks =
        Arrays.stream(varying)
            .filter(
                i ->
                    score[i] >= neighbours[i]
                        && score[i] >= range.max() - HIGH * (range.max() - range.min()))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -score[i]))
            .toList();
    Regions regions = new Regions(geometry);
    double apart = SEPARATE * SEPARATE * squaredDiagonal(mesh);
    List<Integer> chosen = new ArrayList<>();
    IntPredicate separate =
        entry ->
            chosen.stream()
                .allMatch(
                    other ->
                        Dense.squaredDistance(
                                regions.position(output, entry), regions.position(output, other))
                            > apart);
    for (int k = 0; k < peaks.size() && chosen.size() < MAX_PEAKS; k++) {
      if (separate.test(peaks.get(k))) {
        chosen.add(peaks.get(k));
      }
    }
    IntStream.of(Quantity.extremeEntry(std, varying, 1)).filter(separate).forEach(chosen::add);
    return chosen.stream().mapToInt(entry -> entry).toArray();
  }

  /** 1 if high values are critical, else -1: as the first limit says, or else as far from 0. */
  static int criticalSide(Geometry geometry, Output output, Extremes mean) {
    return geometry.targets().limits().stream()
        .filter(
            limit ->
                limit.of().name().equals(output.name()) || limit.subject().equals(output.name()))
        .map(limit -> limit.sides().get(0).sign())
        .findFirst()
        .orElse(-mean.min() > mean.max() ? -1 : 1);
  }

  /** For each entry, the highest score among those that share a cell or a node with it. */
  private static double[] highestNeighbours(Mesh mesh, Location location, double[] score) {
    double[] atNodes = new double[mesh.nodeCount()];
    Arrays.fill(atNodes, Double.NEGATIVE_INFINITY);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double highest = location == Location.CELL ? score[cell] : highest(mesh, cell, score);
      for (int k = 0; k < mesh.size(cell); k++) {
        atNodes[mesh.node(cell, k)] = Math.max(atNodes[mesh.node(cell, k)], highest);
      }
    }
    return location == Location.NODE
        ? atNodes
        : IntStream.range(0, mesh.cellCount())
            .mapToDouble(cell -> highest(mesh, cell, atNodes))
            .toArray();
  }

  private static double highest(Mesh mesh, int cell, double[] atNodes) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < mesh.size(cell); k++) {
      highest = Math.max(highest, atNodes[mesh.node(cell, k)]);
    }
    return highest;
  }

  private static double squaredDiagonal(Mesh mesh) {
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                IntStream.range(0, mesh.nodeCount())
                    .mapToDouble(node -> mesh.coordinate(node, axis))
                    .summaryStatistics())
        .mapToDouble(range -> Math.pow(range.getMax() - range.getMin(), 2))
        .sum();
  }
}
