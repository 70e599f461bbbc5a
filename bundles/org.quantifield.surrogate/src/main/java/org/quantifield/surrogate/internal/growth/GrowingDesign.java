package org.quantifield.surrogate.internal.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.RunLookup;
import org.quantifield.surrogate.internal.family.Validation;

/**
 * A design that grows from the star in batches. After each batch every family is fitted, and the
 * form with the least leave-one-out error goes on. Each batch is predicted before it is fitted,
 * which checks the error estimate; a star alone never ends the work. Failed runs are left out.
 */
public final class GrowingDesign {
  // A batch adds a fifth to the runs so far.
  private static final int BATCH_SHARE = 5;
  // Towards a goal it adds a tenth, since each batch changes where the next should go.
  private static final int GOAL_BATCH_SHARE = 10;
  // A goal has its own checks, and may end the work with so many runs beyond the star.
  private static final int MIN_FOR_GOAL = 20;
  // With fewer runs beyond the star, the error estimate is too uncertain to stop on.
  private static final int MIN_TO_STOP = 30;
  // With fewer still, it can be ten times too small, so none is given.
  private static final int MIN_FOR_ESTIMATE = 12;
  // Stopping at the first estimate within the tolerance would favour lucky ones, so the estimate
  // before must have been within so many times the tolerance.
  private static final double CONFIRMED = 1.5;
  // The true error is taken to fall no faster than this power of the number of runs. An estimate
  // that has fallen faster since the last observed error cannot end the work.
  private static final double FASTEST_RATE = 3;

  private final Experiment experiment;
  private final DesignSpace space;
  private final List<Family> families;
  private final List<Family.Search> searches;
  private final Refinement refinement;
  private final ProposalRule rule;
  private final double[][] samples;
  private final double[][] spreadPoints;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> failed = new ArrayList<>();
  private final List<Refinement.Step> history = new ArrayList<>();
  private final ErrorCalibration calibration = new ErrorCalibration();
  private Optional<FittedForm> form = Optional.empty();
  private Optional<Validation> validation = Optional.empty();
  // The last batch's observed error over the expected one.
  private double lastRatio = Validation.MAX_RATIO;
  // The factor on leave-one-out that gives the estimate.
  private double correction = 1;
  // A further factor that applies only to the decision to stop.
  private double stopMargin = 1;

  /** Starts nothing. There is at least one family. */
  public GrowingDesign(
      Experiment experiment, List<Family> families, Refinement refinement, ProposalRule rule) {
    this.experiment = experiment;
    space = experiment.space();
    this.families = families;
    this.refinement = refinement;
    this.rule = rule;
    searches = families.stream().map(family -> family.search(experiment.parallel())).toList();
    samples = Validation.samples(experiment.distributions());
    spreadPoints = Responses.spreadPoints(experiment.distributions());
  }

  /** Refines until the tolerance or the budget is reached. Call this or the other once. */
  public FittedDesign refine() {
    return refine(Optional.empty());
  }

  /**
   * The same until a goal is met too, after two batches in a row. An infinite tolerance is ignored.
   */
  public FittedDesign refine(Goal goal) {
    return refine(Optional.of(goal));
  }

  private FittedDesign refine(Optional<Goal> goal) {
    List<double[]> batch = space.star();
    ProposalRule.State state = state(0);
    for (int round = 1; ; round++) {
      double before = lastError();
      double error = add(batch);
      history.add(new Refinement.Step(solves(), error));
      if (solves() >= space.size()) {
        return failed.isEmpty()
            ? RunLookup.design(points, history)
            : finish(FittedDesign.Stop.EXHAUSTED);
      }
      ProposalRule.State previous = state;
      ProposalRule.State current = state(round);
      state = current;
      boolean accurate =
          Double.isInfinite(refinement.tolerance())
              || isTrusted()
                  && error * stopMargin <= refinement.tolerance()
                  && before <= CONFIRMED * refinement.tolerance();
      int left = refinement.maxSolves() - solves();
      if (accurate && goal.isEmpty()) {
        return finish(FittedDesign.Stop.TOLERANCE);
      }
      // Runs that are stored cost nothing, so a goal takes them all before it is judged.
      boolean judged =
          accurate && beyondStar() >= MIN_FOR_GOAL && (left <= 0 || !experiment.isSimulated(round));
      if (judged && goal.filter(aim -> aim.isMet(current) && aim.isMet(previous)).isPresent()) {
        return finish(FittedDesign.Stop.LIMITS);
      }
      if (left <= 0) {
        return finish(FittedDesign.Stop.MAX_SOLVES);
      }
      batch =
          experiment.batch(
              round, () -> propose(current, goal.filter(aim -> accurate || !aim.isMet(current))));
      batch = batch.subList(0, Math.min(left, batch.size()));
    }
  }

