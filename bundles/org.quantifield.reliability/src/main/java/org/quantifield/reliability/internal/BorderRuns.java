package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.distributions.Normal;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.PredictiveVariance;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/**
 * Chooses runs where it is least sure on which side of a limit the response lies. Candidates are
 * drawn in proportion to their probability times the chance that the surrogate has their sign wrong
 * (Echard, Gayton and Lemaire, Structural Safety 33, 2011). Each run is then the candidate whose
 * error is most correlated with those of the others.
 */
public final class BorderRuns {
  /** So many candidates are worth drawing, over all limits. */
  public static final int CANDIDATES = 400;

  // Candidates with less than this share of their variance left have nothing to add.
  private static final double EXPLAINED = 1e-4;

  private BorderRuns() {}

  /**
   * So many scaled candidates at most; none where no sign is in doubt. Those whose nearest run has
   * failed are left out, as they would probably fail too.
   */
  public static List<double[]> candidates(
      FailureRegion region,
      NormalSpace space,
      List<double[]> done,
      List<double[]> failed,
      int count) {
    List<double[]> runs = Stream.concat(done.stream(), failed.stream()).toList();
    return Arrays.stream(
            region
                .samples()
                .draw(excess -> Normal.STANDARD.cumulative(-Math.abs(excess.score())), count))
        .distinct()
        .map(space::scaled)
        .filter(point -> Dense.nearest(runs, point) < done.size() && Star.isNew(point, done))
        .toList();
  }

  /** At most so many of the candidates, best first. */
  public static List<double[]> pick(
      List<double[]> candidates, Optional<PredictiveVariance> variance, int count) {

    int size = Math.min(count, candidates.size());
    if (size == 0 || variance.isEmpty()) {
      return IntStream.range(0, size)
          .mapToObj(k -> candidates.get(k * candidates.size() / size))
          .toList();
    }
    double[][] correlation = variance.get().covariance(Dense.of(candidates));
    double[] std = variance.get().at(Dense.of(candidates));
    Arrays.setAll(std, i -> Math.sqrt(Math.max(std[i], correlation[i][i])));
    for (int i = 0; i < std.length; i++) {
      for (int k = 0; k < std.length; k++) {
        correlation[i][k] = Math.max(-1, Math.min(1, correlation[i][k] / (std[i] * std[k])));
      }
    }
    return Arrays.stream(VarianceReduction.pick(correlation, EXPLAINED, 0, size))
        .mapToObj(candidates::get)
        .toList();
  }
}
