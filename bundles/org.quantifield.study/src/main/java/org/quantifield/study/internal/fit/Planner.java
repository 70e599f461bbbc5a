package org.quantifield.study.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.GlobalHessian;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.Method;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.DesignSpace;

/** Counts the simulations of a study without starting any. */
public final class Planner {
  // The design never varies dropped parameters together, so this many further runs check it.
  private static final int CHECKS_WHEN_REDUCED = 12;
  // The number of samples to simulate, where a study without a surrogate names none.
  private static final int SIMULATED_SAMPLES = 1024;

  private static final long VALIDATION_SEED = 0x76616c6964L;

  private final Study study;
  private final Method method;
  private final int dimension;

  /** For one study. */
  public Planner(Study study) {
    this.study = study;
    method = study.method();
    dimension = study.parameters().size();
  }

  /**
   * The runs that check a surrogate in all parameters. A growing design sees only the kept ones.
   */
  List<double[]> validation(Reduction reduction) {
    boolean needed = method.budget(dimension).isPresent() && reduction.dropsAny();
    int count = method.common().validation().orElse(needed ? CHECKS_WHEN_REDUCED : 0);
    return count == 0
        ? List.of()
        : List.of(
            new JointDistribution(study.designDistributions())
                .sample(Sampler.SOBOL, count, VALIDATION_SEED));
  }

  /** The part of the budget that is left for the design in the kept parameters. */
  int budget(Reduction reduction) {
    if (study.coarse().isPresent()) {
      return new CoarsePlanner(study, study.coarse().get()).budget(validation(reduction).size());
    }
    int least = space(reduction).starSize();
    int others = study.space().starSize() - least + validation(reduction).size();
    int budget = method.budget(dimension).orElse(least + others + method.furtherRuns()) - others;
    if (budget < least) {
      throw method
          .common()
          .setting()
          .get("maxSolves")
          .error(
              "screening "
                  + dimension
                  + " parameters"
                  + (validation(reduction).isEmpty() ? "" : " and validating")
                  + " takes "
                  + (least + others)
                  + " runs",
              "Allow at least that many.");
    }
    return budget;
  }

  private DesignSpace space(Reduction reduction) {
    return new DesignSpace(reduction.restrict(study.designDistributions()));
  }

  /** The scaled samples of a scenario, where each is simulated. */
  public List<double[]> samples(Scenario scenario) {
    Sampling sampling =
        study.statistics().sampling(study.statistics().samples().orElse(SIMULATED_SAMPLES));
    return List.of(sampling.points(scenario.joint(), Parallel.SERIAL));
  }

  /** The reduction to plan with before screening: it keeps the first parameters. */
  public Reduction guess() {
    return study.screening().keeping(IntStream.range(0, dimension));
  }

  /** Refuses a study with nothing uncertain. */
  public void requireParameters() {
    if (dimension == 0) {
      throw study
          .settings()
          .get("parameters")
          .error("the study has nothing uncertain", "Add a parameter, or use the command solve.");
    }
  }

  /** Refuses a design that is over a limit, as far as that can be told before screening. */
  public void validate() {
    requireParameters();
    if (method.fitting().isEmpty() && study.screening().reduces()) {
      throw study
          .settings()
          .get("screening")
          .error(
              "the method sampling always varies all parameters",
              "Remove keep and threshold, with --set screening={}.");
    }
    Reduction least =
        study.screening().threshold() > 0 ? study.screening().keeping(IntStream.of(0)) : guess();
    budget(least);
    design(least);
  }

  /** The points that the method is certain to simulate. Two models have a design of their own. */
  List<double[]> design(Reduction reduction) {
    if (study.coarse().isPresent()) {
      return List.of();
    }
    return method.design(reduction.restrict(study.designDistributions())).stream()
        .map(point -> reduction.lift(point))
        .toList();
  }

  /** Every point that is known before any result is. */
  public List<double[]> certain(Reduction reduction) {
    List<double[]> points = new ArrayList<>(design(reduction));
    points.addAll(unreduced());
    points.addAll(validation(reduction));
    return points;
  }

  /** The points that do not depend on which parameters are kept. */
  private List<double[]> unreduced() {
    List<double[]> points = new ArrayList<>();
    if (study.screening().needsStar()) {
      points.addAll(study.space().star());
    }
    if (study.screening().fullHessian()) {
      points.addAll(GlobalHessian.points(study.space()));
    }
    if (method.fitting().isEmpty()) {
      study.scenarios().forEach(scenario -> points.addAll(samples(scenario)));
    }
    return points;
  }

  /** The count, given the reduction if it is known. */
  public Plan plan(RunSet runs, Optional<Reduction> known) {
    if (study.coarse().isPresent()) {
      return new CoarsePlanner(study, study.coarse().get()).plan(runs, validation(guess()));
    }
    FitStore store = new FitStore(runs);
    Reduction reduction = known.orElse(guess());
    List<double[]> certain = unreduced();
    Optional<Fit> fit = store.load().filter(Fit::isComplete);
    int open = 0;
    if (fit.isPresent()) {
      certain.addAll(fit.get().allPoints());
    } else {
      List<double[]> design = designOrNone(reduction, known.isPresent());
      certain.addAll(design);
      certain.addAll(validation(reduction));
      if (method.budget(dimension).isPresent() || method.furtherRuns() > 0) {
        open = (int) Math.min(budget(reduction), space(reduction).size()) - design.size();
        List<double[]> proposed =
            store.design(reduction).batches().stream()
                .flatMap(Arrays::stream)
                .limit(open)
                .map(point -> reduction.lift(point))
                .toList();
        open -= proposed.size() - runs.missing(proposed);
      }
    }
    boolean alike =
        new HashSet<>(study.designDistributions()).size() == 1
            && study.screening().threshold() == 0;
    boolean exact =
        (known.isPresent() || alike) && (open == 0 || method.budget(dimension).isEmpty());
    return new Plan(
        runs.missing(certain) + open,
        exact,
        method.budget(dimension).isPresent(),
        method.describe(),
        Optional.empty());
  }

  /** With a threshold the grid on all parameters may be over the limit, and the real one not. */
  private List<double[]> designOrNone(Reduction reduction, boolean known) {
    try {
      return design(reduction);
    } catch (InputException e) {
      if (known) {
        throw e;
      }
      return List.of();
    }
  }
}
