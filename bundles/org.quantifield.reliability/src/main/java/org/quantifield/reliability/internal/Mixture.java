package org.quantifield.reliability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * A density for importance sampling: unit Gaussians about some centres in standard normal space.
 */
final class Mixture {
  // Lloyd's algorithm has nearly settled after so many rounds, and any centres give an unbiased
  // result.
  private static final int CLUSTER_ROUNDS = 6;
  private static final int MAX_CLUSTERS = 16;
  // A centre needs so many independent samples for each dimension. With fewer, its noise makes the
  // weights of the samples uneven.
  private static final double SAMPLES_PER_DIMENSION = 4;

  private final List<double[]> centres = new ArrayList<>();
  private final List<Double> shares = new ArrayList<>();

  /** Adds one centre. Shares need not add up to 1. */
  Mixture add(double[] centre, double share) {
    centres.add(centre);
    shares.add(share);
    return this;
  }

  /** Adds centres that cover some samples, which are worth so many independent ones, by k-means. */
  Mixture cover(double[][] samples, double independent, double share) {
    if (samples.length == 0) {
      return this;
    }
    int count =
        (int)
            Math.max(
                1,
                Math.min(MAX_CLUSTERS, independent / (SAMPLES_PER_DIMENSION * samples[0].length)));
    List<double[]> means = farApart(samples, count);
    List<List<double[]>> clusters = List.of();
    for (int round = 0; round < CLUSTER_ROUNDS; round++) {
      List<double[]> current = means;
      clusters =
          List.copyOf(
              Arrays.stream(samples)
                  .collect(
                      Collectors.groupingBy(
                          sample -> Dense.nearest(current, sample),
                          TreeMap::new,
                          Collectors.toList()))
                  .values());
      means = clusters.stream().map(members -> Dense.meanRow(Dense.of(members))).toList();
    }
    for (int k = 0; k < means.size(); k++) {
      // Half by size and half evenly, since a small cluster may be a mode that was undersampled.
      add(
          means.get(k),
          share * (0.5 * clusters.get(k).size() / samples.length + 0.5 / means.size()));
    }
    return this;
  }

  private static List<double[]> farApart(double[][] samples, int count) {
    List<double[]> chosen = new ArrayList<>(List.of(samples[0]));
    double[] distances = new double[samples.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    while (chosen.size() < count) {
      Arrays.setAll(
          distances,
          i ->
              Math.min(
                  distances[i], Dense.squaredDistance(samples[i], chosen.get(chosen.size() - 1))));
      chosen.add(
          samples[
              IntStream.range(0, samples.length)
                  .reduce(0, (a, b) -> distances[b] > distances[a] ? b : a)]);
    }
    return chosen;
  }

  /**
   * Moves standard normal samples to the centres, each centre taking its share of them, in place.
   *
   * @return the weight of each: its standard normal density over that of the mixture, divided by
   *     their number
   */
  double[] spread(double[][] samples) {
    double total = shares.stream().mapToDouble(share -> share).sum();
    int[] counts = new int[centres.size()];
    double reached = 0;
    for (int k = 0, i = 0; k < counts.length; k++) {
      reached += shares.get(k);
      for (; i < Math.min(samples.length, Math.round(reached / total * samples.length)); i++) {
        Dense.add(1, centres.get(k), samples[i]);
        counts[k]++;
      }
    }
    double[] halfSquares =
        centres.stream().mapToDouble(centre -> Dense.dot(centre, centre) / 2).toArray();
    double[][] products = Dense.multiply(samples, Dense.transpose(Dense.of(centres)));
    double[] weights = new double[samples.length];
    for (int i = 0; i < weights.length; i++) {
      double ratio = 0;
      for (int k = 0; k < counts.length; k++) {
        ratio += counts[k] * Math.exp(products[i][k] - halfSquares[k]);
      }
      weights[i] = 1 / ratio;
    }
    return weights;
  }
}
