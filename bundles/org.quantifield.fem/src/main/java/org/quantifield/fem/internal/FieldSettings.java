package org.quantifield.fem.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.formula.Operator;
import org.quantifield.distributions.Distribution;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.field.Correlation;
import org.quantifield.fem.internal.field.Expansion;
import org.quantifield.fem.internal.field.ExponentialExpansion;
import org.quantifield.fem.internal.field.NumericalExpansion;
import org.quantifield.fem.internal.field.RandomField;
import org.quantifield.mesh.CellType;
import org.quantifield.simulation.Parameter;

/** Reads the settings of one random field. */
final class FieldSettings {
  /** The most numbers in the table of a field's modes: 1.6 GB. */
  private static final long MAX_TABLE = 200_000_000;

  /** A count of terms that keeps less than this share of the variance is reported. */
  private static final double MIN_KEPT_VARIANCE = 0.8;

  private enum Covariance {
    EXPONENTIAL,
    SQUARED_EXPONENTIAL,
    MATERN
  }

  private enum Variables {
    UNIFORM,
    NORMAL
  }

  private final Setting settings;
  private final Patch patch;
  private final Optional<Correlation> correlation;
  private final double[] lengths;
  private final boolean lognormal;
  private final Expansion expansion;
  private final double[] shares;
  private final int terms;

  /**
   * @param finer the same field on a finer mesh, whose modes then serve here too. Modes that are
   *     computed on two meshes of a symmetric patch can differ in sign and order
   */
  FieldSettings(Setting settings, Patch patch, Optional<FieldSettings> finer) {
    this.settings =
        Scope.allow(
            settings,
            "mean",
            "std",
            "correlationLength",
            "terms",
            "variables",
            "covariance",
            "smoothness",
            "lognormal");
    this.patch = patch;
    lognormal = settings.get("lognormal").asBoolean(false);
    correlation = correlation();
    lengths = lengths();
    expansion =
        finer.filter(this::hasSameCovariance).map(field -> field.expansion).orElseGet(this::expand);
    shares = expansion.shares();
    terms = terms();
    if ((long) terms * patch.nodes().length > MAX_TABLE) {
      throw settings
          .get("terms")
          .error(
              terms + " terms on " + Numbers.count(patch.nodes().length) + " nodes are too many",
              "Keep terms times nodes below " + Numbers.count(MAX_TABLE) + ".");
    }
  }

  private boolean hasSameCovariance(FieldSettings other) {
    return correlation.equals(other.correlation) && Arrays.equals(lengths, other.lengths);
  }

  private Expansion expand() {
    return correlation.isEmpty()
        ? new ExponentialExpansion(patch, lengths)
        : new NumericalExpansion(patch, correlation.get(), lengths);
  }

  private Optional<Correlation> correlation() {
    Covariance covariance = settings.get("covariance").asChoice(Covariance.EXPONENTIAL);
    Setting smoothness = settings.get("smoothness");
    if (covariance != Covariance.MATERN) {
      if (smoothness.isPresent()) {
        throw smoothness.error(
            "only the Matérn covariance has a smoothness",
            "Add 'covariance: matern', or remove it.");
      }
      return covariance == Covariance.EXPONENTIAL
          ? Optional.empty()
          : Optional.of(Correlation.SQUARED_EXPONENTIAL);
    }
    Map<Double, Correlation> known =
        Map.of(
            0.5, Correlation.MATERN_1_2, 1.5, Correlation.MATERN_3_2, 2.5, Correlation.MATERN_5_2);
    if (!known.containsKey(smoothness.asNumber(1.5))) {
      throw smoothness.error(smoothness.asText() + " is not offered", "Give 0.5, 1.5 or 2.5.");
    }
    return Optional.of(known.get(smoothness.asNumber(1.5)));
  }

