package org.quantifield.surrogate.internal.coarse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.choice.ChosenForms;
import org.quantifield.surrogate.internal.choice.FormChoice;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.growth.Goal;
import org.quantifield.surrogate.internal.growth.ProposalRule;

/**
 * A design of fine and coarse runs that grows in rounds. Both models first run at a few points. If
 * the coarse runs predict the fine ones, many more are made and lifted to the fine model, and the
 * surrogate is fitted to all of them. If not, the fine model gets the rest of the budget. Failed
 * runs of either model are left out.
 */
public final class TwoModelDesign {
  // The coarse model gets a share of the budget once it makes an error 1.4 + 8 / n times smaller,
  // at n fine runs. Among few runs, much can happen by chance.
  private static final double PROMISING = 1.4;
  private static final double CHANCE = 8;
  // That error must be at least this share of the largest among the outputs.
  private static final double RELEVANT = 0.1;
  // Until then both models run in pairs, up to d + 4 within these bounds, as a difference that
  // is linear in d parameters shows only then.
  private static final int LEAST_PAIRS = 12;
  private static final int MOST_PAIRS = 20;
  private static final int PAIRS_IN_ROUND = 4;
  // The pairs end sooner if their coarse runs have cost so many fine ones.
  private static final double MOST_WASTE = 2;
  // Lifting needs so many runs of each model.
  private static final int LEAST_RUNS = 3;
  // With fewer fine runs than these, no error estimate is given; with fewer than the second, it
  // is too uncertain to stop on.
  private static final int LEAST_FOR_ESTIMATE = 6;
  private static final int LEAST_TO_STOP = 12;
  // An estimate ends the work only if the one before was within so many times the tolerance.
  private static final double CONFIRMED = 2;
  // A model that is dropped is outgrown if it has helped with so many different numbers of fine
  // runs.
  private static final int PROVEN = 3;

  /**
   * The end of the work.
   *
   * @param suggestions where further fine runs would help most, if the coarse model is in use
   */
  public record Outcome(
      FittedDesign design, CoarseUse use, Optional<IntFunction<List<double[]>>> suggestions) {}

  private final TwoModels models;
  private final Refinement refinement;
  private final Division division;
  private final RoundRule rule;
  private final LiftSearch liftSearch;
  private final FormChoice formChoice;
  private final List<Refinement.Step> history = new ArrayList<>();
  private final Set<Integer> helpedWith = new HashSet<>();
  private Round tried = new Round(List.of(), List.of());
  private Round done = tried;
  private List<LiftSearch.Choice> choices = List.of();
  private Optional<LiftedFit> fit = Optional.empty();
  // Whether the coarse model has had runs of its own, beyond those at the fine points.
  private boolean surveyed;

  /**
   * Starts nothing.
   *
   * @param refinement whose budget counts in fine runs
   * @param cost of a coarse run that is not recorded
   */
  public TwoModelDesign(
      TwoModels models, Supplier<Family.Search> newSearch, Refinement refinement, double cost) {
    this.models = models;
    this.refinement = refinement;
    surveyed = models.recordedCoarse().isPresent();
    division = new Division(surveyed ? 0 : cost, models.fine().dimension(), refinement.batch());
    rule = new RoundRule(models, division, refinement.seed());
    liftSearch = new LiftSearch(newSearch, models.fine().parallel());
    formChoice = new FormChoice(newSearch);
  }

  /**
   * Refines until the tolerance and any goal are met, or the budget is spent. Call it once. An
   * infinite tolerance is ignored.
   */
  public Outcome refine(Optional<Goal> goal) {
    Round round = rule.pilot(division.pilot(refinement.maxSolves()));
    boolean wasMet = false;
    for (int number = 1; ; number++) {
      boolean hasFine = !round.fine().isEmpty();
      // A stored round may hold points that a larger pilot has taken since.
      round = round.without(tried);
      Round taken = round.first(division.cut(round.counts(), left()));
      if (taken.tagged().isEmpty() && fit.isPresent()) {
        return finish(
            round.tagged().isEmpty() ? FittedDesign.Stop.EXHAUSTED : FittedDesign.Stop.MAX_SOLVES);
      }
      add(taken);
      boolean last =
          !taken.counts().equals(round.counts())
              || left() < (division.cost() > 0 ? division.cost() : 1);
      int next = number;
      if (tried.fine().size() >= models.fine().space().size()) {
        return withoutCoarse(CoarseUse.Role.OUTGROWN);
      }
      if (!isPromising()) {
        if (!last && hasFine && isPatient()) {
          round = models.round(next, () -> rule.pairs(tried, PAIRS_IN_ROUND));
          continue;
        } else if (!surveyed || !isHelping()) {
          return setAside();
        }
      }
      if (!surveyed && !last) {
        surveyed = true;
        round = models.round(next, () -> rule.survey(tried, goal));
        continue;
      }
      double before = lastError();
      if (!fit()) {
        return setAside();
      }
      boolean accurate =
          Double.isInfinite(refinement.tolerance())
              || done.fine().size() >= LEAST_TO_STOP
                  && lastError() <= refinement.tolerance()
                  && before <= CONFIRMED * refinement.tolerance();
      ProposalRule.State state = state(next);
      boolean met = goal.filter(aim -> aim.isMet(state)).isPresent();
      if (accurate && goal.isEmpty()) {
        return finish(FittedDesign.Stop.TOLERANCE);
      }
      // Runs that are stored cost nothing, so a goal takes them all before it is judged.
      if (accurate
          && met
          && wasMet
          && done.fine().size() >= LEAST_TO_STOP
          && (last || !models.isSimulated(next))) {
        return finish(FittedDesign.Stop.LIMITS);
      }
      wasMet = met;
      if (last || isFixed()) {
        return finish(FittedDesign.Stop.MAX_SOLVES);
      }
      round = models.round(next, () -> propose(state, goal.filter(aim -> accurate || !met)));
    }
  }

