package org.quantifield.study.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Choice;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Integers;
import org.quantifield.distributions.LogUniform;
import org.quantifield.simulation.Parameter;

/** Reads the {@code parameters} of a study. */
public final class ParameterReader {
  private ParameterReader() {}

  static List<Parameter> read(Setting settings) {
    List<Parameter> parameters = new ArrayList<>();
    settings
        .asMap()
        .forEach(
            (name, setting) -> {
              if (!hasOnlyUnit(setting)) {
                parameters.add(read(name, setting));
              }
            });
    return parameters;
  }

  /** Such an entry only labels a parameter that the simulator adds, such as a recorded column. */
  private static boolean hasOnlyUnit(Setting setting) {
    return setting.isMap() && setting.asMap().size() == 1 && setting.get("unit").isPresent();
  }

  /** Refuses a unit that is no text, or that belongs to no parameter. */
  static void checkUnits(Setting settings, List<Parameter> parameters) {
    settings
        .asMap()
        .forEach(
            (name, setting) -> {
              setting.get("unit").asText("");
              if (hasOnlyUnit(setting)
                  && parameters.stream().noneMatch(parameter -> parameter.name().equals(name))) {
                throw setting.error(
                    "a parameter needs a range or a distribution",
                    "Write it like {range: [500, 1000], unit: N}.");
              }
            });
  }

  /** Reads one entry. */
  public static Parameter read(String name, Setting setting) {
    if (name.isBlank() || !name.matches("[^,=*\\p{Cntrl}]+")) {
      throw setting.error("this is no usable name", "Leave out commas, '=' and '*'.");
    }
    if (!setting.isMap()) {
      throw setting.error(
          "a parameter needs a range or a distribution", "Write it like {range: [500, 1000]}.");
    }
    setting.allow("range", "distribution", "unit");
    Setting range = setting.get("range");
    Setting given = setting.get("distribution");
    if (!range.isPresent() && given.isPresent()) {
      Distribution distribution = DistributionReader.read(given, Optional.empty());
      if (isDiscrete(distribution) || distribution instanceof LogUniform) {
        return bounded(name, distribution, given);
      }
      double reach = Parameter.REACH * distribution.std();
      double min = end(distribution, distribution.mean() - reach, 0);
      double max = end(distribution, distribution.mean() + reach, 1);
      checkInterval(given, min, max);
      return new Parameter(name, min, max, distribution);
    }
    double[] ends = range.asNumbers();
    if (ends.length != 2) {
      throw range.error(
          "expected two numbers but found " + ends.length,
          "Write it like [0.5, 1.5], with decimal points.");
    }
    checkInterval(range, ends[0], ends[1]);
    Parameter uniform = new Parameter(name, ends[0], ends[1]);
    if (!given.isPresent()) {
      return uniform;
    }
    Distribution distribution = DistributionReader.read(given, Optional.of(uniform));
    if (distribution instanceof Choice
        || distribution instanceof Integers whole
            && (whole.min() != ends[0] || whole.max() != ends[1])) {
      throw range.error(
          "the range of an integer or a choice is that of its values", "Remove this range.");
    }
    if (distribution instanceof LogUniform && ends[0] <= 0) {
      throw range.error(
          "the range of a log-uniform parameter must lie above zero", "Raise it, or remove it.");
    }
    return new Parameter(name, ends[0], ends[1], distribution);
  }

  private static boolean isDiscrete(Distribution distribution) {
    return distribution instanceof Integers || distribution instanceof Choice;
  }

  /** A parameter whose range is all that its distribution allows. */
  private static Parameter bounded(String name, Distribution distribution, Setting given) {
    if (distribution instanceof Choice choice
        && IntStream.range(0, choice.labels().size()).anyMatch(k -> choice.probability(k) == 0)) {
      throw given
          .get("weights")
          .error(
              "a value with the weight 0 would get no runs",
              "Give it a weight here, and leave it out in a scenario.");
    }
    if (distribution.quantile(0) == distribution.quantile(1)) {
      throw given.error(
          "a single value leaves nothing to vary",
          "Add another, and fix the parameter in a scenario if you need to.");
    }
    if (!Double.isFinite(distribution.quantile(1) - distribution.quantile(0))) {
      throw given.error("the values are too far apart", "Use larger units.");
    }
    return new Parameter(name, distribution);
  }

  /**
   * An end of the default range, within the support. A positive quantity stops at its 1 % quantile
   * instead of at 0, which it never takes and which few simulators accept.
   */
  private static double end(Distribution distribution, double wanted, int side) {
    double bound = distribution.quantile(side);
    double inside = (side == 0 ? wanted - bound : bound - wanted) / distribution.std();
    if (inside > 1e-6) {
      return wanted;
    }
    boolean positive = side == 0 && bound == 0 && Double.isInfinite(distribution.quantile(1));
    return positive ? distribution.quantile(0.01) : bound;
  }

  static void checkInterval(Setting place, double min, double max) {
    String ends = Numbers.exact(min) + " and " + Numbers.exact(max);
    if (min > max) {
      throw place.error("the bounds " + ends + " are swapped", "Put the lower one first.");
    }
    if (!(max - min > 1e-12 * Math.abs(max))) {
      throw place.error(
          "the bounds " + ends + " leave nothing to vary",
          "Widen them, or give the simulator the fixed number instead of a parameter.");
    }
    if (!Double.isFinite(max - min)) {
      throw place.error("the bounds " + ends + " are too far apart", "Use larger units.");
    }
  }
}
