package org.quantifield.study.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.ExtensionChoice;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Distribution;
import org.quantifield.metamodel.internal.Kernels;
import org.quantifield.metamodel.internal.NamedKernel;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.metamodel.internal.search.Metamodel;
import org.quantifield.metamodel.internal.search.ParameterAxes;
import org.quantifield.metamodel.internal.search.RbfFamily;
import org.quantifield.metamodel.internal.search.RbfOptions;
import org.quantifield.simulation.Parameter;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.RunLookup;
import org.quantifield.surrogate.internal.growth.GrowingDesign;
import org.quantifield.surrogate.internal.growth.SpaceFilling;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/** The method {@code rbf}: the star, and optionally a fixed number of further points. */
record RbfMethod(Method.Common common, RbfOptions options, int extraPoints, Placement placement)
    implements FittingMethod {

  /** Where the further points go. */
  enum Placement {
    GREEDY,
    SPACE_FILLING
  }

  static Method read(Setting given, List<Parameter> parameters) {
    Common common = Methods.common("rbf", given, false);
    Setting setting = common.setting();
    int star = Scaling.space(parameters).starSize();
    int extra = setting.get("extraPoints").asInt(0, Math.max(0, Metamodel.MAX_RUNS - star), 0);
    RbfOptions options = options(setting, parameters, extra > 0);
    Methods.refinement(setting, 0, 0); // Checks its keys before anything runs.
    return new RbfMethod(
        common, options, extra, setting.get("placement").asChoice(Placement.GREEDY));
  }

  /** On the star, which cannot judge them, kernel and trend default to the paper's. */
  static RbfOptions options(Setting setting, List<Parameter> parameters, boolean chosenByDefault) {
    Setting kernel = setting.get("kernel");
    Setting trend = setting.get("trend");
    Setting shape = setting.get("shape");
    boolean scaling = setting.get("scaling").asBoolean(true);
    RbfOptions.Measure metric =
        setting
            .get("metric")
            .asChoice(
                chosenByDefault && scaling && !shape.isPresent()
                    ? RbfOptions.Measure.SENSITIVITY
                    : RbfOptions.Measure.UNIFORM);
    if (!scaling && metric != RbfOptions.Measure.UNIFORM) {
      throw setting
          .get("metric")
          .error("this scales the parameters", "Remove it or 'scaling: false'.");
    }
    if (!scaling
        && parameters.stream()
            .anyMatch(
                parameter ->
                    parameter.kind() == Parameter.Kind.LOGARITHMIC
                        || parameter.kind() == Parameter.Kind.CHOICE)) {
      throw setting
          .get("scaling")
          .error(
              "a choice or a log-uniform parameter has no distances in its own units",
              "Remove this key.");
    }
    if (shape.isPresent() && metric == RbfOptions.Measure.FITTED) {
      throw shape.error("a fitted metric finds its own shape", "Remove one of the two.");
    }
    return new RbfOptions(
        RbfOptions.combine(
            isChosen(kernel, chosenByDefault)
                ? RbfOptions.standardKernels()
                : List.of(
                    NamedKernel.of(ExtensionChoice.of(Kernels.POINT, kernel, "multiquadric"))),
            isChosen(trend, chosenByDefault)
                ? RbfOptions.TRENDS
                : List.of(trend.asChoice(Trend.LINEAR)),
            Methods.smoothing(setting)),
        shape.isPresent() ? OptionalDouble.of(shape.asPositive()) : OptionalDouble.empty(),
        metric,
        false,
        j -> scaling ? 1 : (parameters.get(j).max() - parameters.get(j).min()) / (2 * Star.REACH));
  }

  private static boolean isChosen(Setting setting, boolean byDefault) {
    return setting.isPresent()
        ? !setting.isMap() && setting.asText().equalsIgnoreCase("auto")
        : byDefault;
  }

  @Override
  public List<double[]> design(List<Distribution> distributions) {
    DesignSpace space = new DesignSpace(distributions);
    List<double[]> star = space.star();
    Trend trend = options.leastTrend();
    int terms = trend.size(distributions.size());
    if (terms > star.size() + extraPoints && star.size() + extraPoints < space.size()) {
      throw (extraPoints == 0
              ? trend.undetermined(star)
              : new DesignException(
                  (star.size() + extraPoints) + " runs cannot fix " + terms + " terms",
                  "Choose a lower trend, or raise extraPoints."))
          .at(common.setting().get("trend"));
    }
    return star;
  }

  @Override
  public int furtherRuns() {
    return extraPoints;
  }

  @Override
  public String describe() {
    return extraPoints == 0
        ? "the star"
        : "the star and " + extraPoints + " " + Names.word(placement) + " points";
  }

  @Override
  public FittedDesign build(Experiment experiment, int budget) {
    List<double[]> star = experiment.space().star();
    if (extraPoints > 0) {
      Refinement all = Methods.refinement(common.setting(), -1, star.size() + extraPoints);
      return new GrowingDesign(
              experiment,
              List.of(new RbfFamily(options, ParameterAxes.of(experiment))),
              all,
              placement == Placement.GREEDY ? new VarianceReduction() : new SpaceFilling())
          .refine()
          .stoppedBy(FittedDesign.Stop.DESIGN);
    }
    List<double[]> done = experiment.run(star);
    if (experiment.space().isCoveredBy(done)) {
      return RunLookup.design(done, List.of());
    }
    if (done.isEmpty() || !RbfFamily.fixes(options.leastTrend(), done, experiment.space())) {
      experiment.require(star);
    }
    return Metamodel.fit(experiment, done, options);
  }
}
