package org.quantifield.surrogate.internal.choice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.logarithm.EntrySample;
import org.quantifield.surrogate.internal.logarithm.Logarithms;
import org.quantifield.surrogate.internal.logarithm.Signs;

/** One output in the runs so far, on its own scale and on that of its logarithm. For one thread. */
public final class Response {

  // A logarithm must have an error so many times smaller, since either scale wins by chance where
  // the output varies little.
  private static final double HANDICAP = 1.15;

  // On an output with more entries than this its statistics take several times as long, so it must
  // gain more.
  private static final int LARGE_OUTPUT = 10_000;
  private static final double LARGE_HANDICAP = 2;

  // An error below this share of the spread counts as none, so that an exact fit stays as it is.
  private static final double ROUNDING = 1e-9;

  private final OutputRuns runs;
  private final Parallel parallel;
  private final Optional<Logarithms> logarithms;
  private final Optional<EntrySample> sample;
  private final Map<Boolean, double[][]> coordinates = new HashMap<>();

  /** Reads the runs, unless the output is never to have a logarithm. */
  public Response(OutputRuns runs, Parallel parallel) {
    this.runs = runs;
    this.parallel = parallel;
    Optional<Signs> signs =
        runs.transform() == OutputRuns.Transform.NONE
            ? Optional.empty()
            : Optional.of(new Signs(runs.snapshots(), parallel));
    sample = signs.flatMap(known -> EntrySample.of(known, runs.weights()));
    logarithms = sample.flatMap(drawn -> signs).map(Signs::logarithms);
  }

  /** Those of all outputs at points that have a result. */
  public static List<Response> of(Experiment experiment, List<double[]> points) {
    return experiment.outputs(points).stream()
        .map(output -> new Response(output, experiment.parallel()))
        .toList();
  }

  boolean varies() {
    return sample.isPresent() || Dense.squares(coordinates(false)) > 0;
  }

  /** Whether both scales are open. */
  boolean hasChoice() {
    return sample.isPresent() && runs.transform() == OutputRuns.Transform.AUTO;
  }

  /**
   * Whether the logarithm is taken, given the wish for it. The runs or the study may rule out
   * either scale.
   */
  boolean isLogarithmic(boolean wished) {
    return hasChoice() ? wished : sample.isPresent();
  }

  /** The logarithms of all entries, unless the runs or the study rule them out. */
  public Optional<Logarithms> logarithms() {
    return logarithms;
  }

  /** A row of few coordinates for each run, on the scale that {@link #isLogarithmic} gives. */
  public double[][] coordinates(boolean logarithmic) {
    return coordinates.computeIfAbsent(
        isLogarithmic(logarithmic),
        taken ->
            taken
                ? sample.orElseThrow().coordinates()
                : FastSvd.weighted(runs.snapshots(), runs.weights().get(), parallel)
                    .coordinates(runs.snapshots().count()));
  }

  /**
   * The leave-one-out error in the output's units, with the handicap of a logarithm, if it {@link
   * #hasChoice}. It is the geometric mean of the RMS and the mean error, since the RMS alone may
   * rest on one large run.
   */
  double score(FittedForm form, boolean logarithmic) {
    EntrySample entries = sample.orElseThrow();
    double[] errors =
        form.leaveOneOut()
            .map(residuals -> entries.errors(residuals, logarithmic))
            .orElse(new double[0]);
    double error =
        Math.sqrt(
            Dense.norm(errors)
                / Math.sqrt(errors.length)
                * Arrays.stream(errors).average().orElse(0));
    double handicap = runs.snapshots().size() > LARGE_OUTPUT ? LARGE_HANDICAP : HANDICAP;
    return Double.isNaN(error)
        ? Double.POSITIVE_INFINITY
        : (logarithmic ? handicap : 1) * (error + ROUNDING * entries.spread());
  }

  /**
   * The estimated error as a fraction of the standard deviation, both in the output's units.
   *
   * @param interpolation on the leading runs; any others are only checked
   * @param points from {@link Responses#spreadPoints}
   */
  public double error(
      Interpolation interpolation, boolean logarithmic, Residuals residuals, double[][] points) {
    return isLogarithmic(logarithmic)
        ? sample.orElseThrow().error(interpolation, residuals, points, parallel)
        : new Responses(runs.snapshots().count(), List.<double[][]>of(coordinates(false)))
            .error(interpolation, residuals, points, parallel);
  }
}
