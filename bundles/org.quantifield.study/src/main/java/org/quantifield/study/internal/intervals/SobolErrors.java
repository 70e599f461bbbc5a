package org.quantifield.study.internal.intervals;

import java.util.Arrays;
import java.util.List;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.PickAndFreeze;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.outputs.Entries;

/**
 * The standard errors that the surrogate causes in Sobol indices, from the indices of its {@link
 * Replicas}.
 */
public final class SobolErrors {
  // The variants share their samples, so few are enough for the differences between them.
  private static final int FEWEST_SAMPLES = 128;
  private static final int MOST_SAMPLES = 1024;
  // So many entries are held at once.
  private static final int GROUP = 64;

  private SobolErrors() {}

  /**
   * For each entry, the error of the first-order and of the total index of each set of parameters
   * in turn.
   */
  public static double[][] of(
      Replicas replicas,
      List<Entries.Entry> entries,
      List<Distribution> marginals,
      List<int[]> sets,
      Parallel parallel) {
    int count = replicas.affordable(entries.size(), sets.size() + 2, FEWEST_SAMPLES, MOST_SAMPLES);
    PickAndFreeze design = PickAndFreeze.of(marginals, new Sampling(Sampler.SOBOL, count, 0));
    Replicas.AtPoints atA = replicas.at(design.a());
    Replicas.AtPoints atB = replicas.at(design.b());
    double[][] spreads = new double[entries.size()][2 * sets.size()];
    for (int start = 0; start < entries.size(); start += GROUP) {
      int from = start;
      int size = Math.min(GROUP, entries.size() - from);
      List<double[][]> a = parallel.map(size, k -> atA.values(entries.get(from + k)));
      List<double[][]> b = parallel.map(size, k -> atB.values(entries.get(from + k)));
      parallel.forEach(
          sets.size(),
          set -> {
            Replicas.AtPoints atMixed = replicas.at(design.mixed(sets.get(set)));
            for (int k = 0; k < size; k++) {
              double[][] mixed = atMixed.values(entries.get(from + k));
              double[][] indices = new double[mixed.length][];
              for (int variant = 0; variant < mixed.length; variant++) {
                indices[variant] = indices(a.get(k)[variant], b.get(k)[variant], mixed[variant]);
              }
              spreads[from + k][2 * set] = Replicas.spread(variant -> indices[variant][0]);
              spreads[from + k][2 * set + 1] = Replicas.spread(variant -> indices[variant][1]);
            }
          });
    }
    return spreads;
  }

  /** The first-order and the total index, by the estimators of {@link SobolIndices}. */
  public static double[] indices(double[] a, double[] b, double[] mixed) {
    double mean = (Arrays.stream(a).sum() + Arrays.stream(b).sum()) / (2 * a.length);
    double variance = 0;
    double first = 0;
    double total = 0;
    for (int i = 0; i < a.length; i++) {
      variance += ((a[i] - mean) * (a[i] - mean) + (b[i] - mean) * (b[i] - mean)) / 2;
      first += (b[i] - mean) * (mixed[i] - a[i]);
      total += (mixed[i] - a[i]) * (mixed[i] - a[i]) / 2;
    }
    return variance > 0 ? new double[] {first / variance, total / variance} : new double[2];
  }
}
