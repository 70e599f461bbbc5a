package org.quantifield.fem.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Distribution;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.expression.ExpressionParser;
import org.quantifield.simulation.Parameter;

/** The names that expressions may use, and the parameters that random fields add. */
final class Scope {
  private static final List<String> BUILT_IN = List.of("x", "y", "z", "u", "pi");

  private final List<Parameter> parameters;
  private final List<String> declared;
  private final boolean withTime;
  private final Set<String> used = new HashSet<>();
  private final Set<String> fieldVariables = new HashSet<>();

  Scope(List<Parameter> declared) {
    this(declared, false);
  }

  /** In a transient problem, t is the time unless a parameter has that name. */
  Scope(List<Parameter> declared, boolean withTime) {
    this.withTime = withTime;
    parameters = new ArrayList<>(declared);
    this.declared = declared.stream().map(parameter -> parameter.name()).toList();
  }

  /** {@link Setting#allow} for a map of expressions, which YAML splits at a bare comma. */
  static Setting allow(Setting map, String... keys) {
    map.asMap()
        .forEach(
            (key, value) -> {
              if (!value.isPresent() && key.contains(")")) {
                throw map.error(
                    "a comma has cut off " + Names.quote(key),
                    "Put an expression that holds a comma in quotes.");
              }
            });
    return map.allow(keys);
  }

  List<Parameter> parameters() {
    return List.copyOf(parameters);
  }

  boolean declares(String name) {
    return declared.contains(name);
  }

  /** The declared parameters that nothing has used. */
  List<String> unused() {
    return declared.stream().filter(name -> !used.contains(name)).toList();
  }

  /** The expression that a setting holds, which may depend on u only if {@code withU}. */
  Expression expression(Setting setting, boolean withU) {
    if (!setting.isPresent() || setting.isMap() || setting.isList()) {
      throw setting.error(
          setting.isPresent() ? "expected a number or an expression" : "this is missing",
          "Give a number, a parameter's name, or arithmetic like 2*k + x.");
    }
    String text = setting.asText().strip();
    // A parameter's name need not be fit for arithmetic, as long as it stands alone.
    Expression expression =
        declared.contains(text)
                && !setting.isNumber()
                && !parameters.get(declared.indexOf(text)).isText()
            ? resolve(text, setting)
            : ExpressionParser.parse(setting, parameters, name -> resolve(name, setting));
    if (!withU && expression.uses(Expression.Kind.SOLUTION)) {
      throw setting.error(
          "only the conductivity may depend on u", "Use the parameters and x, y and z.");
    }
    if (expression instanceof Expression.Constant constant && !Double.isFinite(constant.value())) {
      throw setting.error(Names.quote(text) + " is no finite number", "Correct the expression.");
    }
    return expression;
  }

  private Expression resolve(String typed, Setting setting) {
    if (typed.equals("t") && !declared.contains(typed)) {
      if (!withTime) {
        throw setting.error(
            "the name 't' is unknown in a steady problem",
            "Give the simulator a key such as time: {end: 10}, or declare t under 'parameters'.");
      }
      return Expression.TIME;
    }
    List<String> known = Stream.concat(declared.stream(), BUILT_IN.stream()).toList();
    // Letter case tells symbols apart (T and t, U and u), so here it must be exact.
    if (!known.contains(typed)) {
      throw setting.error(
          "the name " + Names.quote(typed) + " is unknown",
          "Declare it under 'parameters', or correct it. " + Names.suggest(typed, known));
    }
    if (!declared.contains(typed)) {
      return switch (typed) {
        case "u" -> Expression.U;
        case "pi" -> Expression.of(Math.PI);
        default ->
            new Expression.Variable(Expression.Kind.COORDINATE, BUILT_IN.indexOf(typed), typed);
      };
    }
    if (BUILT_IN.contains(typed)) {
      throw setting.error(
          "the parameter '" + typed + "' has the name of one of " + Names.list(BUILT_IN),
          "Rename the parameter.");
    }
    used.add(typed);
    return new Expression.Variable(Expression.Kind.PARAMETER, declared.indexOf(typed), typed);
  }

  /** The variables of each random field, by the name that they start with. */
  Map<String, List<String>> fields() {
    return parameters.stream()
        .map(Parameter::name)
        .filter(fieldVariables::contains)
        .collect(
            Collectors.groupingBy(
                name -> name.substring(0, name.lastIndexOf('_')),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** Adds a random field's variable, unless it is declared; returns its place in the point. */
  int fieldVariable(String name, Distribution distribution, Setting field) {
    if (!fieldVariables.add(name)) {
      throw field.error(
          "two random fields would share the variable '" + name + "'",
          "Rename one of their groups.");
    }
    if (declared.contains(name)) {
      if (parameters.get(declared.indexOf(name)).isText()) {
        throw field.error(
            "the choice '" + name + "' has the name of a variable of this random field",
            "Rename it.");
      }
      used.add(name);
      return declared.indexOf(name);
    }
    parameters.add(new Parameter(name, -Parameter.REACH, Parameter.REACH, distribution));
    return parameters.size() - 1;
  }
}
