package org.quantifield.study.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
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
import org.quantifield.surrogate.internal.OutputForm;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.logarithm.Exponentials;
import org.quantifield.surrogate.internal.logarithm.LogErrors;
import org.quantifield.surrogate.internal.logarithm.Logarithms;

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
  private final double[][] spreadPoints;

  /** Touches nothing. */
  public OutputFitter(RunSet runs) {
    this.runs = runs;
    study = runs.study();
    parallel = runs.parallel();
    spreadPoints = Responses.spreadPoints(study.designDistributions());
  }

  /** The error comes from the checks, or without any from leave-one-out. */
  Fit.OfOutput fit(Output output, OutputForm form, double threshold, List<double[]> checks) {
    Interpolation interpolation = form.interpolation();
    List<double[]> all = Stream.concat(interpolation.points().stream(), checks.stream()).toList();
    Response response = new Transforms(runs).settled(all, output, form.logarithmic());
    Optional<Logarithms> logarithms = response.logarithms();
    Snapshots snapshots = scaled(runs.snapshots(interpolation.points(), output), logarithms);
    FastSvd svd = FastSvd.of(snapshots, parallel);
    Surrogate surrogate =
        Surrogate.fit(snapshots, svd, rank(svd, response, threshold), interpolation);
    Optional<Residuals> residuals =
        checks.isEmpty()
            ? form.leaveOneOut().map(full -> full.truncated(surrogate.modes().mixing()))
            : Optional.of(Residuals.ofPredictions(surrogate.runWeights(Dense.of(checks))));
    Optional<LogErrors> logErrors =
        residuals.flatMap(
            known ->
                logarithms.map(
                    logs -> LogErrors.of(surrogate, logs, known, spreadPoints, parallel)));
    return new Fit.OfOutput(
        svd.values(),
        surrogate.modes().mixing(),
        surrogate.coefficients().weights(),
        residuals
            .map(
                known ->
                    accuracy(
                        response.error(interpolation, form.logarithmic(), known, spreadPoints),
                        surrogate,
                        known,
                        runs.snapshots(all, output),
                        logarithms,
                        logErrors))
            .orElse(Fit.Accuracy.UNKNOWN),
        form.leaveOneOut()
            .map(
                known ->
                    snapshots instanceof Logarithms logs
                        ? LogErrors.byRun(logs, known, parallel)
                        : relativeErrors(known, svd, snapshots))
            .orElse(new double[0]),
        interpolation.basis(),
        form.choices(),
        logarithms.map(
            logs ->
                Exponentials.of(
                    logs.factors(), logErrors.map(LogErrors::relative).orElse(new double[0]))));
  }

  /** Some runs on the scale that is fitted. */
  private static Snapshots scaled(Snapshots values, Optional<Logarithms> logarithms) {
    return logarithms.<Snapshots>map(logs -> new Logarithms(values, logs.factors())).orElse(values);
  }

  /**
   * The modes of a logarithm follow the entries that vary by the largest factor. They must also
   * hold the large entries.
   */
  private static int rank(FastSvd svd, Response response, double threshold) {
    if (response.logarithms().isEmpty()) {
      return svd.rank(threshold);
    }
    double[][] coordinates =
        Arrays.copyOf(response.coordinates(true), Dense.columns(svd.vectors()));
    double[] shares =
        Arrays.stream(Dense.multiply(svd.vectors(), coordinates))
            .mapToDouble(Dense::norm)
            .toArray();
    return Math.max(svd.rank(threshold), new FastSvd(shares, svd.vectors()).rank(threshold));
  }

  /**
   * The surrogate between two batches of runs, which has a leave-one-out error. Of its accuracy,
   * only the error of each entry is known.
   */
  public Fit.OfOutput provisional(Output output, OutputForm form) {
    List<double[]> points = form.interpolation().points();
    Response response = new Transforms(runs).settled(points, output, form.logarithmic());
    Optional<Logarithms> logarithms = response.logarithms();
    Snapshots snapshots = scaled(runs.snapshots(points, output), logarithms);
    FastSvd svd = FastSvd.of(snapshots, parallel);
    Surrogate surrogate =
        Surrogate.fit(
            snapshots,
            svd,
            rank(
                svd,
                response,
                study.method().common().svdThreshold().orElse(PROVISIONAL_THRESHOLD)),
            form.interpolation());
    double[] errors =
        form.leaveOneOut()
            .orElseThrow()
            .truncated(surrogate.modes().mixing())
            .field(snapshots, parallel);
    Optional<Exponentials> exponentials =
        logarithms.map(logs -> Exponentials.of(logs.factors(), errors));
    return new Fit.OfOutput(
        svd.values(),
        surrogate.modes().mixing(),
        surrogate.coefficients().weights(),
        new Fit.Accuracy(
            Double.NaN,
            exponentials.map(Exponentials::errorsAtFactors).orElse(errors),
            new double[0],
            new double[0],
            new double[0]),
        new double[0],
        form.interpolation().basis(),
        form.choices(),
        exponentials);
  }

  private Fit.Accuracy accuracy(
      double error,
      Surrogate surrogate,
      Residuals residuals,
      Snapshots values,
      Optional<Logarithms> logarithms,
      Optional<LogErrors> logErrors) {
    double[] field =
        logErrors.map(LogErrors::errors).orElseGet(() -> residuals.field(values, parallel));
    int worst = IntStream.range(0, field.length).reduce(0, (a, b) -> field[b] > field[a] ? b : a);
    Deviations entry = Deviations.read(scaled(values, logarithms), worst, 1);
    double[][] errors = entry.combine(residuals.rows());
    int count = Math.min(MAX_COMPARED, errors.length);
    double[] simulated = new double[count];
    double[] predicted = new double[count];
    DoubleUnaryOperator unscaled =
        value ->
            logarithms.map(logs -> logs.factors()[worst] * Exponentials.exp(value)).orElse(value);
    for (int k = 0; k < count; k++) {
      int c = errors.length - count + k;
      double value = entry.offset()[0] + entry.rows()[residuals.runs()[c]][0];
      simulated[k] = unscaled.applyAsDouble(value);
      predicted[k] = unscaled.applyAsDouble(value - errors[c][0]);
    }
    return new Fit.Accuracy(
        error,
        field,
        widening(
            () ->
                logErrors
                    .map(LogErrors::std)
                    .orElseGet(() -> surrogate.spread(spreadPoints, parallel)),
            field),
        simulated,
        predicted);
  }

  /**
   * The factor on each standard deviation that adds the variance which the surrogate smooths away.
   * The mean of a Gaussian process is uncorrelated with its error, so the response's variance is
   * the sum of both (Oakley and O'Hagan, Biometrika 89, 2002). A factor carries over to other
   * scenarios.
   */
  private double[] widening(Supplier<double[]> spread, double[] errors) {
    if (study.method().fitting().filter(method -> method.isProcessMean()).isEmpty()
        || study.screening().reduces()) {
      return new double[0];
    }
    // A long field has no room for a second array, so each factor replaces its standard deviation.
    double[] std = spread.get();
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
