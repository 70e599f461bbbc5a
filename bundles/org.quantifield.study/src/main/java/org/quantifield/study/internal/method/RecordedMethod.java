package org.quantifield.study.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.metamodel.internal.Metamodel;
import org.quantifield.metamodel.internal.RbfOptions;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.RunLookup;

/**
 * The methods {@code auto} and {@code rbf} on runs that exist already.
 *
 * @param points those of the runs, scaled
 * @param suggestions how many further points to suggest
 */
record RecordedMethod(
    Method.Common common, RbfOptions options, List<double[]> points, int suggestions)
    implements FittingMethod {

  static Method read(String name, Setting given, RecordedSimulator simulator) {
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
    boolean complete = Scaling.space(parameters).isCoveredBy(points);
    checkIndependent(points, parameters, setting);
    Methods.tolerance(setting);
    RbfOptions options =
        auto ? RbfOptions.automatic() : RbfMethod.options(setting, parameters, false);
    if (!complete && options.trends().get(0).leastSquares(points).isEmpty()) {
      throw options.trends().get(0).undetermined(points).at(setting.get("trend"));
    }
    return new RecordedMethod(common, options, points, setting.get("suggest").asInt(0, 500, 10));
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
  public List<double[]> suggest(Experiment experiment, List<double[]> fitted) {
    return suggestions == 0 || experiment.space().isCoveredBy(fitted)
        ? List.of()
        : Metamodel.suggest(experiment, fitted, suggestions);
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
  public FittedDesign build(Experiment experiment, int budget) {
    List<double[]> done = experiment.run(points);
    if (experiment.space().isCoveredBy(done)) {
      return RunLookup.design(done, List.of());
    }
    if (done.size() < 2 || Trend.LINEAR.leastSquares(done).isEmpty()) {
      experiment.require(points);
    }
    return Metamodel.fit(experiment, done, options);
  }
}
