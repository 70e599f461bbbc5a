package org.quantifield.surrogate.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * All outputs of some runs in few coordinates, whose distances are those of the weighted fields.
 * Every choice about a design or a fit is made on these.
 *
 * @param outputs for each output that varies, a row for each run; leading columns vary most
 */
public record Responses(int runs, List<double[][]> outputs) {
  // Enough points for a standard deviation that only scales an error.
  private static final int SPREAD_SAMPLES = 1024;

  /** Leaves out outputs that do not vary. */
  public Responses {
    outputs = outputs.stream().filter(output -> Dense.squares(output) > 0).toList();
  }

  /** The responses of the chosen runs. */
  public Responses select(int[] chosen) {
    return new Responses(
        chosen.length, outputs.stream().map(output -> Dense.pick(output, chosen)).toList());
  }

  /** All outputs side by side, each scaled to a spread of 1 so that its unit does not matter. */
  public double[][] joined() {
    double[][] joined = new double[runs][outputs.stream().mapToInt(Dense::columns).sum()];
    int column = 0;
    for (double[][] output : outputs) {
      double spread = spread(output);
      for (int run = 0; run < runs && spread > 0; run++) {
        double[] scaled = Dense.scaled(1 / spread, output[run]);
        System.arraycopy(scaled, 0, joined[run], column, scaled.length);
      }
      column += Dense.columns(output);
    }
    return joined;
  }

  /** The RMS distance of rows from their mean. */
  public static double spread(double[][] rows) {
    return Math.sqrt(Dense.squares(Dense.centred(rows)) / rows.length);
  }

  /** The points on which a surrogate's standard deviation is taken, to put its error in scale. */
  public static double[][] spreadPoints(List<Distribution> distributions) {
    return new JointDistribution(distributions).sample(Sampler.SOBOL, SPREAD_SAMPLES, 0);
  }

  /**
   * An error as a fraction of the standard deviation. The error counts towards that deviation, or a
   * flat surrogate would have none. The deviation is at most twice that of the runs, or a surrogate
   * that oscillates between its runs would look accurate.
   */
  public static double relative(double error, double surrogateSpread, double runSpread) {
    double spread = Math.min(Math.hypot(surrogateSpread, error), 2 * runSpread);
    return error == 0 ? 0 : error / spread;
  }

  /**
   * The largest relative error of any output.
   *
   * @param interpolation on the leading runs; any others are only checked
   * @param samples from {@link #spreadPoints}
   */
  public double error(
      Interpolation interpolation, Residuals residuals, double[][] samples, Parallel parallel) {
    double worst = 0;
    for (double[][] output : outputs) {
      double[][] fitted = Arrays.copyOf(output, interpolation.points().size());
      double spread = spread(Coefficients.fit(interpolation, fitted).at(samples, parallel));
      worst = Math.max(worst, relative(residuals.norm(output), spread, spread(output)));
    }
    return worst;
  }
}
