package org.quantifield.screening.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Star;

/**
 * The parameters that a surrogate is built on, and what becomes of the others.
 *
 * @param kept in rising order
 * @param linear whether dropped parameters stay as linear terms, or are fixed at their centre
 */
public record Reduction(int dimension, int[] kept, boolean linear) {
  /** Keeps everything. */
  public static Reduction none(int dimension) {
    return new Reduction(dimension, IntStream.range(0, dimension).toArray(), false);
  }

  /** The other parameters, in rising order. */
  public int[] dropped() {
    return IntStream.range(0, dimension).filter(j -> Arrays.binarySearch(kept, j) < 0).toArray();
  }

  /** Whether any parameter is dropped. */
  public boolean dropsAny() {
    return kept.length < dimension;
  }

  /** The full point whose dropped parameters sit at their centre. */
  public double[] lift(double[] reduced) {
    double[] point = new double[dimension];
    for (int k = 0; k < kept.length; k++) {
      point[kept[k]] = reduced[k];
    }
    return point;
  }

  /** The items that belong to the kept parameters. */
  public <T> List<T> restrict(List<T> all) {
    return Arrays.stream(kept).mapToObj(all::get).toList();
  }

  /**
   * An interpolation in the kept parameters as one in all. Its points come first, then two for each
   * linear term.
   */
  public Interpolation lift(Interpolation reduced, DesignSpace space) {
    return dropsAny() ? new Lifted(this, reduced, space) : reduced;
  }

  /** The parameters that are linear terms. */
  int[] linearTerms() {
    return linear ? dropped() : new int[0];
  }

  private record Lifted(Reduction reduction, Interpolation reduced, DesignSpace space)
      implements Interpolation {
    @Override
    public List<double[]> points() {
      List<double[]> points = new ArrayList<>();
      reduced.points().forEach(point -> points.add(reduction.lift(point)));

      for (int j : reduction.linearTerms()) {
        points.add(space.onAxis(j, space.upper(j)));
        points.add(space.onAxis(j, space.lower(j)));
      }
      return points;
    }

    @Override
    public Basis basis() {
      return new ReducedBasis(reduction, reduced.basis());
    }

    @Override
    public double[][] solve(double[][] values) {
      int reducedCount = reduced.points().size();
      List<double[]> weights =
          new ArrayList<>(List.of(reduced.solve(Arrays.copyOf(values, reducedCount))));
      for (int upper = reducedCount; upper < values.length; upper += 2) {
        double[] slope = Dense.scaled(1 / (2 * Star.REACH), values[upper]);
        Dense.add(-1 / (2 * Star.REACH), values[upper + 1], slope);
        weights.add(slope);
      }
      return Dense.of(weights);
    }
  }
}
