package org.quantifield.study.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.quantifield.core.Fingerprint;
import org.quantifield.metamodel.internal.Metamodel;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Model;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/** Builds the surrogate of every output, and estimates its error. */
final class Fitter {
  private static final double SVD_THRESHOLD = 1e-6;

  // A design that grows knows its error, and drops the modes that are far below it.
  private static final double NEGLIGIBLE = 0.01;
  private static final int MAX_COMPARED = 300;

  private final Study study;
  private final Runs runs;
  private final FitStore store;
  private final Parallel parallel;

  Fitter(Study study, Runs runs, FitStore store, Parallel parallel) {
    this.study = study;
    this.runs = runs;
    this.store = store;
    this.parallel = parallel;
  }

  /**
   * The stored fit, if its runs are still the ones that it was made from.
   *
   * @param retry whether to pass over a fit that lacks failed runs, so that they are tried again
   */
  Optional<Fit> reuse(boolean retry) {
    return store
        .load()
        .filter(fit -> !retry || fit.failed().isEmpty())
        .filter(fit -> runs.run(fit.allPoints()).size() == fit.allPoints().size())
        .filter(fit -> fit.digest().equals(digest(fit.points())));
  }

  /** Simulates, fits, and stores the fit. */
  Fit fit(Reduction reduction) {
    Planner planner = new Planner(study);
    Model model;
    try {
      model = study.method().build(experiment(reduction), planner.budget(reduction));
    } catch (DesignException e) {
      throw e.at(study.method().common().setting());
    }
    Interpolation interpolation = reduction.lift(model.interpolation());
    List<double[]> checks = new ArrayList<>(runs.run(planner.validation(reduction)));
    if (!reduction.dropsAny()) {
      checks.addAll(0, model.checks());
    }
    parallel.progress().begin("Fitting the surrogate", 0);
    List<double[]> points = interpolation.points();
    Optional<Residuals> leaveOneOut = model.leaveOneOut().filter(own -> !reduction.dropsAny());
    List<Fit.OfOutput> outputs = new ArrayList<>();
    for (Output output : runs.outputs()) {
      outputs.add(fit(output, interpolation, threshold(model), leaveOneOut, checks));
    }
    List<double[]> suggestions =
        study.method() instanceof RecordedMethod recorded && recorded.suggestions() > 0
            ? Metamodel.suggest(experiment(reduction), points, recorded.suggestions())
            : List.of();
    boolean limited =
        model.stop() == Model.Stop.TOLERANCE
            && reduction.dropsAny()
            && outputs.stream()
                .anyMatch(own -> own.accuracy().error() > study.method().tolerance().orElse(1));
    Fit fit =
        new Fit(
            digest(points),
            points,
            checks,
            runs.failed(),
            suggestions,
            interpolation.basis(),
            outputs,
            model.choices(),
            model.history(),
            limited ? Model.Stop.DROPPED : model.stop());
    store.save(fit);
    return fit;
  }

  private Experiment experiment(Reduction reduction) {
    return new ReducedExperiment(
        runs, reduction, reduction.restrict(study.designDistributions()), store, parallel);
  }

  private double threshold(Model model) {
    double error =
        model.history().isEmpty() ? 0 : model.history().get(model.history().size() - 1).error();
    double chosen =
        error > 0 ? Math.max(SVD_THRESHOLD, Math.min(1e-3, NEGLIGIBLE * error)) : SVD_THRESHOLD;
    return study.method().common().svdThreshold().orElse(chosen);
  }

  private Fit.OfOutput fit(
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
            ? leaveOneOut.map(own -> own.truncated(surrogate.modes().mixing()))
            : Optional.of(Residuals.ofPredictions(surrogate.runWeights(Dense.of(checks))));
    List<double[]> all = Stream.concat(points.stream(), checks.stream()).toList();
    return new Fit.OfOutput(
        svd.values(),
        surrogate.modes().mixing(),
        surrogate.coefficients().weights(),
        residuals
            .map(own -> accuracy(output, interpolation, surrogate, own, all))
            .orElse(Fit.Accuracy.UNKNOWN),
        leaveOneOut.map(own -> relativeErrors(own, svd, snapshots)).orElse(new double[0]));
  }

  private Fit.Accuracy accuracy(
      Output output,
      Interpolation interpolation,
      Surrogate surrogate,
      Residuals residuals,
      List<double[]> all) {
    Snapshots snapshots = runs.snapshots(all, output);
    double error =
        new Responses(all.size(), List.<double[][]>of(runs.coordinates(all, output, parallel)))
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
   * The metamodel of auto is the mean of a Gaussian process. Its error is uncorrelated with it, so
   * the response's variance is the sum of both (Oakley and O'Hagan, Biometrika 89, 2002). As a
   * factor that carries over to other scenarios; it is capped, since a poor surrogate proves
   * nothing.
   */
  private double[] widening(Surrogate surrogate, double[] errors) {
    if (!study.method().common().name().equals("auto") || study.screening().reduces()) {
      return new double[0];
    }
    double[] std = surrogate.spread(Responses.spreadPoints(study.designDistributions()), parallel);
    double[] factors = new double[std.length];
    Arrays.setAll(
        factors, i -> std[i] > 0 ? Math.hypot(1, Math.min(FitDoubts.POOR, errors[i] / std[i])) : 1);
    return factors;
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

  /** A checksum of the runs: an output may have been defined anew, or a run made again. */
  private String digest(List<double[]> points) {
    Fingerprint digest = new Fingerprint();
    for (Output output : runs.outputs()) {
      Snapshots snapshots = runs.snapshots(points, output);
      digest.add(output.toString());
      parallel.map(points.size(), run -> checksum(snapshots, run)).forEach(own -> digest.add(own));
    }
    return digest.finish();
  }

  private static String checksum(Snapshots snapshots, int run) {
    CRC32C checksum = new CRC32C();
    double[] values = new double[Math.min(1 << 13, snapshots.size())];
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0; from < snapshots.size(); from += values.length) {
      int length = Math.min(values.length, snapshots.size() - from);
      snapshots.read(run, from, length, values);
      bytes.asDoubleBuffer().put(values);
      checksum.update(bytes.array(), 0, Double.BYTES * length);
    }
    return Long.toString(checksum.getValue());
  }

  /** The surrogate of one output of a fit whose runs have been made or read. */
  Surrogate surrogate(Fit fit, Output output) {
    Fit.OfOutput own = fit.outputs().get(runs.outputs().indexOf(output));
    return new Surrogate(
        new Modes(runs.snapshots(fit.points(), output), own.mixing()),
        new Coefficients(fit.basis(), own.weights()));
  }
}
