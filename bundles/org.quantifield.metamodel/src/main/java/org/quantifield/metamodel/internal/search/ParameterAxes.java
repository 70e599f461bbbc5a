package org.quantifield.metamodel.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.metamodel.internal.Axes;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.ParameterOrigin;
import org.quantifield.surrogate.internal.Star;

/**
 * Finds the axes on which a design can be seen. A choice always becomes a simplex. A parameter that
 * keeps one sign may become its logarithm, which turns a product of powers into a plane.
 *
 * @param origins one for each coordinate of the space
 */
public record ParameterAxes(DesignSpace space, List<ParameterOrigin> origins) {
  // A distribution keeps its sign if no more than this share of it has the other.
  private static final double OTHER_SIGN = 1e-6;
  // The logarithm holds as far as this share of a tail, and to a tenth of the smallest run.
  private static final double TAIL = 1e-12;
  private static final double BELOW_RUNS = 0.1;
  // A parameter whose zero is so many ranges away differs from its logarithm by too little.
  private static final double FARTHEST_ZERO = 1e4;
  // Singular values below this share of the largest count as zero.
  private static final double SINGULAR = 1e-8;

  /** The axes of an experiment's parameters. */
  public static ParameterAxes of(Experiment experiment) {
    return new ParameterAxes(experiment.space(), experiment.origins());
  }

  /** The axes of a space on which no logarithm is possible. */
  public static ParameterAxes of(DesignSpace space) {
    return new ParameterAxes(
        space, Collections.nCopies(space.dimension(), ParameterOrigin.UNKNOWN));
  }

  /** Whether some points are the star or a part of it. */
  boolean isStar(List<double[]> points) {
    return points.size() <= space.starSize() && points.stream().allMatch(Star::isOnAxis);
  }

  /** The names of the parameters whose logarithm some axes take. */
  List<String> logarithmic(Axes axes) {
    return Arrays.stream(axes.logarithmic()).mapToObj(j -> origins.get(j).name()).toList();
  }

  /** The design without logarithms. */
  MappedDesign plain(List<double[]> points) {
    return design(points, j -> Optional.empty());
  }

  /**
   * The design with no logarithm, with all that are possible, and with those that the response's
   * curvature suggests; each only if it is new.
   */
  List<MappedDesign> candidates(List<double[]> points, double[][] values) {
    List<Optional<Axes.Axis>> possible =
        IntStream.range(0, space.dimension()).mapToObj(j -> logarithm(j, points)).toList();
    MappedDesign plain = plain(points);
    MappedDesign all = design(points, possible::get);
    int count = all.axes().logarithmic().length;
    if (count < 2) {
      return count == 0 ? List.of(plain) : List.of(plain, all);
    }
    Set<Integer> bent = bentLikeLogarithms(plain, all, values);
    return bent.isEmpty() || bent.size() == count
        ? List.of(plain, all)
        : List.of(
            plain, all, design(points, j -> possible.get(j).filter(axis -> bent.contains(j))));
  }

  private MappedDesign design(List<double[]> points, IntFunction<Optional<Axes.Axis>> logarithms) {
    List<Axes.Axis> axes = new ArrayList<>();
    for (int j = 0; j < space.dimension(); j++) {
      Optional<Discrete> choice =
          space.levels(j).filter(levels -> !levels.isOrdered() && levels.count() > 2);
      axes.add(
          choice.isPresent()
              ? new Axes.Unordered(
                  IntStream.range(0, choice.get().count())
                      .mapToDouble(choice.get()::level)
                      .toArray())
              : logarithms.apply(j).orElseGet(Axes.Plain::new));
    }
    return MappedDesign.of(space, new Axes(axes), points);
  }

  private Optional<Axes.Axis> logarithm(int j, List<double[]> points) {
    double zero = origins.get(j).zero();
    boolean twoValues = space.levels(j).filter(levels -> levels.count() <= 2).isPresent();
    if (space.isChoice(j)
        || twoValues
        || !(Math.abs(zero) < FARTHEST_ZERO * Star.REACH)
        || zero == 0) {
      return Optional.empty();
    }
    // As multiples of the centre, on the side of the zero.
    DoubleUnaryOperator tail =
        share -> 1 - space.distributions().get(j).quantile(zero < 0 ? share : 1 - share) / zero;
    double end = 1 - (zero < 0 ? space.lower(j) : space.upper(j)) / zero;
    double least = points.stream().mapToDouble(point -> 1 - point[j] / zero).reduce(end, Math::min);
    if (!(least > TAIL && tail.applyAsDouble(OTHER_SIGN) > 0)) {
      return Optional.empty();
    }
    double farthest = tail.applyAsDouble(TAIL);
    double floor = farthest > 0 ? Math.min(farthest, BELOW_RUNS * least) : BELOW_RUNS * least;
    return Optional.of(Axes.Logarithmic.between(space.lower(j), space.upper(j), zero, floor));
  }

  /**
   * Regresses on every coordinate and on what its logarithm adds. A parameter counts if the
   * response follows more than half of that addition.
   */
  private static Set<Integer> bentLikeLogarithms(
      MappedDesign plain, MappedDesign all, double[][] values) {
    double[][] straight = Dense.transpose(Dense.centred(Dense.of(plain.coordinates())));
    double[][] curved = Dense.transpose(Dense.centred(Dense.of(all.coordinates())));
    int[] parameters = all.axes().logarithmic();
    int[] columns = Arrays.stream(parameters).map(all::firstCoordinate).toArray();
    if (values.length <= straight.length + columns.length + 1) {
      return Set.of();
    }
    List<double[]> regressors = new ArrayList<>(List.of(straight));
    double[] sizes = new double[columns.length];
    for (int k = 0; k < columns.length; k++) {
      double[] addition = curved[columns[k]];
      Dense.add(-1, straight[columns[k]], addition);
      sizes[k] = Dense.norm(addition) + Double.MIN_NORMAL;
      regressors.add(Dense.scaled(1 / sizes[k], addition));
    }
    Decompositions.Svd svd = Decompositions.svd(Dense.transpose(Dense.of(regressors)));
    double[][] factors = Dense.multiply(svd.inverse(svd.rank(SINGULAR)), values);
    Set<Integer> bent = new HashSet<>();
    for (int k = 0; k < columns.length; k++) {
      double[] slope = factors[columns[k]];
      if (Dense.dot(factors[straight.length + k], slope) / sizes[k] > Dense.dot(slope, slope) / 2) {
        bent.add(parameters[k]);
      }
    }
    return bent;
  }
}
