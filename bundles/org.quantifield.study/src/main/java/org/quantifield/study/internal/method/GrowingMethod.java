package org.quantifield.study.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.quantifield.collocation.internal.AdaptiveCollocation;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.metamodel.internal.search.Metamodel;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.growth.Goal;
import org.quantifield.surrogate.internal.growth.GrowingDesign;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/** The methods {@code auto} and {@code adaptive}, which refine until a tolerance or a budget. */
record GrowingMethod(
    Method.Common common, double aimedError, OptionalInt maxSolves, boolean pursuesLimits)
    implements FittingMethod {
  static Method read(String name, Setting given, boolean pursuesLimits) {
    Common common = Methods.common(name, given, false);
    Setting setting = common.setting();
    Methods.refinement(setting, 0, 0); // Checks its keys before anything runs.
    Setting budget = setting.get("maxSolves");
    return new GrowingMethod(
        common,
        pursuesLimits && !setting.get("tolerance").isPresent()
            ? Double.POSITIVE_INFINITY
            : Methods.tolerance(setting),
        budget.isPresent()
            ? OptionalInt.of(budget.asInt(3, Metamodel.MAX_RUNS))
            : OptionalInt.empty(),
        pursuesLimits);
  }

  @Override
  public List<double[]> design(List<Distribution> distributions) {
    return new DesignSpace(distributions).star();
  }

  @Override
  public OptionalInt budget(int dimension) {
    return OptionalInt.of(maxSolves.orElse(Math.max(250, 4 * dimension)));
  }

  @Override
  public OptionalDouble tolerance() {
    return Double.isInfinite(aimedError) ? OptionalDouble.empty() : OptionalDouble.of(aimedError);
  }

  @Override
  public boolean isProcessMean() {
    return common.name().equals("auto");
  }

  @Override
  public boolean isUnconfirmedExact(double error, int checks) {
    return common.name().equals("adaptive")
        && checks < AdaptiveCollocation.EXACT_CHECKS
        && AdaptiveCollocation.seemsExact(error, aimedError);
  }

  @Override
  public String describe() {
    return "the star, refined until " + aim();
  }

  @Override
  public String aim() {
    String accurate = "the estimated error is at most " + Numbers.exact(aimedError);
    return !pursuesLimits
        ? accurate
        : "the probability of each limit is known"
            + (Double.isInfinite(aimedError) ? "" : " and " + accurate);
  }

  @Override
  public Refinement refinement(int budget) {
    return Methods.refinement(common.setting(), aimedError, budget);
  }

  private GrowingDesign growing(Experiment experiment, int budget) {
    return new GrowingDesign(
        experiment,
        Families.automatic(experiment, common.setting()),
        refinement(budget),
        new VarianceReduction());
  }

  @Override
  public FittedDesign build(Experiment experiment, int budget) {
    return common.name().equals("adaptive")
        ? AdaptiveCollocation.refine(experiment, refinement(budget))
        : growing(experiment, budget).refine();
  }

  @Override
  public FittedDesign build(Experiment experiment, int budget, Goal limits) {
    return growing(experiment, budget).refine(limits);
  }

  @Override
  public FittedDesign resume(
      Experiment experiment, List<double[]> start, int budget, Optional<Goal> limits) {
    return growing(experiment, budget).resume(start, limits);
  }
}
