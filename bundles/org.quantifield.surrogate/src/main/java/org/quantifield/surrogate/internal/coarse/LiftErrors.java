package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Cholesky;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.logarithm.Logarithms;
import org.quantifield.surrogate.internal.logarithm.Signs;

/**
 * The errors of lifting at the fine points, as combinations of the lifted runs. In that shape all
 * that follows can treat them as any surrogate's errors. What lies outside the span of the runs is
 * lost in direction, but not in size.
 */
final class LiftErrors {
  // The combinations draw on the fine runs and so many others, which span nearly all there is.
  private static final int MOST_LIFTED = 256;
  // The ridge of the least-squares problem, as a share of the runs' squares.
  private static final double RIDGE = 1e-13;
  // An error in logarithms is taken as if the prediction were at least this share of the value.
  private static final double LEAST_RATIO = 0.1;
  // A row is lengthened at most so many times for the part of its error that it lacks.
  private static final double MOST_STRETCH = 3;

  private LiftErrors() {}

  /**
   * A row for each run that is left out, with a factor for each lifted run.
   *
   * @param predicted at those runs, while each is left out
   * @param logarithmic whether the rows are to hold for the logarithms
   */
  static double[][] rows(
      OutputRuns lifted, Snapshots predicted, int[] runs, boolean logarithmic, Parallel parallel) {
    Snapshots values = lifted.snapshots();
    int used = Math.min(values.count(), runs[runs.length - 1] + 1 + MOST_LIFTED);
    Snapshots span = values.select(IntStream.range(0, used).toArray());
    double[] weights = lifted.weights().get();
    if (logarithmic) {
      Logarithms logarithms = new Signs(span, parallel).logarithms();
      weights = PairedRuns.weights(logarithms, weights);
      span = logarithms;
    }
    double[][] gram =
        Products.gram(
            List.of(span, new Errors(values.select(runs), predicted, logarithmic)),
            weights,
            parallel);
    double ridge = RIDGE * IntStream.range(0, used).mapToDouble(i -> gram[i][i]).sum();
    double[][] rows = new double[runs.length][values.count()];
    double[][] products =
        IntStream.range(0, runs.length)
            .mapToObj(k -> Arrays.copyOf(gram[used + 1 + k], used))
            .toArray(double[][]::new);
    Cholesky.of(Arrays.copyOf(gram, used), ridge)
        .ifPresent(
            cholesky -> {
              double[][] whitening = cholesky.forward(Dense.identity(used));
              double[][] white = Dense.multiply(products, Dense.transpose(whitening));
              double[][] solved = Dense.multiply(white, whitening);
              for (int k = 0; k < rows.length; k++) {
                double kept = Dense.norm(white[k]);
                double stretch =
                    kept > 0
                        ? Math.min(MOST_STRETCH, Math.sqrt(gram[used + 1 + k][used + 1 + k]) / kept)
                        : 0;
                Dense.add(stretch, solved[k], rows[k]);
                // The runs were taken less the first.
                rows[k][0] -= Arrays.stream(rows[k]).sum();
              }
            });
    return rows;
  }

  /** Simulated minus predicted, after a first run of zeros from which they deviate. */
  private record Errors(Snapshots simulated, Snapshots predicted, boolean logarithmic)
      implements Snapshots {
    @Override
    public int count() {
      return simulated.count() + 1;
    }

    @Override
    public int size() {
      return simulated.size();
    }

    @Override
    public void read(int run, int from, int length, double[] target) {
      if (run == 0) {
        Arrays.fill(target, 0, length, 0);
        return;
      }
      double[] other = new double[length];
      simulated.read(run - 1, from, length, target);
      predicted.read(run - 1, from, length, other);
      for (int i = 0; i < length; i++) {
        target[i] =
            !logarithmic
                ? target[i] - other[i]
                : target[i] == 0 ? 0 : -Math.log(Math.max(LEAST_RATIO, other[i] / target[i]));
      }
    }
  }
}