  private ProposalRule.State state(int round) {
    return new ProposalRule.State(
        experiment, form, residuals(), solves(), List.copyOf(failed), refinement.seed(), round);
  }

  /** What the goal does not need of a batch goes to the rule. */
  private List<double[]> propose(ProposalRule.State state, Optional<Goal> goal) {
    int size = refinement.nextBatch(solves(), goal.isPresent() ? GOAL_BATCH_SHARE : BATCH_SHARE);
    int wanted =
        goal.isPresent() && refinement.batch() == 0
            ? Math.max(size, MIN_FOR_ESTIMATE - beyondStar())
            : size;
    List<double[]> batch = new ArrayList<>();
    for (double[] point : goal.map(aim -> aim.propose(state, wanted)).orElse(List.of())) {
      // Proposals coincide where a distribution has ties.
      if (Stream.of(points, failed, batch).allMatch(known -> Star.isNew(point, known))) {
        batch.add(point);
      }
    }
    if (batch.size() < wanted) {
      batch.addAll(rule.propose(state, wanted - batch.size()));
    }
    return space.batch(
        batch,
        Stream.concat(points.stream(), failed.stream()).toList(),
        wanted,
        Sampler.stream(refinement.seed(), state.round()));
  }

  private FittedDesign finish(FittedDesign.Stop stop) {
    if (points.isEmpty()) {
      experiment.require(failed);
    }
    FittedForm last = form.orElseThrow(() -> families.get(0).undetermined(points));
    return new FittedDesign(last, List.of(), residuals(), last.choices(), history, stop);
  }

  private double lastError() {
    return history.isEmpty() ? Double.NaN : history.get(history.size() - 1).error();
  }

  private int solves() {
    return points.size() + failed.size();
  }

  /** Enough runs lie off the axes, and the last of them did not contradict the estimate. */
  private boolean isTrusted() {
    return beyondStar() >= MIN_TO_STOP && lastRatio < Validation.MAX_RATIO;
  }

  private int beyondStar() {
    return points.size() - space.starSize();
  }

  /** Simulates a batch, fits anew, and returns the estimated error, or NaN. */
  private double add(List<double[]> batch) {
    List<double[]> fresh = experiment.run(batch);
    batch.stream().filter(point -> !fresh.contains(point)).forEach(failed::add);
    if (fresh.isEmpty()) {
      return lastError();
    }
    points.addAll(fresh);
    Responses responses = experiment.responses(points);
    double[][] values = responses.joined();
    double least = validation.map(before -> check(before, fresh, values)).orElse(0.0);
    form =
        searches.stream()
            .flatMap(search -> search.fit(points, responses).stream())
            .min(Comparator.comparingDouble(candidate -> leaveOneOutError(candidate, values)));
    validation = form.flatMap(best -> Validation.of(best, samples));
    double claimed = validation.map(current -> current.residuals().norm(values)).orElse(0.0);
    correction = calibration.correction(claimed, beyondStar(), experiment.dimension());
    stopMargin = claimed > 0 ? Math.max(1, least / (claimed * correction)) : 1;
    return residuals()
        .map(
            residuals ->
                responses.error(form.orElseThrow(), residuals, spreadPoints, experiment.parallel()))
        .orElse(Double.NaN);
  }

  private static double leaveOneOutError(FittedForm form, double[][] values) {
    return form.leaveOneOut().map(residuals -> residuals.norm(values)).orElse(Double.MAX_VALUE);
  }

  /** Holds the last surrogate against the new runs; returns the least error now believable. */
  private double check(Validation before, List<double[]> fresh, double[][] values) {
    Validation.Check check = before.check(fresh, values);
    lastRatio = check.ratio();
    // A star misses all interactions, which says nothing about later estimates.
    if (!Star.isOneAtATime(before.form().points())) {
      calibration.add(check, beyondStar() - fresh.size(), fresh.size());
    }
    int earlier = points.size() - fresh.size();
    return check.observed() * Math.pow((double) earlier / points.size(), FASTEST_RATE);
  }

  private Optional<Residuals> residuals() {
    return validation
        .filter(current -> beyondStar() >= MIN_FOR_ESTIMATE)
        .map(current -> current.residuals().times(correction));
  }
}
