package org.quantifield.study.internal.outputs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.Envelope;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Scores;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * The largest or the smallest of some entries of a surrogate. A field is smooth in the parameters
 * and its maximum is not, so the maximum is taken from each sample of the field, and never fitted.
 *
 * @param direction 1 for the largest, -1 for the smallest
 * @param entries the output's entry for each of the envelope's
 * @param envelope of the entries times the direction, on the scale that was fitted
 * @param exponentials of those entries, if that is the logarithm
 */
public record Extreme(
    Coefficients coefficients,
    int direction,
    int[] entries,
    Envelope envelope,
    Optional<Exponentials> exponentials)
    implements Scores {
  // Points are evaluated in blocks of this size.
  private static final int BLOCK = 128;
  // The coefficients at so many typical points guide the search.
  private static final int TYPICAL = 128;

  // Sums of exponentials are all evaluated while they have no more terms than this. Beyond that,
  // the envelope picks the entry.
  private static final int MOST_TERMS = 1 << 14;

  /**
   * Of some entries of an output at all its times. They are given for one time, in rising order.
   */
  public static Extreme of(
      FittedOutput fitted,
      int[] ofState,
      int direction,
      List<Distribution> distributions,
      Parallel parallel) {
    return of(fitted, ofState, direction, distributions, Contenders.room(fitted), parallel);
  }

  /** The same with at most so many entries of a history in memory. */
  public static Extreme of(
      FittedOutput fitted,
      int[] ofState,
      int direction,
      List<Distribution> distributions,
      int room,
      Parallel parallel) {
    int[] entries =
        fitted.output().isHistory() && (long) ofState.length * fitted.output().states() > room
            ? new Contenders(fitted, ofState, direction, distributions, parallel).best(room)
            : Limit.atAllTimes(fitted.output(), ofState);
    Modes.Block block =
        fitted
            .field()
            .scaled(fitted.field().modes().select(entries, parallel), row -> entries[row]);
    double[][] loadings = block.loadings();
    Arrays.setAll(loadings, i -> Dense.scaled(direction, loadings[i]));
    double[] all = fitted.field().scaledErrors();
    double[] errors =
        Arrays.stream(entries).mapToDouble(entry -> all.length == 0 ? 0 : all[entry]).toArray();
    double[][] typical =
        fitted
            .coefficients()
            .at(new JointDistribution(distributions).sample(Sampler.SOBOL, TYPICAL, 0), parallel);
    return new Extreme(
        fitted.coefficients(),
        direction,
        entries,
        new Envelope(Dense.scaled(direction, block.offset()), loadings, errors, typical),
        fitted.field().exponentials().map(known -> known.at(entries)));
  }

  /** Of a single entry, which has this index. */
  static Extreme of(Coefficients coefficients, Entries single, int index) {
    Modes.Block block = single.scaled(single.all(), row -> row);
    double[] errors = {single.each().get(0).error()};
    return new Extreme(
        coefficients,
        1,
        new int[] {index},
        new Envelope(
            block.offset(),
            Dense.copy(block.loadings()),
            errors,
            new double[1][coefficients.rank()]),
        single.exponentials());
  }

  /** The sign of the values if their logarithm was fitted, and else 0. */
  public int logSign() {
    return exponentials.map(Exponentials::sign).orElse(0);
  }

  private boolean hasSums() {
    return exponentials.filter(known -> !known.terms().isEmpty()).isPresent();
  }

  private double sum(int index, double[] row) {
    return Exponentials.sum(exponentials.orElseThrow().terms().get(index), row);
  }

  /** One entry at a row of coefficients, on the envelope's scale. */
  public double scaledAt(int index, double[] row) {
    return hasSums()
        ? direction * Exponentials.scaled(logSign(), sum(index, row))
        : envelope.value(index, row);
  }

  /**
   * The extreme on the envelope's scale, after each entry has been moved towards it by a multiple
   * of its error.
   */
  public Envelope.Peak peak(double[] row, double shift) {
    if (!hasSums()) {
      return envelope.peak(row, shift);
    }
    boolean few =
        entries.length <= MOST_TERMS && exponentials.orElseThrow().termCount() <= MOST_TERMS;
    return (few
            ? IntStream.range(0, entries.length)
            : IntStream.of(envelope.peak(row, shift).entry()))
        .mapToObj(
            index -> new Envelope.Peak(scaledAt(index, row) + shift * envelope.error(index), index))
        .max(Comparator.comparingDouble(Envelope.Peak::value))
        .orElseThrow();
  }

  /** The value in the output's units of a {@link #peak} that has no shift. */
  public double value(Envelope.Peak peak, double[] row) {
    double scaled = direction * peak.value();
    return hasSums()
        ? sum(peak.entry(), row)
        : exponentials.isPresent() ? exponentials.get().unscaled(peak.entry(), scaled) : scaled;
  }

  /** The extreme at a row of coefficients, in the output's units. */
  public double value(double[] row) {
    return value(peak(row, 0), row);
  }

  /**
   * Its error: the RMS of those of the output's entries at which it lies, over some rows of
   * coefficients.
   */
  public double errorAt(double[][] rows, double[] errors) {
    return ErrorModel.rms(
        Arrays.stream(rows).mapToDouble(row -> errors[entries[peak(row, 0).entry()]]).toArray());
  }

  @Override
  public int rank() {
    return 1;
  }

  @Override
  public double[][] at(double[][] points, Parallel parallel) {
    return parallel
        .map(
            Parallel.blocks(points.length, BLOCK),
            block ->
                coefficients(points, block).stream().map(row -> new double[] {value(row)}).toList())
        .stream()
        .flatMap(List::stream)
        .toArray(double[][]::new);
  }

  private List<double[]> coefficients(double[][] points, int block) {
    return List.of(
        coefficients.at(
            Arrays.copyOfRange(points, block * BLOCK, Math.min(points.length, (block + 1) * BLOCK)),
            Parallel.SERIAL));
  }
}
