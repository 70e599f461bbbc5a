package org.quantifield.study.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.Exploration;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.reliability.internal.FailureRegion;
import org.quantifield.reliability.internal.FailureSampler;
import org.quantifield.reliability.internal.LikeliestFailure;
import org.quantifield.reliability.internal.LimitState;
import org.quantifield.reliability.internal.NormalSpace;
import org.quantifield.reliability.internal.UnmodelledMode;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Spot;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.Families;
import org.quantifield.study.internal.peaks.SurrogateLimitState;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.family.FittedForm;

/** Answers the limits of a study from its surrogates, in any scenario. */
public final class FittedLimits {
  // A failed run is near a limit if the surrogate comes within its error, and so many standard
  // deviations of the excess, of that limit there.
  private static final double NEAR = 1;
  private static final int SPREAD_SAMPLES = 256;
  // The density that a limit is drawn on comes from so many samples.
  private static final int CURVE_SAMPLES = 1 << 13;

  private final FittedStudy fitted;
  private final Study study;
  private final List<Limit> limits;
  private final List<SurrogateLimitState> states;
  private final List<SimulatedExcess> simulated;
  private final List<LimitQuestion> asked = new ArrayList<>();

  /** For a study that has its error models. */
  public FittedLimits(FittedStudy fitted, RunSet runs) {
    this(fitted, simulated(fitted, runs), runs.parallel());
  }

  private FittedLimits(FittedStudy fitted, List<SimulatedExcess> simulated, Parallel parallel) {
    this.fitted = fitted;
    study = fitted.study();
    limits = fitted.geometry().targets().limits();
    this.simulated = simulated;
    states =
        limits.stream()
            .map(
                limit ->
                    SurrogateLimitState.of(
                        limit,
                        fitted.of(limit.of()),
                        fitted.geometry(),
                        study.designDistributions(),
                        parallel))
            .toList();
  }

  private static List<SimulatedExcess> simulated(FittedStudy fitted, RunSet runs) {
    return fitted.geometry().targets().limits().stream()
        .map(limit -> new SimulatedExcess(runs, limit))
        .toList();
  }

  /**
   * Reads now what the runs say of the limits, so that these can be answered once the runs are
   * closed.
   *
   * @param fitted which is {@link FittedStudy#loaded}
   */
  public static Function<Parallel, FittedLimits> later(FittedStudy fitted, RunSet runs) {
    List<SimulatedExcess> simulated = simulated(fitted, runs);
    simulated.forEach(excess -> excess.sort(fitted.fit().allPoints()));
    return parallel -> new FittedLimits(fitted, simulated, parallel);
  }

  /** An answer for each limit. */
  public List<LimitAnswer> in(Scenario scenario) {
    if (limits.isEmpty()) {
      return List.of();
    }
    NormalSpace space = new NormalSpace(scenario.joint());
    List<LimitAnswer> answers = new ArrayList<>();
    for (int k = 0; k < limits.size(); k++) {
      LimitQuestion question =
          LimitQuestion.of(
              limits.get(k),
              space,
              states.get(k),
              simulated.get(k),
              fitted.fit().allPoints(),
              fitted.fit().failed(),
              FailureSampler.THOROUGH,
              study.statistics().seed());
      if (!study.method().canAddRuns()) {
        asked.add(question);
      }
      answers.add(answer(question));
    }
    return answers;
  }

  /**
   * At most so many scaled points that would sharpen the answers so far; none if they need none.
   */
  public List<double[]> suggestions(int count) {
    List<LimitQuestion> open =
        asked.stream()
            .filter(question -> !question.isSharp() || !question.checks(List.of()).isEmpty())
            .toList();
    return open.isEmpty() || Double.isNaN(fitted.fit().error())
        ? List.of()
        : LimitQuestion.propose(
            open,
            Families.restore(
                    fitted.of(LimitQuestion.mostOpen(open).limit().of()).coefficients().basis())
                .flatMap(FittedForm::variance),
            count);
  }

