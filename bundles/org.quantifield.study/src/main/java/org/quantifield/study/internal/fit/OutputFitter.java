package org.quantifield.study.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/** Builds the surrogate of one output from runs that have a result, and estimates its error. */
public final class OutputFitter {
  // The chart of predicted against simulated values shows at most so many runs.
  private static final int MAX_COMPARED = 300;
  // The error that is added to a standard deviation is at most this share of it.
  private static final double MAX_WIDENING = 0.25;

  /** A provisional surrogate keeps the modes down to this relative error. */
  static final double PROVISIONAL_THRESHOLD = 1e-6;

  private final Study study;
  private final RunSet runs;
  private final Parallel parallel;

  /** Touches nothing. */
  public OutputFitter(RunSet runs) {
    this.runs = runs;
    study = runs.study();
    parallel = runs.parallel();
  }

  /** The error comes from the checks, or without any from leave-one-out. */
  Fit.OfOutput fit(
      Output output,
      Interpolation interpolation,
      double threshold,
      Optional<Residuals> leaveOneOut,
      List<double[]> checks) {
    List<double[]> points = interpolation.points();
    Snapshots snapshots = runs.snapshots(points, output);
    FastSvd svd = FastSvd.of(snapshots, parallel);
    Surrogate surrogate = Surrogate.fit(snapshots, svd, svd.rank(threshold), interpolation);
    Optional<Residuals> residuals =
        checks.isEmpty()
            ? leaveOneOut.map(full -> full.truncated(surrogate.modes().mixing()))
            : Optional.of(Residuals.ofPredictions(surrogate.runWeights(Dense.of(checks))));
    List<double[]> all = Stream.concat(points.stream(), checks.stream()).toList();
    return new Fit.OfOutput(
        svd.values(),
        surrogate.modes().mixing(),
        surrogate.coefficients().weights(),
        residuals
            .map(errors -> accuracy(output, interpolation, surrogate, errors, all))
            .orElse(Fit.Accuracy.UNKNOWN),
        leaveOneOut.map(errors -> relativeErrors(errors, svd, snapshots)).orElse(new double[0]));
  }

  /**
   * The surrogate between two batches of runs. Of its accuracy, only the error of each entry is
   * known.
   */
  public Fit.OfOutput provisional(
      Output output, Interpolation interpolation, Residuals leaveOneOut) {
    Snapshots snapshots = runs.snapshots(interpolation.points(), output);
    FastSvd svd = FastSvd.of(snapshots, parallel);
    Surrogate surrogate =
        Surrogate.fit(
            snapshots,
            svd,
            svd.rank(study.method().common().svdThreshold().orElse(PROVISIONAL_THRESHOLD)),
            interpolation);
    double[] errors = leaveOneOut.truncated(surrogate.modes().mixing()).field(snapshots, parallel);
    return new Fit.OfOutput(
        svd.values(),
        surrogate.modes().mixing(),
        surrogate.coefficients().weights(),
        new Fit.Accuracy(Double.NaN, errors, new double[0], new double[0], new double[0]),
        new double[0]);
  }

  private Fit.Accuracy accuracy(
      Output output,
      Interpolation interpolation,
      Surrogate surrogate,
      Residuals residuals,
      List<double[]> all) {
    Snapshots snapshots = runs.snapshots(all, output);
    double error =
        new Responses(all.size(), List.<double[][]>of(runs.coordinates(all, output)))
            .error(
                interpolation,
                residuals,
                Responses.spreadPoints(study.designDistributions()),
                parallel);
    double[] field = residuals.field(snapshots, parallel);
    int worst = IntStream.range(0, field.length).reduce(0, (a, b) -> field[b] > field[a] ? b : a);
    Deviations entry = Deviations.read(snapshots, worst, 1);
    double[][] errors = entry.combine(residuals.rows());
    int count = Math.min(MAX_COMPARED, errors.length);
    double[] simulated = new double[count];
    double[] predicted = new double[count];
    for (int k = 0; k < count; k++) {
      int c = errors.length - count + k;
      simulated[k] = entry.offset()[0] + entry.rows()[residuals.runs()[c]][0];
      predicted[k] = simulated[k] - errors[c][0];
    }
    return new Fit.Accuracy(error, field, widening(surrogate, field), simulated, predicted);
  }

  /**
   * The factor on each standard deviation that adds the variance which the surrogate smooths away.
   * The mean of a Gaussian process is uncorrelated with its error, so the response's variance is
   * the sum of both (Oakley and O'Hagan, Biometrika 89, 2002). A factor carries over to other
   * scenarios.
   */
  private double[] widening(Surrogate surrogate, double[] errors) {
    if (study.method().fitting().filter(method -> method.isProcessMean()).isEmpty()
        || study.screening().reduces()) {
      return new double[0];
    }
    // A long field has no room for a second array, so each factor replaces its standard deviation.
    double[] std = surrogate.spread(Responses.spreadPoints(study.designDistributions()), parallel);
    Arrays.setAll(
        std, i -> std[i] > 0 ? Math.hypot(1, Math.min(MAX_WIDENING, errors[i] / std[i])) : 1);
    return std;
  }

  /** For each run, the plain norm of its leave-one-out error over that of the run itself. */
  private static double[] relativeErrors(Residuals residuals, FastSvd svd, Snapshots snapshots) {
    double[][] errors = Dense.multiply(residuals.rows(), svd.coordinates(snapshots.count()));
    double[] relative = new double[snapshots.count()];
    Arrays.fill(relative, Double.NaN);
    double[] values = new double[snapshots.size()];
    for (int c = 0; c < errors.length; c++) {
      snapshots.read(residuals.runs()[c], 0, values.length, values);
      relative[residuals.runs()[c]] = Dense.norm(errors[c]) / Dense.norm(values);
    }
    return relative;
  }
}
