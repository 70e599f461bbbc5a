package org.quantifield.study.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.study.internal.method.Families;
import org.quantifield.study.internal.method.FittingMethod;
import org.quantifield.study.internal.runs.CoarseRuns;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.coarse.CoarseUse;
import org.quantifield.surrogate.internal.coarse.Division;
import org.quantifield.surrogate.internal.coarse.Round;
import org.quantifield.surrogate.internal.coarse.TwoModelDesign;
import org.quantifield.surrogate.internal.coarse.TwoModels;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.growth.Goal;

/** The runs of a study with a coarse model, as the design of both sees them. */
final class CoarseExperiment implements TwoModels {
  private final RunSet runs;
  private final CoarseRuns coarse;
  private final Experiment fine;
  private final DesignStore rounds;
  private final FittingMethod method;
  private final Supplier<Optional<Goal>> limits;

  /**
   * @param limits makes what the method aims at, if it pursues the limits
   */
  CoarseExperiment(
      RunSet runs, Experiment fine, DesignStore rounds, Supplier<Optional<Goal>> limits) {
    this.runs = runs;
    this.fine = fine;
    this.rounds = rounds;
    this.limits = limits;
    coarse = runs.coarse().orElseThrow();
    method = Fitter.method(runs.study());
  }

  /** Makes the runs of both models within a budget, and fits them. */
  TwoModelDesign.Outcome build(int budget) {
    return new TwoModelDesign(
            this,
            () ->
                Family.contest(
                    Families.automatic(fine, method.common().setting()), runs.parallel()),
            method.refinement(budget),
            runs.study().coarse().orElseThrow().cost())
        .refine(limits.get());
  }

  @Override
  public Experiment fine() {
    return fine;
  }

  @Override
  public Optional<List<double[]>> recordedFine() {
    return method.canAddRuns()
        ? Optional.empty()
        : Optional.of(method.design(fine.distributions()));
  }

  @Override
  public Optional<List<double[]>> recordedCoarse() {
    return coarse.recordedPoints();
  }

  /** The coarse runs come first, so that a fault in their set-up costs no fine one. */
  @Override
  public Round run(Round round) {
    List<double[]> done;
    try {
      done = coarse.run(round.coarse());
    } catch (RunsPendingException ofCoarse) {
      // The fine runs are prepared too, so that a queue is waited for only once.
      try {
        fine.run(round.fine());
      } catch (RunsPendingException ofFine) {
        throw new RunsPendingException(ofFine.getMessage() + "\n" + ofCoarse.getMessage());
      }
      throw ofCoarse;
    }
    return new Round(fine.run(round.fine()), done);
  }

  @Override
  public List<CoarseOutput> coarseOutputs(List<double[]> points) {
    return runs.outputs().stream().map(output -> coarse.output(points, output)).toList();
  }

  @Override
  public Round round(int number, Supplier<Round> proposal) {
    return Round.ofTagged(rounds.batch(number, () -> proposal.get().tagged()));
  }

  @Override
  public boolean isSimulated(int number) {
    List<double[][]> stored = rounds.batches();
    return number <= stored.size()
        && runs.missing(Round.ofTagged(List.of(stored.get(number - 1))))
            .equals(Division.Counts.NONE);
  }

  @Override
  public boolean settle(List<double[]> points) {
    List<Output> before = runs.outputs();
    runs.settleTimes(points);
    return !before.equals(runs.outputs());
  }

  @Override
  public void adopt(CoarseUse use) {
    runs.adopt(use);
  }

  @Override
  public FittedDesign withoutCoarse(List<double[]> start, int budget) {
    return method.resume(fine, start, budget, limits.get());
  }
}
