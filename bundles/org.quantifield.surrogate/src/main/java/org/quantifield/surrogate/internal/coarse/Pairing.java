package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * The scaled points at which the two models have a result. A surrogate rests on the fine points,
 * followed by those that only the coarse model has.
 *
 * @param partners for each fine point, the index of the same coarse point, or -1
 * @param coarseOnly the indices of the other coarse points
 */
public record Pairing(
    List<double[]> fine, List<double[]> coarse, int[] partners, int[] coarseOnly) {
  /** Points that differ by rounding alone are the same. */
  public static Pairing of(List<double[]> fine, List<double[]> coarse) {
    int[] partners = fine.stream().mapToInt(point -> indexOf(point, coarse)).toArray();
    BitSet taken = new BitSet();
    Arrays.stream(partners).filter(j -> j >= 0).forEach(taken::set);
    return new Pairing(
        List.copyOf(fine),
        List.copyOf(coarse),
        partners,
        IntStream.range(0, coarse.size()).filter(j -> !taken.get(j)).toArray());
  }

  /** The index of a point among others, or -1. */
  static int indexOf(double[] point, List<double[]> others) {
    int nearest = Dense.nearest(others, point);
    return !others.isEmpty()
            && Dense.squaredDistance(others.get(nearest), point) <= Star.ALIKE * Star.ALIKE
        ? nearest
        : -1;
  }

  /** The fine points, then the other coarse ones. */
  public List<double[]> points() {
    return Stream.concat(fine.stream(), Arrays.stream(coarseOnly).mapToObj(coarse::get)).toList();
  }

  /** The number of {@link #points}. */
  int size() {
    return fine.size() + coarseOnly.length;
  }

  /** The indices of the fine points that have no coarse run. */
  int[] unpaired() {
    return IntStream.range(0, partners.length).filter(i -> partners[i] < 0).toArray();
  }

  /**
   * For each fine point, the factor of each coarse run in the coarse model's value there.
   *
   * @param form of the coarse runs; needed where a point has none
   */
  double[][] coarseAtFine(Optional<FittedForm> form) {
    double[][] factors = new double[fine.size()][coarse.size()];
    IntStream.range(0, partners.length)
        .filter(i -> partners[i] >= 0)
        .forEach(i -> factors[i][partners[i]] = 1);
    int[] unpaired = unpaired();
    if (unpaired.length > 0) {
      double[][] predicted =
          Discrepancy.runWeights(form.orElseThrow(), Dense.pick(Dense.of(fine), unpaired));
      IntStream.range(0, unpaired.length).forEach(k -> factors[unpaired[k]] = predicted[k]);
    }
    return factors;
  }
}
