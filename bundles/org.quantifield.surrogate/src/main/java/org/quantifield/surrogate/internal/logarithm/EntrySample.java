package org.quantifield.surrogate.internal.logarithm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * A few entries that stand for an output that has a logarithm. Whether to fit that, and how well it
 * is fitted, is judged on these, so that a large field costs no more than a small one.
 *
 * <p>Entries that vary more are likelier to be drawn, and count for less, by priority sampling
 * (Duffield, Lund and Thorup, Journal of the ACM 54, 2007). A small output is taken whole.
 *
 * @param weights how much each counts in a norm
 */
public record EntrySample(Logarithms logarithms, double[] weights) {

  // So many entries give the ratio of two norms within a few per cent.
  private static final int SIZE = 256;

  private record Ticket(int entry, double priority) {}

  /** Empty if the output has no logarithm, or does not vary. */
  public static Optional<EntrySample> of(Signs signs, Supplier<double[]> norm) {
    if (!signs.hasLogarithm()) {
      return Optional.empty();
    }
    double[] weights = norm.get();
    // The root of an entry's share of the variance, since the square could overflow.
    IntToDoubleFunction importance = entry -> Math.sqrt(weights[entry]) * signs.range(entry);
    PriorityQueue<Ticket> drawn = new PriorityQueue<>(Comparator.comparingDouble(Ticket::priority));
    double cut = 0;
    for (int entry = 0; entry < weights.length; entry++) {
      double priority =
          importance.applyAsDouble(entry) / Math.sqrt(1 - new SplittableRandom(entry).nextDouble());
      if (priority > cut) {
        drawn.add(new Ticket(entry, priority));
        cut = drawn.size() > SIZE ? drawn.remove().priority : cut;
      }
    }
    int[] entries = drawn.stream().mapToInt(Ticket::entry).sorted().toArray();
    double[] raised = new double[entries.length];
    for (int k = 0; k < entries.length; k++) {
      raised[k] =
          weights[entries[k]]
              * Math.pow(Math.max(1, cut / importance.applyAsDouble(entries[k])), 2);
    }
    return entries.length == 0
        ? Optional.empty()
        : Optional.of(new EntrySample(signs.logarithms().at(entries), raised));
  }

  private static double[][] rows(Snapshots snapshots) {
    return IntStream.range(0, snapshots.count()).mapToObj(snapshots::read).toArray(double[][]::new);
  }

  /**
   * The logarithms in few coordinates. An entry counts as much as its relative error does in the
   * output's units.
   */
  public double[][] coordinates() {
    double[][] values = Dense.transpose(rows(logarithms.values()));
    double[] scaled = new double[weights.length];
    Arrays.setAll(scaled, i -> weights[i] * Dense.dot(values[i], values[i]) / values[i].length);
    return FastSvd.weighted(logarithms, scaled, Parallel.SERIAL).coordinates(logarithms.count());
  }

  /** The RMS distance of the runs from their mean, in the output's units. */
  public double spread() {
    return Math.sqrt(
        Arrays.stream(Dense.centred(rows(logarithms.values())))
            .mapToDouble(this::squaredNorm)
            .average()
            .orElseThrow());
  }

  private double squaredNorm(double[] row) {
    return IntStream.range(0, row.length).mapToDouble(i -> weights[i] * row[i] * row[i]).sum();
  }

  /**
   * The norm of the error at each run that is left out, in the output's units, if the output or its
   * logarithm is fitted.
   */
  public double[] errors(Residuals residuals, boolean logarithmic) {
    double[][] values = rows(logarithms.values());
    double[][] errors =
        logarithmic
            ? Dense.multiply(residuals.rows(), rows(logarithms))
            : Deviations.read(logarithms.values(), 0, weights.length).combine(residuals.rows());
    for (int c = 0; c < errors.length && logarithmic; c++) {
      for (int i = 0; i < weights.length; i++) {
        errors[c][i] = values[residuals.runs()[c]][i] * (1 - Exponentials.exp(-errors[c][i]));
      }
    }
    return Arrays.stream(errors).mapToDouble(row -> Math.sqrt(squaredNorm(row))).toArray();
  }

  /**
   * The error of a fit to the logarithm, as a fraction of the standard deviation of the output
   * itself.
   *
   * @param interpolation on the leading runs; any others are only checked
   * @param points from {@link Responses#spreadPoints}
   */
  public double error(
      Interpolation interpolation, Residuals residuals, double[][] points, Parallel parallel) {
    Snapshots fitted = Snapshots.of(Arrays.copyOf(rows(logarithms), interpolation.points().size()));
    FastSvd svd = FastSvd.of(fitted, parallel);
    LogErrors found =
        LogErrors.of(
            Surrogate.fit(fitted, svd, svd.values().length, interpolation),
            logarithms,
            residuals,
            points,
            parallel);
    return Responses.relative(
        Math.sqrt(squaredNorm(found.errors())), Math.sqrt(squaredNorm(found.std())), spread());
  }
}
