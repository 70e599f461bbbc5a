package org.quantifield.study.internal.outputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.NormalSpace;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/**
 * Chooses the entries of a long history that can be its extreme, where not all fit in memory. Each
 * entry is ranked by how near it comes to the extreme at any of some trial points, which reach far
 * into the tails. An entry that is left out is far from the extreme at all of them.
 */
public final class Contenders {
  /** The loadings that are kept hold about so many numbers: 64 MB. */
  private static final int KEPT_VALUES = 1 << 23;

  /** Beside its loadings, an entry takes the memory of so many numbers. */
  private static final int OVERHEAD = 12;

  /** So many trial points lie at each of these multiples of the distributions' spread. */
  private static final int TRIALS = 48;

  private static final double[] SPREADS = {1, 2, 3.5};

  /** An entry counts as nearer by so many times its error. */
  private static final double ERRORS = 3;

  private final FittedOutput fitted;
  private final BitSet counted = new BitSet();
  private final int direction;
  private final double[][] trials;
  private final Parallel parallel;

  /** For the entries that count at each time, and 1 for the largest or -1 for the smallest. */
  Contenders(
      FittedOutput fitted,
      int[] ofState,
      int direction,
      List<Distribution> distributions,
      Parallel parallel) {
    this.fitted = fitted;
    this.direction = direction;
    this.parallel = parallel;
    Arrays.stream(ofState).forEach(counted::set);
    NormalSpace space = new NormalSpace(new JointDistribution(distributions));
    List<double[]> points = new ArrayList<>();
    for (double spread : SPREADS) {
      points.addAll(List.of(space.scaled(space.sample(TRIALS, spread, points.size()))));
    }
    // The latest runs lie where the limits are decided.
    points.addAll(
        fitted.runs().subList(Math.max(0, fitted.runs().size() - TRIALS), fitted.runs().size()));
    trials =
        Dense.transpose(
            fitted.coefficients().at(Dense.of(points), parallel), fitted.coefficients().rank());
  }

  /** How many entries of an output fit in memory. */
  public static int room(FittedOutput fitted) {
    return KEPT_VALUES / (fitted.coefficients().rank() + OVERHEAD);
  }

  /** At most so many entries, in rising order. */
  int[] best(int count) {
    ModeBlocks modes = fitted.field().modes();
    int width = (SPREADS.length + 1) * TRIALS;
    double[] peaks = new double[width];
    Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    parallel.forEach(
        modes.blocks(),
        index -> {
          double[] highest = new double[width];
          Arrays.fill(highest, Double.NEGATIVE_INFINITY);
          visit(
              modes.block(index),
              (values, entry) -> {
                for (int k = 0; k < values.length; k++) {
                  highest[k] = Math.max(highest[k], values[k]);
                }
              });
          synchronized (peaks) {
            Arrays.setAll(peaks, k -> Math.max(peaks[k], highest[k]));
          }
        });
    float[] gaps = new float[modes.size()];
    Arrays.fill(gaps, Float.POSITIVE_INFINITY);
    double[] errors = fitted.field().scaledErrors();
    parallel.forEach(
        modes.blocks(),
        index ->
            visit(
                modes.block(index),
                (values, entry) -> {
                  double gap = Double.POSITIVE_INFINITY;
                  for (int k = 0; k < values.length; k++) {
                    gap = Math.min(gap, peaks[k] - values[k]);
                  }
                  gaps[entry] =
                      gap == 0
                          ? Float.NEGATIVE_INFINITY
                          : (float)
                              Math.min(
                                  Float.MAX_VALUE,
                                  gap - (errors.length == 0 ? 0 : ERRORS * errors[entry]));
                }));
    float[] sorted = gaps.clone();
    Arrays.sort(sorted);
    float cut = sorted[count - 1];
    return IntStream.concat(
            IntStream.range(0, gaps.length).filter(entry -> gaps[entry] < cut),
            IntStream.range(0, gaps.length).filter(entry -> gaps[entry] == cut))
        .limit(count)
        .sorted()
        .toArray();
  }

  /** Hands on each entry that counts, with its values at the trial points times the direction. */
  private void visit(Modes.Block modes, ObjIntConsumer<double[]> visitor) {
    Modes.Block block = fitted.field().scaled(modes, row -> modes.from() + row);
    double[][] values =
        Dense.multiply(block.loadings(), trials, Math.max(1, Dense.columns(trials)));
    for (int i = 0; i < values.length; i++) {
      if (counted.get((block.from() + i) % fitted.output().stateSize())) {
        for (int k = 0; k < values[i].length; k++) {
          values[i][k] = direction * (block.offset()[i] + values[i][k]);
        }
        visitor.accept(values[i], block.from() + i);
      }
    }
  }
}
