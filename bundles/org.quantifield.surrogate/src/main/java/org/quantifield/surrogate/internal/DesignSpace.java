package org.quantifield.surrogate.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;

/**
 * The scaled points at which runs can be made. A coordinate is continuous, or takes only the levels
 * of an integer or a choice. One of those levels is 0, the centre. Immutable.
 *
 * @param distributions for which runs are placed; they are {@link Discrete} where there are levels
 */
public record DesignSpace(List<Distribution> distributions) {
  // New points are looked for among so many samples, and four more for each that is known.
  private static final int SAMPLES = 256;

  /** A space of so many continuous coordinates. */
  public static DesignSpace continuous(int dimension) {
    return new DesignSpace(Collections.nCopies(dimension, new Uniform(-Star.REACH, Star.REACH)));
  }

  /** The number of coordinates. */
  public int dimension() {
    return distributions.size();
  }

  /** The levels of a coordinate; empty if it is continuous. */
  public Optional<Discrete> levels(int j) {
    return distributions.get(j) instanceof Discrete levels ? Optional.of(levels) : Optional.empty();
  }

  /** Whether a coordinate is a choice: its values only name the levels, and have no order. */
  public boolean isChoice(int j) {
    return distributions.get(j) instanceof Discrete levels && !levels.isOrdered();
  }

  /** Whether no coordinate has levels. */
  public boolean isContinuous() {
    return distributions.stream().noneMatch(Discrete.class::isInstance);
  }

  /** The number of distinct points; infinite if a coordinate is continuous. */
  public double size() {
    return distributions.stream()
        .mapToDouble(axis -> axis instanceof Discrete all ? all.count() : Double.POSITIVE_INFINITY)
        .reduce(1, (a, b) -> a * b);
  }

  /** The highest value of a coordinate's range. */
  public double upper(int j) {
    return levels(j).map(all -> all.level(all.count() - 1)).orElse(Star.REACH);
  }

  /** The lowest. */
  public double lower(int j) {
    return levels(j).map(all -> all.level(0)).orElse(-Star.REACH);
  }

  /**
   * A point in which each choice gives way to ±√3 for each level but its first: + if it has that.
   */
  public double[] withIndicators(double[] point) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int j = 0; j < point.length; j++) {
      if (distributions.get(j) instanceof Discrete levels && !levels.isOrdered()) {
        int level = levels.nearest(point[j]);
        IntStream.range(1, levels.count())
            .forEach(k -> values.add(k == level ? Star.REACH : -Star.REACH));
      } else {
        values.add(point[j]);
      }
    }
    return values.build().toArray();
  }

  /** The nearest point of the space. */
  public double[] snap(double[] point) {
    double[] snapped = point.clone();
    for (int j = 0; j < point.length; j++) {
      if (distributions.get(j) instanceof Discrete levels) {
        snapped[j] = levels.level(levels.nearest(point[j]));
      }
    }
    return snapped;
  }

  /**
   * The star: the centre, each parameter at its upper end, each at its lower, and each choice at
   * its other levels. An end that is the centre itself is left out.
   */
  public List<double[]> star() {
    List<double[]> points = new ArrayList<>();
    points.add(new double[dimension()]);
    IntStream.range(0, dimension()).forEach(j -> addOnAxis(j, upper(j), points));
    IntStream.range(0, dimension()).forEach(j -> addOnAxis(j, lower(j), points));
    for (int j = 0; j < dimension(); j++) {
      for (int k = 1; isChoice(j) && k < levels(j).orElseThrow().count() - 1; k++) {
        addOnAxis(j, levels(j).orElseThrow().level(k), points);
      }
    }
    return List.copyOf(points);
  }

  private void addOnAxis(int j, double value, List<double[]> points) {
    if (value != 0) {
      points.add(onAxis(j, value));
    }
  }

  /** The point that differs from the centre in one coordinate. */
  public double[] onAxis(int j, double value) {
    double[] point = new double[dimension()];
    point[j] = value;
    return point;
  }

  /** The number of the star's points. */
  public int starSize() {
    return 1
        + IntStream.range(0, dimension())
            .map(
                j ->
                    levels(j)
                            .map(Discrete::count)
                            .map(n -> isChoice(j) ? n : Math.min(3, n))
                            .orElse(3)
                        - 1)
            .sum();
  }

  /** Whether a point is one of the star's. */
  public boolean isOnStar(double[] point) {
    return Star.isOnAxis(point)
        && IntStream.range(0, point.length)
            .allMatch(
                j -> point[j] == 0 || point[j] == upper(j) || point[j] == lower(j) || isChoice(j));
  }

  /** Whether some points include all that the space has. */
  public boolean isCoveredBy(List<double[]> points) {
    return points.size() >= size()
        && points.stream()
                .filter(point -> !Star.isNew(point, List.of(snap(point))))
                .map(point -> DoubleBuffer.wrap(snap(point)))
                .distinct()
                .count()
            >= size();
  }

  /** Some points, moved into the space, without those that are then known or repeated. */
  public List<double[]> unseen(List<double[]> points, List<double[]> known) {
    List<double[]> fresh = new ArrayList<>();
    addUnseen(points.stream(), known, fresh, Integer.MAX_VALUE);
    return fresh;
  }

  /**
   * A batch of so many new points: the proposed ones as far as they are {@link #unseen}, and then
   * samples. It is smaller only if the space has no more. A continuous space changes nothing.
   */
  public List<double[]> batch(List<double[]> proposed, List<double[]> known, int count, long seed) {
    if (isContinuous()) {
      return proposed;
    }
    List<double[]> fresh = unseen(proposed, known);
    if (fresh.size() < count) {
      int samples = SAMPLES + 4 * (known.size() + count);
      addUnseen(
          Arrays.stream(new JointDistribution(distributions).sample(Sampler.SOBOL, samples, seed)),
          known,
          fresh,
          count);
    }
    if (Double.isFinite(size())) {
      // Samples miss rare levels, and the last points of a space that is nearly full.
      int listed = (int) Math.min(size(), known.size() + 2.0 * count);
      addUnseen(IntStream.range(0, listed).mapToObj(this::point), known, fresh, count);
    }
    return fresh;
  }

  private void addUnseen(
      Stream<double[]> points, List<double[]> known, List<double[]> fresh, int count) {
    for (Iterator<double[]> next = points.iterator(); fresh.size() < count && next.hasNext(); ) {
      double[] point = snap(next.next());
      if (Star.isNew(point, known) && Star.isNew(point, fresh)) {
        fresh.add(point);
      }
    }
  }

  /** The point with a number, in a space that is finite. */
  private double[] point(int number) {
    double[] point = new double[dimension()];
    int rest = number;
    for (int j = 0; j < point.length; j++) {
      Discrete levels = levels(j).orElseThrow();
      point[j] = levels.level(rest % levels.count());
      rest /= levels.count();
    }
    return point;
  }
}
