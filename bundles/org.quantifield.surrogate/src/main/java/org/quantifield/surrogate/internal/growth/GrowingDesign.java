package org.quantifield.surrogate.internal.growth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.choice.ChosenForms;
import org.quantifield.surrogate.internal.choice.FormChoice;
import org.quantifield.surrogate.internal.choice.FormGroup;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.RunLookup;
import org.quantifield.surrogate.internal.family.Validation;

/**
 * A design that grows from the star in batches. After each batch every family is fitted to each
 * output, and the form with the least leave-one-out error goes on. The output with the largest
 * error decides where the next batch lies. A star alone never ends the work. Failed runs are left
 * out.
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

  private final Experiment experiment;
  private final DesignSpace space;
  private final List<Family> families;
  private final FormChoice choice;
  private final Refinement refinement;
  private final ProposalRule rule;
  private final double[][] samples;
  private final double[][] spreadPoints;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> failed = new ArrayList<>();
  private final List<Refinement.Step> history = new ArrayList<>();
  private final Map<Integer, ErrorEstimate> estimates = new HashMap<>();
  private Optional<ChosenForms> forms = Optional.empty();
  // So many runs, the first, tell nothing of the error.
  private int starSize;
  // Without a star, a form can fit few scattered runs by chance, unseen by leave-one-out.
  private boolean resumed;

  /** Starts nothing. There is at least one family. */
  public GrowingDesign(
      Experiment experiment, List<Family> families, Refinement refinement, ProposalRule rule) {
    this.experiment = experiment;
    space = experiment.space();
    this.families = families;
    this.refinement = refinement;
    this.rule = rule;
    choice = new FormChoice(() -> Family.contest(families, experiment.parallel()));
    starSize = space.starSize();
    samples = Validation.samples(experiment.distributions());
    spreadPoints = Responses.spreadPoints(experiment.distributions());
  }

  /** Refines until the tolerance or the budget is reached. Call this or the other once. */
  public FittedDesign refine() {
    return refine(space.star(), Optional.empty());
  }

  /**
   * The same until a goal is met too, after two batches in a row. An infinite tolerance is ignored.
   */
  public FittedDesign refine(Goal goal) {
    return refine(space.star(), Optional.of(goal));
  }

  /**
   * Either of them from some scattered runs in place of the star. Of those, as many as a plane
   * needs count as the star.
   */
  public FittedDesign resume(List<double[]> start, Optional<Goal> goal) {
    resumed = true;
    starSize = Math.min(start.size(), space.dimension() + 1);
    // The last runs come as a batch of their own, so that they check the error estimate.
    int first = start.size() - refinement.nextBatch(start.size(), BATCH_SHARE);
    if (first <= starSize) {
      return refine(start, goal);
    }
    add(start.subList(0, first));
    return refine(start.subList(first, start.size()), goal);
  }

  private FittedDesign refine(List<double[]> start, Optional<Goal> goal) {
    List<double[]> batch = start;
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
              || isWithinTolerance() && before <= CONFIRMED * refinement.tolerance();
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
        experiment,
        forms.map(chosen -> chosen.worst().group().form()),
        forms.flatMap(chosen -> chosen.worst().residuals()),
        forms.map(ChosenForms::forms).orElse(Map.of()),
        solves(),
        List.copyOf(failed),
        refinement.seed(),
        round);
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
    return forms.orElseThrow(() -> families.get(0).undetermined(points)).design(history, stop);
  }

  private double lastError() {
    return history.isEmpty() ? Double.NaN : history.get(history.size() - 1).error();
  }

  private int solves() {
    return points.size() + failed.size();
  }

  /**
   * Enough runs lie off the axes, and they confirm that each form's error is within the tolerance.
   */
  private boolean isWithinTolerance() {
    return beyondStar() >= MIN_TO_STOP
        && forms
            .filter(
                chosen ->
                    chosen.groups().stream()
                        .allMatch(
                            judged ->
                                estimate(judged.group())
                                    .confirms(judged.error(), refinement.tolerance())))
            .isPresent();
  }

  private ErrorEstimate estimate(FormGroup group) {
    return estimates.computeIfAbsent(group.id(), id -> new ErrorEstimate(starSize, resumed));
  }

  private int beyondStar() {
    return points.size() - starSize;
  }

  /** Simulates a batch, fits anew, and returns the estimated error, or NaN. */
  private double add(List<double[]> batch) {
    List<double[]> fresh = experiment.run(batch);
    batch.stream().filter(point -> !fresh.contains(point)).forEach(failed::add);
    if (fresh.isEmpty()) {
      return lastError();
    }
    points.addAll(fresh);
    List<Response> outputs = Response.of(experiment, points);
    List<FormGroup> groups = choice.choose(List.copyOf(points), outputs);
    estimates.keySet().retainAll(groups.stream().map(FormGroup::id).toList());
    List<ChosenForms.Judged> judged = new ArrayList<>();
    for (FormGroup group : groups) {
      estimate(group).update(group, outputs, samples);
      judged.add(
          ChosenForms.Judged.of(
              group,
              estimate(group).residuals().filter(known -> beyondStar() >= MIN_FOR_ESTIMATE),
              outputs,
              spreadPoints));
    }
    forms = judged.isEmpty() ? Optional.empty() : Optional.of(new ChosenForms(judged));
    return forms.map(chosen -> chosen.worst().error()).orElse(Double.NaN);
  }
}
