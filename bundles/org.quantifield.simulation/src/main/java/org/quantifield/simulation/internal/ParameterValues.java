package org.quantifield.simulation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Parameter;

/** The values of parameters as people type and read them. */
public final class ParameterValues {
  private ParameterValues() {}

  /** A value for JSON or a table: a text for a label, a long for an integer, or else a double. */
  public static Object typed(Parameter parameter, double value) {
    return parameter.isText() ? parameter.text(value) : number(parameter, value);
  }

  /** The same where only numbers can stand, so that a text gives its position. */
  public static Object number(Parameter parameter, double value) {
    if (parameter.isDiscrete() && value == (int) value) {
      return Long.valueOf((long) value);
    }
    return Double.valueOf(value);
  }

  /** The same for a whole point, by the names of its parameters. */
  public static Map<String, Object> typed(List<Parameter> parameters, double[] point) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      values.put(parameters.get(j).name(), typed(parameters.get(j), point[j]));
    }
    return values;
  }

  /** The same for a stored run, which may have other parameters. */
  public static Map<String, Object> typed(List<Parameter> parameters, Map<String, Double> point) {
    Map<String, Object> values = new LinkedHashMap<>(point);
    parameters.stream()
        .filter(parameter -> point.containsKey(parameter.name()))
        .forEach(
            parameter ->
                values.put(parameter.name(), typed(parameter, point.get(parameter.name()))));
    return values;
  }

  /** A value with so many digits; an integer or a label is given in full. */
  public static String rounded(Parameter parameter, double value, int digits) {
    return parameter.isDiscrete() && parameter.accepts(value)
        ? parameter.text(value)
        : Numbers.rounded(value, digits);
  }

  /** The value that a text names, or the error that the parameter cannot take it. */
  public static double parse(Parameter parameter, String text, Origin origin) {
    return parameter.parse(text).orElseThrow(() -> refusal(parameter, text, origin));
  }

  /** The value in a cell of a table, whose numbers may have any notation. */
  public static double read(
      Parameter parameter, String cell, DoubleSupplier number, Origin origin) {
    if (parameter.isText()) {
      return parse(parameter, cell, origin);
    }
    double value = number.getAsDouble();
    if (!parameter.accepts(value)) {
      throw refusal(parameter, cell, origin);
    }
    return value;
  }

  /** Why a point holds a number that its parameter cannot take; empty if it holds none. */
  public static Optional<String> fault(List<Parameter> parameters, double[] point) {
    return IntStream.range(0, point.length)
        .filter(j -> !parameters.get(j).accepts(point[j]))
        .mapToObj(
            j -> {
              Parameter parameter = parameters.get(j);
              String text = Numbers.exact(point[j]);
              return parameter.name()
                  + " cannot be "
                  + text
                  + ". "
                  + (parameter.isText()
                      ? "Give " + positions(parameter) + "."
                      : remedy(parameter, text));
            })
        .findFirst();
  }

  /** The numbers that stand for the texts of a choice, such as "0 for steel, 1 for alu". */
  public static String positions(Parameter choice) {
    return IntStream.range(0, choice.labels().size())
        .mapToObj(k -> k + " for " + choice.labels().get(k))
        .collect(Collectors.joining(", "));
  }

  private static InputException refusal(Parameter parameter, String text, Origin origin) {
    return new InputException(
        origin,
        parameter.name() + " cannot be " + Names.quote(text.strip()),
        remedy(parameter, text));
  }

  public static String remedy(Parameter parameter, String text) {
    return switch (parameter.kind()) {
      case REAL -> "Give a number, like 0.5 or 2e-3.";
      case LOGARITHMIC -> "It is log-uniform, so give a number above zero.";
      case INTEGER -> "It is an integer, so give a whole number of at most nine digits.";
      case CHOICE -> Names.suggest(text, parameter.labels());
    };
  }

  /** The number of each label of the parameter with a name; none unless that is a choice. */
  public static Map<String, Double> numbers(List<Parameter> parameters, String name) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      if (parameter.name().equals(name)) {
        parameter
            .labels()
            .forEach(label -> numbers.put(label, parameter.parse(label).orElseThrow()));
      }
    }
    return numbers;
  }
}
