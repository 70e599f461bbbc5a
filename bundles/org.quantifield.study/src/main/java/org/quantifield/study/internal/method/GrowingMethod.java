package org.quantifield.study.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.quantifield.collocation.internal.AdaptiveCollocation;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.metamodel.internal.Metamodel;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.growth.GrowingDesign;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/** The methods {@code auto} and {@code adaptive}, which refine until a tolerance or a budget. */
record GrowingMethod(Method.Common common, double goal, OptionalInt maxSolves)
    implements FittingMethod {
  static Method read(String name, Setting given) {
    Common common = Methods.common(name, given, false);
    Setting setting = common.setting();
    Methods.refinement(setting, 0, 0); // Checks its keys before anything runs.
    Setting budget = setting.get("maxSolves");
    return new GrowingMethod(
        common,
        Methods.tolerance(setting),
        budget.isPresent()
            ? OptionalInt.of(budget.asInt(3, Metamodel.MAX_RUNS))
            : OptionalInt.empty());
  }

  @Override
  public List<double[]> design(List<Distribution> distributions) {
    return Star.points(distributions.size());
  }

  @Override
  public OptionalInt budget(int dimension) {
    return OptionalInt.of(maxSolves.orElse(Math.max(250, 4 * dimension)));
  }

  @Override
  public OptionalDouble tolerance() {
    return OptionalDouble.of(goal);
  }

  @Override
  public boolean isProcessMean() {
    return common.name().equals("auto");
  }

  @Override
  public boolean isUnconfirmedExact(double error, int checks) {
    return common.name().equals("adaptive")
        && checks < AdaptiveCollocation.EXACT_CHECKS
        && AdaptiveCollocation.seemsExact(error, goal);
  }

  @Override
  public String describe() {
    return "the star, refined until the estimated error is at most " + Numbers.exact(goal);
  }

  @Override
  public FittedDesign build(Experiment experiment, int budget) {
    Refinement refinement = Methods.refinement(common.setting(), goal, budget);
    return common.name().equals("adaptive")
        ? AdaptiveCollocation.refine(experiment, refinement)
        : new GrowingDesign(experiment, Families.automatic(), refinement, new VarianceReduction())
            .refine();
  }
}
