package org.quantifield.surrogate.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/** One output as {@code offset + modes * coefficients(y)}. Immutable and thread-safe. */
public record Surrogate(Modes modes, Coefficients coefficients) {
  /** The surrogate on so many leading modes. */
  public static Surrogate fit(
      Snapshots snapshots, FastSvd svd, int rank, Interpolation interpolation) {
    double[][] mixing = Arrays.copyOf(svd.vectors(), rank);
    return new Surrogate(
        new Modes(snapshots, mixing),
        Coefficients.fit(interpolation, Dense.transpose(mixing, snapshots.count())));
  }

  /** The surrogate of something linear in the same runs, such as their values at probes. */
  public Surrogate on(Snapshots derived) {
    return new Surrogate(new Modes(derived, modes.mixing()), coefficients);
  }

  /** For each scaled point, the factor of each run's deviation in the prediction. */
  public double[][] runWeights(double[][] points) {
    return Dense.multiply(
        coefficients.at(points, Parallel.SERIAL), modes.mixing(), modes.snapshots().count());
  }

  /** The standard deviation of each entry over some scaled points. */
  public double[] spread(double[][] points, Parallel parallel) {
    double[][] samples = Dense.centred(coefficients.at(points, parallel));
    double[][] squares = Dense.multiply(Dense.transpose(samples), samples);
    double[] variances = new double[modes.size()];
    parallel.forEach(modes.blocks(), index -> modes.block(index).variances(squares, variances));
    Arrays.setAll(variances, i -> Math.sqrt(Math.max(0, variances[i]) / points.length));
    return variances;
  }

  /** The whole output at a scaled point. */
  public double[] predict(double[] point, Parallel parallel) {
    return modes.expand(coefficients.at(new double[][] {point}, Parallel.SERIAL)[0], parallel);
  }
}
