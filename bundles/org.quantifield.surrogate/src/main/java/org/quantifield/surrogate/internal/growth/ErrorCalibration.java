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

  // The observed error is that of the last two batches, or of so many runs.
  private static final int OBSERVED_RUNS = 8;

  // Its weight in the geometric mean with leave-one-out.
  private static final double WEIGHT = 0.32;

  // It counts as between so many times leave-one-out.
  private static final double LEAST_RATIO = 0.25;
  private static final double LARGEST_RATIO = 16;
  // The kernel was fitted on the same m runs, so inflate leave-one-out by exp(0.13 + 6 / m).
  private static final double OPTIMISM = 0.13;
  private static final double EARLY_OPTIMISM = 6;
  // With fewer runs there is no estimate, and that formula would run away.
  private static final int LEAST_RUNS = 12;

  /** The error at a batch of so many runs, of the surrogate with so many beyond the star. */
  private record Observation(int runs, int beyondStar, double error) {}

  private final List<Observation> observations = new ArrayList<>();

  /** Enters the check of a surrogate with so many runs beyond the star on so many new ones. */
  void add(Validation.Check check, int beyondStar, int runs) {
    observations.add(0, new Observation(runs, Math.max(1, beyondStar), check.observed()));
  }

  /** Multiplies the errors that were observed so far by a factor. */
  void scale(double factor) {
    observations.replaceAll(
        batch -> new Observation(batch.runs, batch.beyondStar, factor * batch.error));
  }

  /**
   * The factor on the leave-one-out error of a surrogate with so many runs beyond the star.
   *
   * @param modes how many modes in effect share its kernel, which is the less overfitted for it
   */
  double correction(double claimed, int beyondStar, double modes) {
    double observed =
        observations.isEmpty() || claimed == 0 ? 1 : observed(Math.max(1, beyondStar)) / claimed;

    return Math.pow(Math.max(LEAST_RATIO, Math.min(LARGEST_RATIO, observed)), WEIGHT)
        * Math.exp((OPTIMISM + EARLY_OPTIMISM / Math.max(LEAST_RUNS, beyondStar)) / modes);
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
