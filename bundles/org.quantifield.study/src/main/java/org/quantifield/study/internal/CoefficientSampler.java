package org.quantifield.study.internal;

import java.util.function.IntFunction;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/** Samples the coefficients of a surrogate, and chooses how often where the study does not say. */
final class CoefficientSampler {
  static final int DEFAULT_SAMPLES = 1 << 14;
  static final int FEWEST_SAMPLES = 1 << 12;
  private static final int MOST_SAMPLES = 1 << 18;
  private static final int SMALL_OUTPUT = 10_000;
  private static final int PILOT_ENTRIES = 64;

  // Samples times entries times modes: some ten seconds.
  private static final double MOST_WORK = 4e11;

  /** The sampling error aimed at, as a share of the surrogate's. */
  private static final double NEGLIGIBLE = 0.1;

  private final Study study;
  private final StatisticsOptions options;
  private final Parallel parallel;

  CoefficientSampler(Study study, Parallel parallel) {
    this.study = study;
    options = study.statistics();
    this.parallel = parallel;
  }

  /**
   * Doubles the samples, tried on a few entries, until their error is small against the
   * surrogate's.
   */
  double[][] sample(Scenario scenario, Surrogate surrogate, double error) {
    IntFunction<double[][]> sample =
        count ->
            surrogate
                .coefficients()
                .at(options.sampling(count).points(scenario.joint(), parallel), parallel);
    if (options.samples().isPresent() || Double.isNaN(error)) {
      return sample.apply(options.samples().orElse(DEFAULT_SAMPLES));
    }
    int size = surrogate.modes().size();
    int width = surrogate.coefficients().rank() + study.parameters().size();
    double most =
        Math.min(
            MOST_SAMPLES, Math.min((1 << 23) / width, MOST_WORK / ((double) size * (width + 30))));
    Modes pilot = surrogate.on(pilot(surrogate.modes().snapshots())).modes();
    int count = size <= SMALL_OUTPUT ? DEFAULT_SAMPLES : FEWEST_SAMPLES;
    while (true) {
      double[][] coefficients = sample.apply(count);
      double reached =
          FieldStatistics.of(
                  SampleSource.of(pilot, coefficients),
                  options.request(),
                  new Parallel(parallel.threads(), Progress.NONE))
              .relativeSamplingError();
      if (reached <= NEGLIGIBLE * error || 2 * count > most) {
        return coefficients;
      }
      // The error falls no faster than 1 / count, so these steps cannot overshoot.
      do {
        count *= 2;
        reached /= 2;
      } while (reached > NEGLIGIBLE * error && 2 * count <= most);
    }
  }

  private static Snapshots pilot(Snapshots snapshots) {
    int count = Math.min(PILOT_ENTRIES, snapshots.size());
    double[][] rows = new double[snapshots.count()][count];
    double[] one = new double[1];
    for (int run = 0; run < rows.length; run++) {
      for (int k = 0; k < count; k++) {
        snapshots.read(run, (int) ((k + 0.5) * snapshots.size() / count), 1, one);
        rows[run][k] = one[0];
      }
    }
    return Snapshots.of(rows);
  }
}
