package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * How well a growing metamodel has predicted its new runs. Leave-one-out flatters a form that was
 * chosen on the same runs, most of all when they are few; new runs do not, but they are fewer still
 * and judge the metamodel before the last. The estimate draws on both. The constants were fitted on
 * the tuning problems of {@code benchmarks}.
 */
final class TrackRecord {
  // Roughly the number of recent runs over which surprises are averaged.
  private static final double MEMORY = 24;

  // The observed error is that of the last two batches, or of so many runs.
  private static final int OBSERVED_RUNS = 8;

  // Its weight in the geometric mean with leave-one-out.
  private static final double WEIGHT = 0.35;

  // Each parameter up to so many costs the fitted metric this share of a run. Further ones are
  // hardly fitted, since they matter little.
  private static final int FITTED_PARAMETERS = 15;
  private static final double OPTIMISM = 0.6;

  /** The error at a batch of so many runs, of the metamodel with so many beyond the star. */
  private record Observation(int runs, int beyondStar, double error) {}

  private final List<Observation> observations = new ArrayList<>();
  private double meanSquaredSurprise = 1;

  /** Enters the check of a metamodel with so many runs beyond the star on so many new ones. */
  void add(Validation.Check check, int beyondStar, int runs) {
    observations.add(0, new Observation(runs, Math.max(1, beyondStar), check.observed()));
    double square = check.surprise() * check.surprise();
    meanSquaredSurprise -= Math.expm1(-runs / MEMORY) * (square - meanSquaredSurprise);
  }

  /** The factor on the leave-one-out error of a metamodel with so many runs beyond the star. */
  double correction(double claimed, int beyondStar, int dimension) {
    int runs = Math.max(1, beyondStar);
    // New runs lie where the variance is largest, so only the root of their surprise carries over.
    double expected = Math.pow(meanSquaredSurprise, 0.25);
    double observed = observations.isEmpty() || claimed == 0 ? 1 : observed(runs) / claimed;
    double believable =
        Math.max(1 / Validation.MAX_SURPRISE, Math.min(Validation.MAX_SURPRISE, observed));
    return Math.pow(expected, 1 - WEIGHT)
        * Math.pow(believable, WEIGHT)
        * (1 + OPTIMISM * Math.min(dimension, FITTED_PARAMETERS) / runs);
  }

  /** The RMS of the recent errors, had they since fallen as the runs beyond the star have grown. */
  private double observed(int beyondStar) {
    double squares = 0;
    int runs = 0;
    for (int k = 0; k < observations.size() && (k < 2 || runs < OBSERVED_RUNS); k++) {
      Observation own = observations.get(k);
      squares += own.runs * Math.pow(own.error * own.beyondStar / beyondStar, 2);
      runs += own.runs;
    }
    return Math.sqrt(squares / runs);
  }
}
