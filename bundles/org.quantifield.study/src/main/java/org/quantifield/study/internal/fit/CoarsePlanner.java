package org.quantifield.study.internal.fit;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.metamodel.internal.search.Metamodel;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.study.internal.input.CoarseModel;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.coarse.CoarseUse;
import org.quantifield.surrogate.internal.coarse.Division;
import org.quantifield.surrogate.internal.coarse.Round;

/** Counts the simulations of a study with a coarse model, without starting any. */
record CoarsePlanner(Study study, CoarseModel model) {
  private Division division() {
    return new Division(
        model.simulator() instanceof RecordedSimulator ? 0 : model.cost(),
        study.parameters().size(),
        Fitter.method(study).refinement(0).batch());
  }

  /**
   * The budget of the design, in fine runs. Recorded fine runs are added to it, so that {@code
   * maxSolves} bounds what is still to be simulated.
   *
   * @param checks the number of fine runs that validate the surrogate
   */
  int budget(int checks) {
    Setting given = study.method().common().setting().get("maxSolves");
    if (study.simulator() instanceof RecordedSimulator table) {
      int count = table.points().size();
      int usual = (int) Math.ceil(division().cost() * division().coarseFor(count));
      return count
          + Math.max(
              (int) Math.ceil(division().cost() * count),
              given.asInt(1, Metamodel.MAX_RUNS, usual));
    }
    int budget = study.method().budget(study.parameters().size()).orElseThrow() - checks;
    if (budget < Division.LEAST_BUDGET) {
      throw given.error(
          "two models"
              + (checks > 0 ? " and the validation" : "")
              + " need a budget of "
              + (Division.LEAST_BUDGET + checks)
              + " fine runs",
          "Allow at least that many.");
    }
    return budget;
  }

  Plan plan(RunSet runs, List<double[]> checks) {
    FitStore store = new FitStore(runs);
    Optional<Fit> fit = store.load().filter(Fit::isComplete);
    if (fit.isPresent()) {
      CoarseUse use = fit.get().coarse().orElseThrow();
      Division.Counts used =
          new Division.Counts(fit.get().allPoints().size(), use.pairing().coarse().size());
      return plan(
          runs.missing(new Round(fit.get().allPoints(), use.pairing().coarse())),
          true,
          counts(used) + (use.role() == CoarseUse.Role.IN_USE ? "" : ", which are set aside"));
    }
    Division.Counts all =
        expected(budget(checks.size())).plus(new Division.Counts(checks.size(), 0));
    Division.Counts open =
        new Division.Counts(
            Math.max(0, all.fine() - stored(runs.campaign())),
            Math.max(0, all.coarse() - stored(runs.coarse().orElseThrow().campaign())));
    boolean fixed = !study.method().canAddRuns() && model.simulator() instanceof RecordedSimulator;
    boolean spendsAll =
        !study.method().canAddRuns()
            || !study.method().pursuesLimits() && !study.method().common().asksForTolerance();
    return plan(
        open,
        fixed,
        (fixed ? "" : spendsAll ? "about " : "up to about ")
            + counts(all)
            + (spendsAll ? "" : ", until " + study.method().aim()));
  }

  private Plan plan(Division.Counts open, boolean exact, String design) {
    return new Plan(
        open.fine(),
        exact,
        false,
        design,
        Optional.of(new Plan.Coarse(open.coarse(), model.cost())));
  }

  /** The runs of each model, if the coarse one helps. */
  private Division.Counts expected(int budget) {
    Division.Counts counts =
        study.simulator() instanceof RecordedSimulator table
            ? division().plan(table.points().size(), budget)
            : division().plan(budget);
    return model.simulator() instanceof RecordedSimulator table
        ? new Division.Counts(counts.fine(), table.points().size())
        : counts;
  }

  private static int stored(Campaign campaign) {
    return (int)
        campaign.glance().stream().filter(run -> run.state() == RunStatus.State.DONE).count();
  }

  private String counts(Division.Counts counts) {
    return Numbers.count(counts.fine())
        + " fine runs and "
        + Numbers.count(counts.coarse())
        + " coarse ones"
        + (model.cost() > 0 ? " at a cost of " + Numbers.rounded(model.cost(), 2) + " each" : "");
  }
}