  private LimitAnswer answer(LimitQuestion question) {
    FailureRegion region = question.region();
    PointStatistics.Value probability = probability(question);
    List<double[]> failedNearby = failedNearby(question);
    LimitSummary.Verdict verdict =
        LimitAnswer.verdict(question.allowed(), probability.low(), probability.high());
    List<String> unreached = verdict == LimitSummary.Verdict.MET ? unreached(question) : List.of();
    boolean likelyCrash =
        failedNearby.stream()
            .anyMatch(
                point ->
                    Dense.norm(question.space().normal(point))
                        < NormalSpace.index(question.exploredLevel()));
    if (verdict == LimitSummary.Verdict.MET
        && (!unreached.isEmpty() || likelyCrash || !question.unmodelled().isEmpty())) {
      verdict = LimitSummary.Verdict.UNDECIDED;
    }
    Limit limit = question.limit();
    Spot worst =
        LimitAnswer.spot(
            fitted.geometry(),
            limit,
            question.state().worstEntry(question.space().scaled(region.typical())));
    NormalSpace space = question.space();
    Optional<UnmodelledMode> chief =
        question.unmodelled().stream()
            .findFirst()
            .filter(
                mode ->
                    region.probability().isBound()
                        || mode.probability() > region.probability().value());
    Map<String, Object> likeliest =
        chief
            .map(UnmodelledMode::point)
            .or(() -> LikeliestFailure.of(region, question.state(), space))
            .map(point -> byName(space.scaled(point)))
            .orElse(Map.of());
    return new LimitAnswer(
        new LimitSummary(
            limit.definition().name(),
            LimitAnswer.condition(limit),
            probability,
            verdict,
            worst,
            likeliest,
            study
                .inputs()
                .added(
                    chief
                        .map(mode -> mode.shares(space))
                        .orElseGet(() -> region.shares(question.state(), space))),
            LimitAnswer.curve(
                limit,
                question.state().excessInUnits(space.scaled(space.sample(CURVE_SAMPLES, 1, 0))))),
        failedNearby.stream().map(this::byName).toList(),
        unreached,
        question.unmodelled().stream().map(mode -> byName(space.scaled(mode.point()))).toList(),
        0);
  }

  private Map<String, Object> byName(double[] scaled) {
    return study.byName(
        IntStream.range(0, scaled.length)
            .mapToDouble(j -> study.parameters().get(j).unscale(scaled[j]))
            .toArray());
  }

  private PointStatistics.Value probability(LimitQuestion question) {
    FailureRegion region = question.region();
    FailureProbability found = question.withUnmodelled(region.probability());
    boolean extrapolated =
        question.unmodelled().isEmpty()
            && question.exploration().isExtrapolated(region, fitted.fit().allPoints());
    if (Double.isNaN(fitted.fit().error())) {
      return new PointStatistics.Value(
          found.value(), region.samplingError(), Double.NaN, Double.NaN, extrapolated);
    }
    if (study.method().pursuesLimits()) {
      found = question.bracketed();
      if (fitted.fit().stop() != FittedDesign.Stop.LIMITS) {
        // The budget ended first, so a mode may lie wherever the runs have not been.
        double high = found.high();
        Exploration explored = question.exploration();
        // Lifted coarse runs support the surrogate where it fails, but only fine ones rule out a
        // further mode.
        List<double[]> supporting =
            fitted.fit().lifting().isPresent() ? fitted.fit().points() : question.done();
        found =
            found.upTo(high + explored.unexploredProbability(supporting, question.exploredLevel()));
        found = question.isSharp() ? found : found.symmetric();
        found =
            found.upTo(
                high + explored.unexploredProbability(question.done(), question.exploredLevel()));
      }
      if (!question.unconfirmedTails().isEmpty()) {
        found = found.upTo(question.allowed());
      }
      // Doubt about further failure is none about that which runs have shown.
      found =
          new FailureProbability(
              found.value(), Math.max(found.low(), question.established()), found.high());
    }
    return new PointStatistics.Value(
        found.value(), region.samplingError(), found.low(), found.high(), extrapolated);
  }

  /** The runs must have been as far out as a failure of the allowed probability would lie. */
  private List<String> unreached(LimitQuestion question) {
    List<double[]> runs = fitted.fit().allPoints();
    SortedSet<Integer> parameters = new TreeSet<>();
    Arrays.stream(question.exploration().unreachedParameters(runs, question.allowed()))
        .forEach(parameters::add);
    if (parameters.isEmpty() && !question.exploration().covers(runs, question.allowed())) {
      return List.of("the directions in which several parameters are extreme together");
    }
    if (parameters.isEmpty()
        && (question.bracketed().high() > question.allowed()
            || !question.unconfirmedTails().isEmpty())) {
      return List.of("the direction of the likeliest failure");
    }
    return parameters.stream().map(study.names()::get).toList();
  }

  private List<double[]> failedNearby(LimitQuestion question) {
    if (question.failed().isEmpty()) {
      return List.of();
    }
    double[] typical =
        question
            .state()
            .excess(question.space().scaled(question.space().sample(SPREAD_SAMPLES, 1, 0)));
    double std = Responses.spread(Dense.transpose(new double[][] {typical}));
    List<LimitState.Excess> excess = question.state().withErrors(Dense.of(question.failed()));
    return IntStream.range(0, excess.size())
        .filter(k -> excess.get(k).upper() + NEAR * std > 0)
        .mapToObj(question.failed()::get)
        .toList();
  }
}
