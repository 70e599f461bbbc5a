package org.quantifield.study.internal.method;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.collocation.internal.Grid;
import org.quantifield.collocation.internal.Growth;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.ExtensionChoice;
import org.quantifield.distributions.Distribution;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.family.RunLookup;

/** The method {@code collocation}: a fixed sparse or tensor grid. */
record CollocationMethod(
    Method.Common common, String ruleId, QuadratureRule rule, int[] sizes, boolean tensor)
    implements FittingMethod {

  static Method read(Setting given) {
    Common common = Methods.common("collocation", given, false);
    Setting setting = common.setting();
    ExtensionChoice<QuadratureRule> choice =
        ExtensionChoice.of(Growth.RULES, setting.get("rule"), "gauss");
    QuadratureRule rule = choice.extension().create().configure(choice.settings());
    Growth growth = setting.get("growth").asChoice(Growth.RULE);
    Setting grid = setting.get("grid");
    return new CollocationMethod(
        common,
        choice.text(),
        rule,
        growth.sizes(rule, setting.get("level").asInt(0, 30, 1)),
        grid.isPresent() && grid.asChoice(List.of("sparse", "smolyak", "tensor")).equals("tensor"));
  }

  private Grid grid(List<Distribution> distributions) {
    try {
      return tensor
          ? Grid.tensor(rule, sizes, distributions)
          : Grid.sparse(rule, sizes, distributions);
    } catch (DesignException e) {
      throw e.at(common.setting().get("level"));
    }
  }

  @Override
  public List<double[]> design(List<Distribution> distributions) {
    return grid(distributions).points();
  }

  @Override
  public boolean followsFirstScenario() {
    return true;
  }

  @Override
  public String describe() {
    String counts =
        Arrays.stream(sizes).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    return "a %s %s grid of level %d (%s nodes by level)"
        .formatted(tensor ? "tensor" : "sparse", ruleId, sizes.length - 1, counts);
  }

  @Override
  public FittedDesign build(Experiment experiment, int budget) {
    Grid grid = grid(experiment.distributions());
    experiment.require(grid.points());
    if (experiment.space().isCoveredBy(grid.points())) {
      return RunLookup.design(grid.points(), List.of());
    }
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("rule", ruleId);
    choices.put("level", String.valueOf(sizes.length - 1));
    choices.put("grid", tensor ? "tensor" : "sparse");
    return FittedDesign.fixed(grid, Optional.empty(), choices);
  }
}
