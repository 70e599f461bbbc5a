package org.quantifield.study.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Choice;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Integers;
import org.quantifield.distributions.LogUniform;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Affine;
import org.quantifield.distributions.internal.Empirical;
import org.quantifield.distributions.internal.Gumbel;
import org.quantifield.distributions.internal.Lognormal;
import org.quantifield.distributions.internal.TruncatedNormal;
import org.quantifield.distributions.internal.UnitScale;
import org.quantifield.formats.internal.TableFile;
import org.quantifield.simulation.Parameter;

/** Reads one distribution. */
final class DistributionReader {
  private static final List<String> TYPES =
      List.of(
          "uniform",
          "normal",
          "truncated-normal",
          "lognormal",
          "log-uniform",
          "triangular",
          "beta",
          "gamma",
          "weibull",
          "gumbel",
          "exponential",
          "empirical",
          "integer",
          "choice");

  // No sample is as unlikely as this.
  private static final double NEVER = 1e-17;

  private DistributionReader() {}

  /** Reads what a scenario gives a parameter. It must be able to take all of the values. */
  static Distribution replacing(Setting setting, Parameter parameter) {
    if (parameter.isDiscrete() && !setting.isMap() && !setting.asList().isEmpty()) {
      return new Choice(ChoiceReader.labels(setting, Optional.of(parameter)));
    }
    String type = type(setting.get("type"));
    if (type.equals("choice")) {
      return ChoiceReader.read(setting, Optional.of(parameter));
    }
    if (parameter.kind() == Parameter.Kind.CHOICE) {
      throw setting.error(
          parameter.name() + " is a choice, and can take only its values",
          "Give one of them, a list of them, or {type: choice, weights: [...]}.");
    }
    if (parameter.kind() == Parameter.Kind.INTEGER && !type.equals("integer")) {
      throw setting.error(
          parameter.name() + " is an integer, and this would give it fractions",
          "Give one whole number, a list of them, or the type integer or choice.");
    }
    Distribution distribution = read(setting, Optional.of(parameter));
    if (parameter.kind() == Parameter.Kind.LOGARITHMIC && distribution.cumulative(0) > NEVER) {
      throw setting.error(
          parameter.name() + " is log-uniform, and this reaches zero or below",
          "Use log-uniform, lognormal, or a distribution with a min above zero.");
    }
    return distribution;
  }

  /** Reads the settings; {@code min} and {@code max} default to the range, if there is one. */
  static Distribution read(Setting setting, Optional<Parameter> range) {
    String type = type(setting.get("type"));
    if (type.equals("integer") || type.equals("choice")) {
      return type.equals("integer")
          ? integers(setting, range)
          : ChoiceReader.read(setting, Optional.empty());
    }
    Distribution distribution =
        switch (type) {
          case "uniform" -> between(setting.allow("type", "min", "max"), range, new Uniform(0, 1));
          case "normal" -> normal(setting.allow("type", "mean", "std"));
          case "truncated-normal" -> truncatedNormal(setting, range);
          case "lognormal" -> lognormal(setting);
          case "log-uniform" -> logUniform(setting, range);
          case "triangular" -> triangular(setting, range);
          case "beta" ->
              between(
                  setting.allow("type", "alpha", "beta", "min", "max"),
                  range.or(() -> Optional.of(new Parameter("", 0, 1))),
                  UnitScale.beta(shape(setting.get("alpha")), shape(setting.get("beta"))));
          case "gamma" -> gamma(setting);
          case "weibull" ->
              Affine.of(
                  UnitScale.weibull(shape(setting.allow("type", "shape", "scale").get("shape"))),
                  0,
                  setting.get("scale").asPositive());
          case "gumbel" ->
              new Gumbel(
                  setting.allow("type", "mean", "std").get("mean").asNumber(),
                  setting.get("std").asPositive());
          // Weibull's quantiles have a closed form, and the gamma distribution's have none.
          case "exponential" ->
              Affine.of(
                  UnitScale.weibull(1), 0, setting.allow("type", "mean").get("mean").asPositive());
          default -> empirical(setting);
        };
    if (!(distribution.std() > 0 && distribution.std() < 1e150)) {
      throw setting.error("this has no usable standard deviation", "Check its numbers and units.");
    }
    return distribution;
  }

  private static String type(Setting type) {
    String letters = type.asText("").replaceAll("[-_ ]", "");
    return TYPES.stream()
        .filter(known -> known.replace("-", "").equalsIgnoreCase(letters))
        .findFirst()
        .orElseGet(() -> type.asChoice(TYPES));
  }

  private static double shape(Setting setting) {
    double shape = setting.asPositive();
    if (shape < 0.05 || shape > 1e6) {
      throw setting.error(Numbers.exact(shape) + " is too extreme", "Give from 0.05 to 1e6.");
    }
    return shape;
  }

  private static Normal normal(Setting setting) {
    return new Normal(setting.get("mean").asNumber(), setting.get("std").asPositive());
  }

