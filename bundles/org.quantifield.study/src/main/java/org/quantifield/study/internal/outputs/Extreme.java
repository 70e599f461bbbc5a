package org.quantifield.study.internal.outputs;

import java.util.Arrays;
import java.util.List;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.Envelope;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Scores;

/**
 * The largest or the smallest of some entries of a surrogate. A field is smooth in the parameters
 * and its maximum is not, so the maximum is taken from each sample of the field, and never fitted.
 *
 * @param direction 1 for the largest, -1 for the smallest
 * @param entries the output's entry for each of the envelope's
 * @param envelope of the entries times the direction
 */
public record Extreme(Coefficients coefficients, int direction, int[] entries, Envelope envelope)
    implements Scores {
  // Points are evaluated in blocks of this size.
  private static final int BLOCK = 128;
  // The coefficients at so many typical points guide the search.
  private static final int TYPICAL = 128;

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
    Modes.Block block = fitted.field().modes().select(entries, parallel);
    double[][] loadings = block.loadings();
    Arrays.setAll(loadings, i -> Dense.scaled(direction, loadings[i]));
    double[] all = fitted.field().errors();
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
        new Envelope(Dense.scaled(direction, block.offset()), loadings, errors, typical));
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
                coefficients(points, block).stream()
                    .map(row -> new double[] {direction * envelope.peak(row, 0).value()})
                    .toList())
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
