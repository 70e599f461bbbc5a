package org.quantifield.surrogate.internal.growth;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.surrogate.internal.family.Validation;

/**
 * Corrects the leave-one-out error of a growing design by how well it has predicted its new runs.
 * Leave-one-out is too optimistic for a form that was chosen on the same runs. The errors at new
 * runs have no such bias, but they are few and describe the previous surrogate, so the estimate
 * uses both. The constants were fitted on the tuning problems of {@code benchmarks}.
 */
final class ErrorCalibration {
  // Roughly the number of recent runs over which the ratio of observed to expected error is
  // averaged.
  private static final double MEMORY = 24;

  // The observed error is that of the last two batches, or of so many runs.
  private static final int OBSERVED_RUNS = 8;

  // Its weight in the geometric mean with leave-one-out.
  private static final double WEIGHT = 0.35;

  // The metric was fitted on the same m runs, so inflate leave-one-out by 1 + 0.6 min(d, 15) / m.
  // Parameters beyond the 15th matter little and are hardly fitted.
  private static final int FITTED_PARAMETERS = 15;
  private static final double OPTIMISM = 0.6;

  /** The error at a batch of so many runs, of the surrogate with so many beyond the star. */
  private record Observation(int runs, int beyondStar, double error) {}

  private final List<Observation> observations = new ArrayList<>();
  private double meanSquaredRatio = 1;

  /** Enters the check of a surrogate with so many runs beyond the star on so many new ones. */
  void add(Validation.Check check, int beyondStar, int runs) {
    observations.add(0, new Observation(runs, Math.max(1, beyondStar), check.observed()));
    double square = check.ratio() * check.ratio();
    meanSquaredRatio -= Math.expm1(-runs / MEMORY) * (square - meanSquaredRatio);
  }

  /** Multiplies the errors that were observed so far by a factor. */
  void scale(double factor) {
    observations.replaceAll(
        batch -> new Observation(batch.runs, batch.beyondStar, factor * batch.error));
  }

  /** The factor on the leave-one-out error of a surrogate with so many runs beyond the star. */
  double correction(double claimed, int beyondStar, int dimension) {
    int runs = Math.max(1, beyondStar);
    // New runs lie where the variance is largest, so only the root of their ratio carries over.
    double expected = Math.pow(meanSquaredRatio, 0.25);
    double observed = observations.isEmpty() || claimed == 0 ? 1 : observed(runs) / claimed;
    double believable =
        Math.max(1 / Validation.MAX_RATIO, Math.min(Validation.MAX_RATIO, observed));
    return Math.pow(expected, 1 - WEIGHT)
        * Math.pow(believable, WEIGHT)
        * (1 + OPTIMISM * Math.min(dimension, FITTED_PARAMETERS) / runs);
  }

  /** The RMS of the recent errors, scaled as if the error fell like 1 / (runs beyond the star). */
  private double observed(int beyondStar) {
    double squares = 0;
    int runs = 0;
    for (int k = 0; k < observations.size() && (k < 2 || runs < OBSERVED_RUNS); k++) {
      Observation batch = observations.get(k);
      squares += batch.runs * Math.pow(batch.error * batch.beyondStar / beyondStar, 2);
      runs += batch.runs;
    }
    return Math.sqrt(squares / runs);
  }
}
