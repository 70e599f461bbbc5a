package org.quantifield.study.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.quantifield.collocation.internal.Grid;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.Simulator;
import org.quantifield.surrogate.internal.Refinement;

/** Reads the {@code method} of a study. */
public final class Methods {
  /** The default tolerance, where no budget is given either. */
  static final double TOLERANCE = 0.05;

  // With a budget and no tolerance, the budget is spent unless the error is already this small.
  private static final double TOLERANCE_WITH_BUDGET = 1e-4;

  private static final List<String> TYPES =
      List.of("auto", "rbf", "collocation", "adaptive", "sampling");

  private Methods() {}

  /**
   * The method, checked against what the simulator can do.
   *
   * @param forLimits whether there are limits at which runs could be aimed
   * @param withCoarse whether a coarse model adds to the runs
   */
  public static Method read(
      Setting setting, Simulator simulator, boolean forLimits, boolean withCoarse) {
    Setting type = setting.get("type");
    String name = type.isPresent() ? type.asChoice(TYPES) : "auto";
    if (simulator instanceof RecordedSimulator recorded) {
      if (!name.equals("auto") && !name.equals("rbf")) {
        throw type.error(
            name
                + " needs runs at points of its own choosing, and recorded runs are where they are",
            "Use the method auto or rbf, which take any points.");
      }
      return RecordedMethod.read(name, setting, recorded, withCoarse);
    }
    checkChoices(name, type, simulator.parameters());
    return switch (name) {
      case "rbf" -> RbfMethod.read(setting, simulator.parameters());
      case "collocation" -> CollocationMethod.read(setting);
      case "sampling" -> new SamplingMethod(common(name, setting, false));
      default -> GrowingMethod.read(name, setting, forLimits && name.equals("auto"));
    };
  }

  /**
   * A polynomial treats the labels of a choice alike only if it passes through all of them, and an
   * adaptive grid adds one at a time.
   */
  private static void checkChoices(String name, Setting type, List<Parameter> parameters) {
    int most =
        name.equals("adaptive")
            ? 2
            : name.equals("collocation") ? Grid.MAX_LEVELS : Integer.MAX_VALUE;
    for (Parameter parameter : parameters) {
      if (parameter.labels().size() > most) {
        throw type.error(
            "%s takes a choice of at most %d values, and %s has %d"
                .formatted(name, most, parameter.name(), parameter.labels().size()),
            "Use the method auto.");
      }
    }
  }

  /** The keys that a type of method takes besides {@code type}. */
  public static List<String> keys(String type, boolean recorded) {
    String specific =
        switch (type) {
          case "sampling" -> "";
          case "collocation" -> "rule level grid growth";
          case "rbf" ->
              recorded
                  ? "suggest kernel trend shape metric scaling smoothing"
                  : "kernel trend shape metric scaling smoothing extraPoints placement batch seed";
          case "adaptive" -> "tolerance maxSolves batch seed";
          default ->
              recorded
                  ? "suggest tolerance maxSolves smoothing"
                  : "tolerance maxSolves batch seed smoothing";
        };
    return specific.isEmpty()
        ? List.of()
        : List.of((specific + " svdThreshold validation").split(" "));
  }

  /**
   * Refuses unknown keys. When --set has changed the type, it ignores those in the file instead.
   */
  static Method.Common common(String name, Setting given, boolean recorded) {
    List<String> keys = new ArrayList<>(List.of("type"));
    keys.addAll(keys(name, recorded));
    Setting setting = given;
    if (given.get("type").origin().line() == 0) {
      for (Map.Entry<String, Setting> entry : given.asMap().entrySet()) {
        if (entry.getValue().origin().line() > 0 && Names.find(entry.getKey(), keys).isEmpty()) {
          setting = setting.without(entry.getKey());
        }
      }
    }
    setting.allow(keys.toArray(new String[0]));
    smoothing(setting); // Checks the key before anything runs.

    Setting threshold = setting.get("svdThreshold");
    Setting validation = setting.get("validation");
    return new Method.Common(
        name,
        setting,
        threshold.isPresent() ? OptionalDouble.of(fraction(threshold)) : OptionalDouble.empty(),
        validation.isPresent() ? OptionalInt.of(validation.asInt(0, 1000)) : OptionalInt.empty());
  }

  /** Whether forms that smooth the runs may compete. */
  static boolean smoothing(Setting method) {
    return method.get("smoothing").asBoolean(true);
  }

  static double tolerance(Setting method) {
    Setting tolerance = method.get("tolerance");
    return tolerance.isPresent()
        ? fraction(tolerance)
        : method.get("maxSolves").isPresent() ? TOLERANCE_WITH_BUDGET : TOLERANCE;
  }

  static Refinement refinement(Setting method, double tolerance, int budget) {
    return new Refinement(
        tolerance,
        budget,
        method.get("batch").asInt(1, 500, 0),
        method.get("seed").asInt(0, Integer.MAX_VALUE, 1));
  }

  private static double fraction(Setting setting) {
    double value = setting.asNumber();
    if (value < 0 || value >= 1) {
      throw setting.error(setting.asText() + " is not from 0 to below 1", "Write 5 % as 0.05.");
    }
    return value;
  }
}
