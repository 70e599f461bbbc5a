package org.quantifield.study.internal.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.reliability.internal.BorderRuns;
import org.quantifield.reliability.internal.Bracket;
import org.quantifield.reliability.internal.Exploration;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.reliability.internal.FailureRegion;
import org.quantifield.reliability.internal.FailureSampler;
import org.quantifield.reliability.internal.NormalSpace;
import org.quantifield.reliability.internal.UnmodelledMode;
import org.quantifield.study.internal.peaks.SurrogateLimitState;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.PredictiveVariance;

/**
 * One limit in one scenario, as far as some runs answer it.
 *
 * @param ofExceedingRuns the probability that the runs beyond the limit suggest by themselves
 * @param unconfirmedTails scaled points without whose runs the limit does not count as met
 * @param done the scaled points of the runs that have a result
 * @param failed those of the others
 */
record LimitQuestion(
    Limit limit,
    NormalSpace space,
    Exploration exploration,
    SurrogateLimitState state,
    FailureRegion region,
    List<Bracket> brackets,
    double ofExceedingRuns,
    List<UnmodelledMode> unmodelled,
    List<double[]> unconfirmedTails,
    List<double[]> done,
    List<double[]> failed) {
  // A probability is sharp if the surrogate's error moves it by at most this share. That leaves
  // room for the sampling error within an interval of ±10 %.
  private static final double SHARP = 0.05;
  // Once all are known to within this share, exploring gets half of a batch instead of a third.
  private static final double ROUGH = 0.5;
  // An interval is clearly on one side of what is allowed if it stays off by this factor.
  private static final double CLEAR = 1.2;
  // Runs look for unseen modes of failure down to this share of the probability that matters.
  private static final double UNSEEN = 0.05;

  // That probability is taken between these bounds.
  private static final double LEAST_EXPLORED = 1e-9;
  private static final double MOST_EXPLORED = 0.2;
  // A surrogate in doubt needs no run towards failure if it stays this far below what is allowed,
  // and its estimated error is below this.
  private static final double FAR_BELOW = 1e-3;
  private static final double ACCURATE = 0.02;
  // A point this near to a failed run, in scaled parameters, is not tried again.
  private static final double TRIED = 0.2;

  /** Samples the surrogate so many times at most. */
  static LimitQuestion of(
      Limit limit,
      NormalSpace space,
      SurrogateLimitState state,
      SimulatedExcess simulated,
      List<double[]> done,
      List<double[]> failed,
      int samples,
      long seed) {
    FailureRegion region =
        new FailureSampler(state, space, state.affordable(samples), seed).estimate(done);
    Exploration exploration = new Exploration(space, 0);
    Map<Boolean, List<double[]>> exceeds = simulated.sort(done);
    List<double[]> safe = exceeds.getOrDefault(false, List.of());
    List<double[]> exceeding = exceeds.getOrDefault(true, List.of());
    // Runs exceed the limit, and the surrogate is unsure where that begins.
    boolean borderInDoubt =
        simulated.areAimed() && !exceeding.isEmpty() && !(region.surrogateShare() <= SHARP);
    // Where every possible point was simulated, no border lies between runs.
    boolean complete = space.isCoveredBy(done);
    double allowed = limit.definition().allowed();
    List<double[]> tails = new ArrayList<>();
    double high = region.probability().high();
    if (borderInDoubt && high <= allowed) {
      tails.addAll(exploration.suspects(exceeding, done, allowed));
    }
    if (simulated.areAimed()
        && !(region.surrogateShare() <= SHARP)
        && high <= allowed
        && (high > FAR_BELOW * allowed || !(state.relativeError() < ACCURATE))) {
      exploration.towards(region, done, allowed).ifPresent(tails::add);
    }
    return new LimitQuestion(
        limit,
        space,
        exploration,
        state,
        region,
        complete ? List.of() : Bracket.of(region, exploration, safe, exceeding, borderInDoubt),
        complete ? 0 : Bracket.suggestedBy(exceeding, space),
        UnmodelledMode.of(state, space, safe, exceeding),
        tails.stream().filter(point -> Star.isNew(point, done)).toList(),
        done,
        failed);
  }

  double allowed() {
    return limit.definition().allowed();
  }

  /**
   * The probability, with an interval that does not trust the surrogate between runs on both sides
   * of the limit.
   */
  FailureProbability bracketed() {
    FailureProbability widened = Bracket.widen(region.probability(), brackets);
    // A surrogate that is still in doubt may show each run beyond the limit as a mere pocket.
    return withUnmodelled(
        (region.surrogateShare() <= SHARP || !unmodelled.isEmpty()
                ? widened
                : widened.upTo(ofExceedingRuns))
            .symmetric());
  }

  /**
   * The probability that is established without closing the brackets, or 0. It is the surrogate's
   * lower bound if failure is so frequent that it lies among the runs, and they predict it well.
   */
  double established() {
    return ofExceedingRuns > 0
            && region.probability().value() * done.size() >= 1
            && region.surrogateShare() <= ROUGH
        ? region.probability().symmetric().low()
        : 0;
  }

  /** A probability on the surrogate, with the modes that only runs show. */
  FailureProbability withUnmodelled(FailureProbability modelled) {
    FailureProbability sum = modelled;
    for (UnmodelledMode mode : unmodelled) {
      sum = mode.addedTo(sum);
    }
    return sum;
  }

  /** Whether the answer is clear, however wide the interval. */
  private boolean isClear() {
    FailureProbability probability = bracketed();
    return CLEAR * probability.high() < (Double.isNaN(allowed()) ? LEAST_EXPLORED : allowed())
        || probability.low() > CLEAR * allowed();
  }

  /** Whether the surrogate's error no longer matters to the answer. */
  boolean isSharp() {
    return isClear()
        || !region.probability().isBound() && region.surrogateShare() <= SHARP
        || unmodelled.stream()
            .anyMatch(mode -> region.probability().high() <= SHARP * mode.probability());
  }

  /** The first of some questions that is not sharp, or else the first. */
  static LimitQuestion mostOpen(List<LimitQuestion> questions) {
    return questions.stream()
        .filter(question -> !question.isSharp())
        .findFirst()
        .orElse(questions.get(0));
  }

  /** Candidates for runs on the uncertain border of the failure region. */
  List<double[]> border(int count) {
    return BorderRuns.candidates(region, space, done, failed, count);
  }

  /** The probability down to which modes of failure are looked for. */
  double exploredLevel() {
    double relevant =
        Math.max(
            withUnmodelled(region.probability()).value(),
            Double.isNaN(allowed()) ? LEAST_EXPLORED : allowed());
    return UNSEEN * Math.min(MOST_EXPLORED, relevant);
  }

  /**
   * The scaled points that must still be simulated before the surrogate can be believed, given
   * further runs that are planned. They look for unseen modes, and then confirm the borders of the
   * known ones.
   */
  List<double[]> checks(List<double[]> planned) {
    List<double[]> usable = Stream.concat(done.stream(), planned.stream()).toList();
    List<double[]> points =
        new ArrayList<>(
            exploration.missing(
                Stream.concat(usable.stream(), failed.stream()).toList(), exploredLevel()));
    List<double[]> further = new ArrayList<>();
    if (points.isEmpty() && region.probability().low() <= allowed()) {
      // Where a run far out has failed, one less far out may still bear a verdict.
      further.addAll(exploration.missing(usable, allowed()));
    }
    further.addAll(unconfirmedTails);
    unmodelled.forEach(mode -> mode.probe(space).ifPresent(further::add));
    boolean confirming =
        isSharp()
            || region.probability().high() < allowed()
            || region.probability().low() > allowed();
    if (!isClear()) {
      // A mode in whose direction no run exceeds the limit, while others do, may be the surrogate's
      // invention.
      brackets.stream()
          .filter(
              bracket -> confirming || ofExceedingRuns > 0 && Double.isInfinite(bracket.failing()))
          .forEach(bracket -> further.addAll(bracket.probes(space)));
    }
    further.stream()
        .filter(
            point ->
                failed.stream()
                    .allMatch(other -> Dense.squaredDistance(point, other) > TRIED * TRIED))
        .filter(point -> Star.isNew(point, usable))
        .forEach(points::add);
    return points;
  }

  /**
   * At most so many runs for some questions: a share for their checks, and the rest where borders
   * are in doubt.
   */
  static List<double[]> propose(
      List<LimitQuestion> questions, Optional<PredictiveVariance> variance, int count) {
    List<LimitQuestion> open = questions.stream().filter(question -> !question.isSharp()).toList();
    List<double[]> checks = new ArrayList<>();
    questions.forEach(question -> checks.addAll(question.checks(List.copyOf(checks))));
    List<LimitQuestion> aimed = open.isEmpty() ? questions : open;
    List<double[]> candidates =
        aimed.stream()
            .flatMap(
                question ->
                    question.border(Math.max(count, BorderRuns.CANDIDATES / aimed.size())).stream())
            .toList();
    int divisor =
        open.stream().allMatch(question -> question.region.surrogateShare() <= ROUGH) ? 2 : 3;
    int forChecks =
        Math.min(
            checks.size(),
            open.isEmpty() || candidates.isEmpty() ? count : (count + divisor - 1) / divisor);
    return Stream.concat(
            BorderRuns.pick(candidates, variance, count - forChecks).stream(),
            checks.stream().limit(forChecks))
        .toList();
  }
}
