package org.quantifield.surrogate.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;

/**
 * Finds the few runs that contradict all others, as a diverged solver leaves them. Such a run
 * distorts the form that was fitted to it, so the suspects are judged by a form that is fitted anew
 * without them.
 */
public record Contradictions(Family family, Parallel parallel) {
  // Fewer runs do not agree on anything.
  private static final int LEAST_RUNS = 15;
  // At most so many runs are suspected, and one in so many.
  private static final int MOST_SUSPECTS = 6;
  private static final int RUNS_FOR_SUSPECT = 10;
  // For their sign, one in so many is suspected.
  private static final int RUNS_FOR_OTHER_SIGN = 6;
  // There are suspects only if the largest standardised leave-one-out error is so many times the
  // median.
  private static final double STANDS_OUT = 4.5;
  // So many of the other runs judge them.
  private static final int MOST_WITNESSES = 300;
  // A run contradicts them if they miss it by so many standard errors, and RMS errors.
  private static final double FAR = 12;
  // A miss below this share of the standard deviation does little harm.
  private static final double HARMLESS = 0.25;

  /**
   * A run that the others do not predict.
   *
   * @param predicted the row of values that they give for it
   * @param miss the distance from that, as a multiple of their standard deviation
   */
  public record Found(int run, double[] predicted, double miss) {}

  /** The runs that contradict the others, the worst first, for a row of values at each point. */
  public List<Found> among(FittedForm form, double[][] values) {
    Residuals residuals = form.leaveOneOut().orElse(Residuals.plain(new double[0][], new int[0]));
    double[][] errors = Dense.multiply(residuals.rows(), values);
    double[] standardised = new double[errors.length];
    Arrays.setAll(
        standardised,
        c ->
            Dense.norm(errors[c])
                / Math.sqrt(
                    form.variance()
                        .map(variance -> variance.leftOut(residuals.runs()[c]))
                        .orElse(1.0)));
    int[] order = Decompositions.descending(errors.length, c -> standardised[c]);
    if (order.length < LEAST_RUNS
        || !(standardised[order[0]] > STANDS_OUT * standardised[order[order.length / 2]])) {
      return List.of();
    }
    return judge(
        form.points(),
        values,
        Arrays.stream(order)
            .limit(Math.min(MOST_SUSPECTS, values.length / RUNS_FOR_SUSPECT))
            .map(c -> residuals.runs()[c])
            .toArray());
  }

  /**
   * The runs that contradict the others by their sign, for one value at each point. A 0 among
   * values that span decades is no large error, but it rules out the logarithm. So the few runs
   * without the others' sign are judged in logarithms, as if they were below all others.
   */
  public List<Found> bySign(List<double[]> points, double[] values) {
    double sign = Math.signum(Arrays.stream(values).map(Math::signum).sum());
    int[] suspects =
        IntStream.range(0, values.length).filter(run -> !(sign * values[run] > 0)).toArray();
    if (values.length < LEAST_RUNS
        || suspects.length == 0
        || suspects.length > values.length / RUNS_FOR_OTHER_SIGN) {
      return List.of();
    }
    // Several that share the value of a parameter show a factor that vanishes there.
    if (suspects.length > 1
        && Arrays.stream(Dense.transpose(Dense.pick(Dense.of(points), suspects)))
            .anyMatch(shared -> Arrays.stream(shared).distinct().count() == 1)) {
      return List.of();
    }
    DoubleSummaryStatistics others =
        Arrays.stream(values)
            .map(value -> Math.log(sign * value))
            .filter(Double::isFinite)
            .summaryStatistics();
    double below = others.getMin() - HARMLESS * (others.getMax() - others.getMin());
    double[][] logarithms =
        Arrays.stream(values)
            .mapToObj(value -> new double[] {sign * value > 0 ? Math.log(sign * value) : below})
            .toArray(double[][]::new);
    // One that the others predict well below their least may well have crossed 0.
    return judge(points, logarithms, suspects).stream()
        .filter(run -> run.predicted[0] > (below + others.getMin()) / 2)
        .toList();
  }

  /** Those of some suspects that contradict the other runs, the worst first. */
  private List<Found> judge(List<double[]> points, double[][] values, int[] suspects) {
    int[] others =
        IntStream.range(0, points.size())
            .filter(run -> Arrays.stream(suspects).noneMatch(suspect -> suspect == run))
            .toArray();
    int count = Math.min(MOST_WITNESSES, others.length);
    int[] witnesses =
        IntStream.range(0, count).map(k -> others[k * others.length / count]).toArray();
    double[][] known = Dense.pick(values, witnesses);
    double[][] at = Dense.pick(Dense.of(points), suspects);
    Optional<FittedForm> refitted =
        family
            .search(parallel)
            .fit(
                List.of(Dense.pick(Dense.of(points), witnesses)),
                new Responses(count, List.<double[][]>of(known)));
    // The error at a suspect is that over a distribution which has only this point.
    List<Found> found = new ArrayList<>();
    for (FittedForm form : refitted.stream().toList()) {
      double[][] predicted = Coefficients.fit(form, known).at(at, Parallel.SERIAL);
      double typical =
          form.leaveOneOut()
              .map(residuals -> residuals.norm(known))
              .orElse(Double.POSITIVE_INFINITY);
      double spread = Responses.spread(known);
      for (int k = 0; k < suspects.length; k++) {
        double miss = Math.sqrt(Dense.squaredDistance(predicted[k], values[suspects[k]]));
        double expected =
            Validation.of(form, new double[][] {at[k]})
                .map(there -> there.residuals().norm(known))
                .orElse(typical);
        if (miss > FAR * Math.max(typical, expected) && miss > HARMLESS * spread) {
          found.add(new Found(suspects[k], predicted[k], miss / spread));
        }
      }
    }
    found.sort(Comparator.comparingDouble(run -> -run.miss));
    return found;
  }
}
