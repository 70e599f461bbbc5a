package org.quantifield.simulation.internal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.RunStatus;

/**
 * The points that earlier commands have asked for, to be found again despite rounding. A design's
 * points, such as Gauss nodes, can differ in their last digits between processors and versions.
 */
public final class EarlierPoints {
  /** Points this close, as a share of each parameter's range, count as the same. */
  private static final double ROUNDING = 1e-12;

  private final List<Parameter> parameters;

  // Sorted by a weighted mean of the coordinates, so that close points are neighbours. The weights
  // are irrational, so that the points of a grid seldom share a mean.
  private final TreeMap<Double, List<double[]>> points = new TreeMap<>();

  public EarlierPoints(List<Parameter> parameters, List<RunStatus> runs) {
    this.parameters = parameters;
    for (RunStatus run : runs) {
      double[] point =
          parameters.stream()
              .mapToDouble(parameter -> run.point().getOrDefault(parameter.name(), Double.NaN))
              .toArray();
      if (run.point().size() == point.length
          && IntStream.range(0, point.length).allMatch(j -> parameters.get(j).accepts(point[j]))) {
        points.computeIfAbsent(position(point), key -> new ArrayList<>()).add(point);
      }
    }
  }

  /** The nearest earlier point if it differs by rounding at most, or else the given one. */
  public double[] match(double[] point) {
    double position = position(point);
    return points.subMap(position - ROUNDING, true, position + ROUNDING, true).values().stream()
        .flatMap(bucket -> bucket.stream())
        .filter(other -> distance(point, other) <= ROUNDING)
        .min(Comparator.comparingDouble(other -> distance(point, other)))
        .orElse(point);
  }

  private double position(double[] point) {
    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += share(j, point[j]) / Math.sqrt(j + Math.PI);
    }
    return sum / Math.max(1, point.length);
  }

  private double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(j -> Math.abs(share(j, a[j]) - share(j, b[j])))
        .max()
        .orElse(0);
  }

  /** Scaled, since the small values of a log-uniform parameter are close only in its own units. */
  private double share(int j, double value) {
    return parameters.get(j).scale(value) / (2 * Parameter.REACH);
  }
}