  private Round propose(ProposalRule.State state, Optional<Goal> goal) {
    return goal.map(aim -> rule.aimed(aim, state, tried))
        .filter(round -> !round.fine().isEmpty())
        .orElseGet(() -> rule.refining(fit.orElseThrow(), tried, failed(), state.round()));
  }

  private boolean isFixed() {
    return models.recordedFine().isPresent() && models.recordedCoarse().isPresent();
  }

  private double left() {
    return refinement.maxSolves() - division.costOf(tried.counts());
  }

  private Pairing pairing() {
    return Pairing.of(done.fine(), done.coarse());
  }

  private Round failed() {
    return tried.without(done);
  }

  /** Simulates a round, and chooses anew how to lift. */
  private void add(Round round) {
    done = done.plus(models.run(round));
    tried = tried.plus(round);
    choose();
  }

  private void choose() {
    models.fine().parallel().progress().begin("Comparing the two models", 0);
    choices =
        Math.min(done.fine().size(), done.coarse().size()) < LEAST_RUNS
            ? List.of()
            : liftSearch.choose(
                pairing(),
                models.fine().outputs(done.fine()),
                models.coarseOutputs(done.coarse()),
                fit.map(LiftedFit::innerForms).orElse(Map.of()));
    if (isPromising()) {
      helpedWith.add(done.fine().size());
    }
  }

  private boolean isHelping() {
    return gain() > LiftSearch.LEAST_GAIN;
  }

  private boolean isPromising() {
    return gain() > PROMISING + CHANCE / done.fine().size();
  }

  /** The largest factor by which the coarse runs lower an error that matters. */
  private double gain() {
    double worst = choices.stream().mapToDouble(LiftSearch.Choice::aloneError).max().orElse(0);
    return choices.stream()
        .filter(choice -> choice.aloneError() >= RELEVANT * worst)
        .mapToDouble(LiftSearch.Choice::gain)
        .max()
        .orElse(0);
  }

  /** Whether more pairs may still show that the coarse model helps. */
  private boolean isPatient() {
    int pairs = Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, division.dimension() + PAIRS_IN_ROUND));
    return models.recordedFine().isEmpty()
        && fit.isEmpty()
        && tried.fine().size() < Math.min(pairs, models.fine().space().size())
        && division.cost() * tried.coarse().size() < MOST_WASTE;
  }

  /** Returns whether the lifted runs determine a surrogate. */
  private boolean fit() {
    models.fine().parallel().progress().begin("Fitting the lifted runs", 0);
    fit =
        choices.isEmpty()
            ? Optional.empty()
            : LiftedFit.of(
                pairing(), choices, models.fine().outputs(done.fine()), formChoice, models.fine());
    fit.ifPresent(
        lifted -> {
          models.adopt(use(CoarseUse.Role.IN_USE, lifted.lifts()));
          history.add(
              new Refinement.Step(
                  (int) Math.round(division.costOf(tried.counts())), forms().worst().error()));
        });
    return fit.isPresent();
  }

  private ChosenForms forms() {
    ChosenForms forms = fit.orElseThrow().forms();
    return done.fine().size() >= LEAST_FOR_ESTIMATE
        ? forms
        : new ChosenForms(
            forms.groups().stream()
                .map(judged -> new ChosenForms.Judged(judged.group(), Optional.empty(), Double.NaN))
                .toList());
  }

  private double lastError() {
    return history.isEmpty() ? Double.NaN : history.get(history.size() - 1).error();
  }

  private ProposalRule.State state(int round) {
    ChosenForms forms = forms();
    return new ProposalRule.State(
        models.fine(),
        Optional.of(forms.worst().group().form()),
        forms.worst().residuals(),
        forms.forms(),
        tried.fine().size() + tried.coarse().size(),
        failed().fine(),
        refinement.seed(),
        round);
  }

  private CoarseUse use(CoarseUse.Role role, List<Lift> lifts) {
    return new CoarseUse(role, pairing(), failed().coarse().size(), lifts);
  }

  private Outcome finish(FittedDesign.Stop stop) {
    // The errors are combinations of the runs that hold only at the times for which they were
    // found.
    if (models.settle(done.fine())) {
      history.remove(history.size() - 1);
      choose();
      if (!fit()) {
        return setAside();
      }
    }
    LiftedFit last = fit.orElseThrow();
    return new Outcome(
        forms()
            .design(history, models.recordedFine().isPresent() ? FittedDesign.Stop.DESIGN : stop),
        use(CoarseUse.Role.IN_USE, last.lifts()),
        Optional.of(count -> rule.bestForFine(last, count, failed())));
  }

  private Outcome setAside() {
    return withoutCoarse(
        helpedWith.size() >= PROVEN ? CoarseUse.Role.OUTGROWN : CoarseUse.Role.SET_ASIDE);
  }

  private Outcome withoutCoarse(CoarseUse.Role role) {
    CoarseUse use = use(role, List.of());
    models.adopt(use);
    int budget =
        tried.fine().size()
            + division.cut(new Division.Counts(refinement.maxSolves(), 0), left()).fine();
    return new Outcome(models.withoutCoarse(tried.fine(), budget), use, Optional.empty());
  }
}
