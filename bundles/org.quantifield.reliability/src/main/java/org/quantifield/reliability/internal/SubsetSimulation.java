package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;

/**
 * Reaches a rare failure region through levels that each keep a tenth of the samples (Au and Beck,
 * Probabilistic Engineering Mechanics 16, 2001). Markov chains refill each level by conditional
 * sampling (Papaioannou, Betz, Zwirglmaier and Straub, ibid. 41, 2015). It gives up at {@link
 * FailureProbability#SMALLEST}, and where the excess is constant.
 *
 * @param probability 0 if no failure was found
 * @param variation the rough coefficient of variation of that probability
 * @param samples those that fail, or else those of the last level
 */
record SubsetSimulation(double probability, double variation, double[][] samples) {
  private static final int CHAIN_LENGTH = 10;
  // The step of the chains is adjusted towards this share of accepted moves.
  private static final double ACCEPTANCE = 0.44;

  /** A sample of a chain is worth about this share of an independent one. */
  static final double EFFICIENCY = 0.25;

  /** Starts from independent samples in standard normal space, with their excess. */
  static SubsetSimulation from(
      double[][] start,
      double[] excess,
      Function<double[][], double[]> function,
      SplittableRandom random) {
    double[][] samples = start;
    double[] values = excess;
    double probability = 1;
    double step = 0.6;
    double threshold = Double.NEGATIVE_INFINITY;
    int chains = start.length / CHAIN_LENGTH;
    for (int level = 1; ; level++) {
      double[] current = values;
      int[] order = Decompositions.descending(current.length, i -> current[i]);
      int failing = (int) Arrays.stream(current).filter(value -> value > 0).count();
      double next = current[order[chains - 1]];
      if (failing >= chains
          || !(next > threshold)
          || probability < CHAIN_LENGTH * FailureProbability.SMALLEST) {
        return new SubsetSimulation(
            probability * failing / current.length,
            Math.sqrt(((level - 1.0) / chains + 1.0 / Math.max(1, failing)) / EFFICIENCY),
            Dense.pick(samples, Arrays.copyOf(order, failing > 0 ? failing : chains)));
      }
      threshold = next;
      probability *=
          Arrays.stream(current).filter(value -> value >= next).count() / (double) current.length;
      double[][] states = Dense.pick(samples, Arrays.copyOf(order, chains));
      double[] stateValues =
          Arrays.stream(order).limit(chains).mapToDouble(i -> current[i]).toArray();
      samples = new double[chains * CHAIN_LENGTH][];
      values = new double[samples.length];
      for (int move = 0; move < CHAIN_LENGTH; move++) {
        double accepted = advance(states, stateValues, step, threshold, function, random);
        step = Math.min(1, step * Math.exp(accepted - ACCEPTANCE));
        System.arraycopy(states, 0, samples, move * chains, chains);
        System.arraycopy(stateValues, 0, values, move * chains, chains);
      }
    }
  }

  /** Moves each chain once, and returns the share of moves that stayed within the level. */
  private static double advance(
      double[][] states,
      double[] values,
      double step,
      double threshold,
      Function<double[][], double[]> function,
      SplittableRandom random) {
    double[][] moved = new double[states.length][];
    for (int i = 0; i < states.length; i++) {
      moved[i] = Dense.scaled(Math.sqrt(1 - step * step), states[i]);
      for (int j = 0; j < moved[i].length; j++) {
        moved[i][j] += step * random.nextGaussian();
      }
    }
    double[] excess = function.apply(moved);
    int accepted = 0;
    for (int i = 0; i < states.length; i++) {
      if (excess[i] >= threshold) {
        states[i] = moved[i];
        values[i] = excess[i];
        accepted++;
      }
    }
    return (double) accepted / states.length;
  }
}