  /** A distribution on 0 to 1, stretched to the bounds. */
  private static Distribution between(
      Setting setting, Optional<Parameter> range, Distribution unit) {
    Uniform bounds = bounds(setting, range);
    return unit instanceof Uniform
        ? bounds
        : Affine.of(unit, bounds.min(), bounds.max() - bounds.min());
  }

  private static Uniform bounds(Setting setting, Optional<Parameter> range) {
    Setting low = setting.get("min");
    Setting high = setting.get("max");
    double min = range.isPresent() ? low.asNumber(range.get().min()) : low.asNumber();
    double max = range.isPresent() ? high.asNumber(range.get().max()) : high.asNumber();
    ParameterReader.checkInterval(setting, min, max);
    return new Uniform(min, max);
  }

  private static Distribution logUniform(Setting setting, Optional<Parameter> range) {
    Uniform bounds = bounds(setting.allow("type", "min", "max"), range);
    if (bounds.min() <= 0) {
      throw setting.error(
          "the lower bound " + Numbers.exact(bounds.min()) + " has no logarithm",
          "Give the bounds themselves, above zero, like min: 1e-16, and not their exponents.");
    }
    return new LogUniform(bounds.min(), bounds.max());
  }

  private static Distribution integers(Setting setting, Optional<Parameter> range) {
    setting.allow("type", "min", "max");
    int min = whole(setting.get("min"), range.map(known -> Math.ceil(known.min())));
    int max = whole(setting.get("max"), range.map(known -> Math.floor(known.max())));
    if (min > max) {
      throw setting.error(
          "there is no whole number from " + min + " to " + max, "Put the lower bound first.");
    }
    return new Integers(min, max);
  }

  private static int whole(Setting bound, Optional<Double> fallback) {
    return bound.isPresent() || fallback.filter(end -> Math.abs(end) <= Integers.LIMIT).isEmpty()
        ? bound.asInt(-Integers.LIMIT, Integers.LIMIT)
        : fallback.orElseThrow().intValue();
  }

  private static Distribution triangular(Setting setting, Optional<Parameter> range) {
    Uniform bounds = bounds(setting.allow("type", "min", "mode", "max"), range);
    double mode = setting.get("mode").asNumber();
    if (mode < bounds.min() || mode > bounds.max()) {
      throw setting.get("mode").error("this is not between min and max", "Move it between them.");
    }
    return between(setting, range, UnitScale.triangular(bounds.cumulative(mode)));
  }

  private static Distribution truncatedNormal(Setting setting, Optional<Parameter> range) {
    Normal parent = normal(setting.allow("type", "mean", "std", "min", "max"));
    double min = setting.get("min").asNumber(Double.NEGATIVE_INFINITY);
    double max = setting.get("max").asNumber(Double.POSITIVE_INFINITY);
    if (Double.isInfinite(min) == Double.isInfinite(max)) {
      Uniform bounds = bounds(setting, range);
      min = bounds.min();
      max = bounds.max();
    }
    if (parent.cumulative(max) - parent.cumulative(min) < TruncatedNormal.LEAST_MASS) {
      throw setting.error(
          "the bounds hold less than a millionth of the normal distribution",
          "Mean and std are those before the cut; check them against min and max.");
    }
    return new TruncatedNormal(parent, min, max);
  }

  private static Distribution lognormal(Setting setting) {
    if (setting.get("mu").isPresent() || setting.get("sigma").isPresent()) {
      setting.allow("type", "mu", "sigma");
      return new Lognormal(
          new Normal(setting.get("mu").asNumber(), setting.get("sigma").asPositive()));
    }
    setting.allow("type", "mean", "std", "mu", "sigma");
    return Lognormal.withMoments(setting.get("mean").asPositive(), setting.get("std").asPositive());
  }

  private static Distribution gamma(Setting setting) {
    if (setting.get("mean").isPresent() || setting.get("std").isPresent()) {
      double mean = setting.allow("type", "mean", "std").get("mean").asPositive();
      double shape = Math.pow(mean / setting.get("std").asPositive(), 2);
      if (shape < 0.05 || shape > 1e6) {
        throw setting.error("this is too extreme", "Keep std from 0.001 to 4 times the mean.");
      }
      return Affine.of(UnitScale.gamma(shape), 0, mean / shape);
    }
    setting.allow("type", "shape", "scale", "mean", "std");
    return Affine.of(
        UnitScale.gamma(shape(setting.get("shape"))), 0, setting.get("scale").asPositive());
  }

  /** What was left out of the file of measurements that a distribution names, if it names one. */
  static List<Finding> findings(Setting setting) {
    return setting.isMap() && setting.get("file").isPresent()
        ? TableFile.of(setting.get("file")).read().findings()
        : List.of();
  }

  private static Distribution empirical(Setting setting) {
    double[] values =
        setting.get("values").isPresent()
            ? setting.allow("type", "values").get("values").asNumbers()
            : TableFile.of(setting.allow("type", "file", "column", "values").get("file"))
                .read()
                .column(setting.get("column"))
                .measurements();
    if (Arrays.stream(values).distinct().count() < 2) {
      throw setting.error("the measurements do not vary", "Give at least two different values.");
    }
    return new Empirical(values);
  }
}