  private double[] lengths() {
    Setting setting = settings.get("correlationLength");
    List<Setting> items = setting.isList() ? setting.asList() : List.of(setting);
    boolean planar = patch.bounds().min()[2] == patch.bounds().max()[2];
    if (items.isEmpty() || items.size() > 3 || items.size() == 2 && !planar) {
      throw setting.error(
          items.size() + " lengths do not fit this mesh", "Give one length, or one for each axis.");
    }
    double[] values = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      Setting item = items.get(Math.min(axis, items.size() - 1));
      if (item.isPresent() && !item.isNumber()) {
        throw item.error(
            "this is no number",
            "Give a number with a decimal point. It cannot be a parameter, since it decides what the field's variables mean.");
      }
      values[axis] = item.asPositive();
      if (values[axis] < 1e-30 || values[axis] > 1e30) {
        throw item.error(item.asText() + " is out of range", "Give a length from 1e-30 to 1e30.");
      }
    }
    return values;
  }

  /** The share of the variance asked for as 0.95 or 95%, if the terms are not a count. */
  private OptionalDouble wantedShare() {
    Setting setting = settings.get("terms");
    String text = setting.isMap() || setting.isList() ? "" : setting.asText("").strip();
    boolean percent = text.endsWith("%");
    double number =
        Numbers.parse(percent ? text.substring(0, text.length() - 1) : text).orElse(0)
            / (percent ? 100 : 1);
    if (number > 0 && number < 1) {
      return OptionalDouble.of(number);
    }
    if (percent || number < 1 || number != Math.rint(number)) {
      throw setting.error(
          setting.isPresent() ? "this is neither a count nor a share" : "this is missing",
          "Give a number of terms like 6, or the share of the variance to keep like 95%.");
    }
    return OptionalDouble.empty();
  }

  private int terms() {
    Setting setting = settings.get("terms");
    OptionalDouble wanted = wantedShare();
    if (wanted.isEmpty()) {
      int count = setting.asInt(1, Expansion.MAX_TERMS);
      if (count > shares.length) {
        throw setting.error(
            "on this mesh the field has only " + shares.length + " terms",
            "Ask for no more than these.");
      }
      return count;
    }
    for (int count = 1; count <= shares.length; count++) {
      if (kept(count) >= wanted.getAsDouble()) {
        return count;
      }
    }
    throw setting.error(
        "even " + shares.length + " terms keep only " + percent(shares.length) + " of the variance",
        "Ask for less, or take a longer correlation length or a smoother covariance.");
  }

  private double kept(int count) {
    return Arrays.stream(shares, 0, count).sum();
  }

  private String percent(int count) {
    return Numbers.rounded(100 * kept(count), 3) + "%";
  }

  /** A finding if the given count of terms loses much of the variance. */
  Optional<Finding> truncation(String kind) {
    if (wantedShare().isPresent() || kept(terms) >= MIN_KEPT_VARIANCE) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.of(
            "truncated-random-field",
            patch.name(),
            "With terms: %d, the %s of %s keeps only %s of its variance.",
            terms,
            kind,
            Names.quote(patch.name()),
            percent(terms)));
  }

  /** The quantity in terms of {@link Expression#FIELD}; mean and std are those of the quantity. */
  Expression expression(Scope scope, boolean withU) {
    Expression mean = scope.expression(settings.get("mean"), withU);
    Expression std = scope.expression(settings.get("std"), withU);
    if (std instanceof Expression.Constant constant && constant.value() < 0) {
      throw settings
          .get("std")
          .error("a standard deviation cannot be negative", "Remove the sign.");
    }
    if (!lognormal) {
      return mean.plus(std.times(Expression.FIELD));
    }
    if (mean instanceof Expression.Constant constant && constant.value() <= 0) {
      throw settings
          .get("mean")
          .error(
              "a lognormal field needs a positive mean",
              "Give the mean of the quantity itself, not of its logarithm.");
    }
    Expression variance =
        Expression.ONE.plus(std.over(mean).apply(Operator.SQUARE)).apply(Operator.LOG);
    Expression exponent =
        variance
            .apply(Operator.SQRT)
            .times(Expression.FIELD)
            .minus(variance.over(Expression.of(2)));
    return mean.times(exponent.apply(Operator.EXP));
  }

  /** The field, with the variables prefix_1, prefix_2, ... added to the scope. */
  RandomField field(Scope scope, String prefix, boolean conductivity) {
    Distribution distribution =
        settings.get("variables").asChoice(lognormal ? Variables.NORMAL : Variables.UNIFORM)
                == Variables.NORMAL
            ? Distribution.normal(0, 1)
            : Distribution.uniform(-Parameter.REACH, Parameter.REACH);
    int[] variables = new int[terms];
    Arrays.setAll(
        variables, k -> scope.fieldVariable(prefix + "_" + (k + 1), distribution, settings));
    boolean triangles =
        patch.givenBlocks().stream().allMatch(block -> block.element().type() == CellType.TRIANGLE);
    return new RandomField(
        patch, expansion, variables, conductivity && triangles && correlation.isEmpty());
  }

  /** A digest of everything that determines the modes. */
  String definition() {
    return new Fingerprint()
        .add(correlation.map(c -> c.name()).orElse("EXPONENTIAL"))
        .add(lengths)
        .add(terms)
        .finish();
  }
}
