package org.quantifield.study.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.metamodel.internal.search.Metamodel;
import org.quantifield.metamodel.internal.search.RbfFamily;
import org.quantifield.metamodel.internal.search.RbfOptions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.RunLookup;
import org.quantifield.surrogate.internal.growth.Goal;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/**
 * The methods {@code auto} and {@code rbf} on runs that exist already.
 *
 * @param points those of the runs, scaled
 * @param suggestions how many further points to suggest
 */
record RecordedMethod(
    Method.Common common,
    RbfOptions options,
    List<Parameter> parameters,
    List<double[]> points,
    int suggestions)
    implements FittingMethod {
  // Among fewer runs than these, some of many parameters always fit by chance.
  private static final int LEAST_TO_SELECT = 10;
  // Two columns with this correlation are one.
  private static final double TIED = 1 - 1e-9;

  static Method read(String name, Setting given, RecordedSimulator simulator, boolean withCoarse) {
    boolean auto = name.equals("auto");
    Common common = Methods.common(name, given, true);
    Setting setting = common.setting();
    if (common.validation().orElse(0) > 0) {
      throw setting
          .get("validation")
          .error(
              "a recorded simulator cannot make new runs",
              "Remove it; leave-one-out gives the error.");
    }
    List<Parameter> parameters = simulator.parameters();
    List<double[]> points =
        simulator.points().stream().map(point -> Scaling.scale(point, parameters)).toList();
    if (points.size() > Metamodel.MAX_RUNS || points.size() < 2) {
      throw setting.error(
          "a metamodel takes 2 to "
              + Numbers.count(Metamodel.MAX_RUNS)
              + " runs, not "
              + points.size(),
          "Change the table.");
    }

    Methods.tolerance(setting);
    RbfOptions options =
        auto
            ? RbfOptions.automatic(Methods.smoothing(setting))
            : RbfMethod.options(setting, parameters, false);
    RecordedMethod method =
        new RecordedMethod(
            common, options, parameters, points, setting.get("suggest").asInt(0, 500, 10));
    if (!withCoarse) {
      method.checkDetermined();
    }
    return method;
  }

  /** Refuses runs that cannot tell the parameters apart on their own. */
  private void checkDetermined() {
    Setting setting = common.setting();
    boolean complete = Scaling.space(parameters).isCoveredBy(points);
    if (points.size() <= parameters.size() && options.selectsTerms()) {
      checkSelectable(points, parameters, setting);
    } else {
      checkIndependent(points, parameters, setting);
    }
    if (!complete && !RbfFamily.fixes(options.leastTrend(), points, Scaling.space(parameters))) {
      throw options.leastTrend().undetermined(points).at(setting.get("trend"));
    }
  }

  /**
   * With more parameters than runs, sparse regression can find a few that matter, unless two of
   * them vary together.
   */
  private static void checkSelectable(
      List<double[]> points, List<Parameter> parameters, Setting place) {
    if (points.size() < LEAST_TO_SELECT) {
      throw place.error(
          points.size()
              + " runs cannot separate the effects of "
              + parameters.size()
              + " parameters",
          "Add runs: with "
              + LEAST_TO_SELECT
              + " or more, the few parameters that matter most can be found.");
    }
    double[][] columns = Dense.transpose(Dense.centred(Dense.of(points)));
    for (int j = 0; j < columns.length; j++) {
      for (int l = 0; l < j; l++) {
        if (Math.abs(Dense.dot(columns[j], columns[l]))
            >= TIED * Dense.norm(columns[j]) * Dense.norm(columns[l])) {
          throw place.error(
              parameters.get(l).name()
                  + " and "
                  + parameters.get(j).name()
                  + " never vary independently",
              "Add runs that vary them separately, or list only one of them as a parameter.");
        }
      }
    }
  }

  /** Runs on a line say nothing off it, and leaving one out would not show that. */
  private static void checkIndependent(
      List<double[]> points, List<Parameter> parameters, Setting place) {
    double[][] slopes = Stencil.regression(points, Scaling.space(parameters)).slopes();
    List<String> tied =
        IntStream.range(0, slopes.length)
            .filter(j -> Double.isNaN(slopes[j][0]))
            .mapToObj(j -> parameters.get(j).name())
            .toList();
    if (!tied.isEmpty()) {
      throw place.error(
          points.size() <= parameters.size()
              ? points.size()
                  + " runs cannot separate the effects of "
                  + parameters.size()
                  + " parameters"
              : "the runs lie on a line or plane: "
                  + Names.list(tied)
                  + " never vary independently",
          "Add runs that vary them separately, or list fewer of them as parameters.");
    }
  }

  @Override
  public List<double[]> design(List<Distribution> distributions) {
    return points;
  }

  @Override
  public OptionalDouble tolerance() {
    Setting tolerance = common.setting().get("tolerance");
    return tolerance.isPresent() ? OptionalDouble.of(tolerance.asNumber()) : OptionalDouble.empty();
  }

  @Override
  public boolean canAddRuns() {
    return false;
  }

  @Override
  public List<double[]> screeningDesign(DesignSpace space) {
    return points;
  }

  @Override
  public List<double[]> suggest(Experiment experiment, FittedDesign design) {
    return suggestions > 0
            && design.interpolation() instanceof FittedForm form
            && !experiment.space().isCoveredBy(form.points())
        ? VarianceReduction.pick(form, List.of(), suggestions, experiment, 0)
        : List.of();
  }

  /**
   * Earlier fits of such runs, stored without this word, claim an error that the runs cannot give.
   */
  @Override
  public List<String> fitKeyWords() {
    return Star.isOneAtATime(points) ? List.of("one at a time") : List.of();
  }

  @Override
  public String describe() {
    return "the " + points.size() + " recorded runs";
  }

  @Override
  public FittedDesign resume(
      Experiment experiment, List<double[]> start, int budget, Optional<Goal> limits) {
    try {
      checkDetermined();
    } catch (InputException e) {
      throw new InputException(
          e.origin(),
          e.problem() + ", and the coarse model does not help to predict them",
          e.remedy());
    }
    return build(experiment, budget);
  }

  @Override
  public FittedDesign build(Experiment experiment, int budget) {
    List<double[]> done = experiment.run(points);
    if (experiment.space().isCoveredBy(done)) {
      return RunLookup.design(done, List.of());
    }
    boolean selects =
        options.selectsTerms()
            && done.size() >= LEAST_TO_SELECT
            && done.size() <= experiment.dimension();
    if (done.size() < 2 || !selects && !RbfFamily.fixes(Trend.LINEAR, done, experiment.space())) {
      experiment.require(points);
    }
    return Metamodel.fit(experiment, done, options);
  }
}
