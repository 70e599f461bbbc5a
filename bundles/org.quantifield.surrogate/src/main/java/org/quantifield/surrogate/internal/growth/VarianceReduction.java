package org.quantifield.surrogate.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * Proposes points one by one, each to lower the mean predictive variance most (Sacks, Welch,
 * Mitchell and Wynn, Statistical Science 4, 1989). A form without a variance gets space-filling
 * points.
 */
public final class VarianceReduction implements ProposalRule {
  // Points are picked from so many candidates, over which the variance is also averaged.
  private static final int CANDIDATES = 1024;
  // A candidate whose variance is within this multiple of rounding has nothing to add.
  private static final double NOISE_MARGIN = 100;

  @Override
  public List<double[]> propose(State state, int count) {
    long seed = Sampler.stream(state.seed(), state.round());
    return state
        .form()
        .map(form -> pick(form, state.failed(), count, state.experiment(), seed))
        .orElseGet(() -> new SpaceFilling().propose(state, count));
  }

  /** Failed points count as known, or their neighbours would be proposed again and again. */
  public static List<double[]> pick(
      FittedForm form, List<double[]> failed, int count, Experiment experiment, long seed) {
    List<double[]> candidates = new ArrayList<>(failed);
    candidates.addAll(SpaceFilling.points(Math.max(CANDIDATES, 2 * count), experiment, seed));
    return form.variance()
        .map(
            variance ->
                pick(
                    variance.covariance(Dense.of(candidates)),
                    NOISE_MARGIN * variance.noise(),
                    failed.size(),
                    count))
        .map(picks -> Arrays.stream(picks).mapToObj(candidates::get).toList())
        .orElseGet(() -> candidates.subList(failed.size(), failed.size() + count));
  }

  /** The positions of the picked candidates, of which so many leading ones are already taken. */
  public static int[] pick(double[][] covariance, double floor, int taken, int count) {
    BitSet used = new BitSet();
    int[] picks = new int[taken + count];
    for (int k = 0; k < picks.length; k++) {
      int best = used.nextClearBit(0);
      double largest = 0;
      for (int i = taken; i < covariance.length && k >= taken; i++) {
        double variance = covariance[i][i];
        double gain = Dense.dot(covariance[i], covariance[i]) / variance;
        if (!used.get(i) && variance > floor && gain > largest) {
          largest = gain;
          best = i;
        }
      }
      picks[k] = best;
      used.set(best);
      double[] column = covariance[best].clone();
      for (int i = 0; i < column.length && column[best] > floor; i++) {
        Dense.add(-column[i] / (column[best] + floor), column, covariance[i]);
      }
    }
    return Arrays.copyOfRange(picks, taken, picks.length);
  }
}
