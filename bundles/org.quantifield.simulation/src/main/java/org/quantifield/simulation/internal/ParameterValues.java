package org.quantifield.simulation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    if (parameter.isText()) {
      return parameter.text(value);
    }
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

  /** A value with so many digits; an integer or a label is given in full. */
  public static String rounded(Parameter parameter, double value, int digits) {
    return parameter.isDiscrete() ? parameter.text(value) : Numbers.rounded(value, digits);
  }

  /** The value that a text names, or the error that the parameter cannot take it. */
  public static double parse(Parameter parameter, String text, Origin origin) {
    return parameter.parse(text).orElseThrow(() -> refusal(parameter, text, origin));
  }

  /** The error for a text that names no value of a parameter. */
  public static InputException refusal(Parameter parameter, String text, Origin origin) {
    return new InputException(
        origin,
        parameter.name() + " cannot be " + Names.quote(text.strip()),
        remedy(parameter, text));
  }

  /** What to give instead of such a text. */
  public static String remedy(Parameter parameter, String text) {
    return switch (parameter.kind()) {
      case REAL -> "Give a number, like 0.5 or 2e-3.";
      case LOGARITHMIC -> "It is log-uniform, so give a number above zero.";
      case INTEGER -> "It is an integer, so give a whole number of at most nine digits.";
      case CHOICE -> Names.suggest(text, parameter.labels());
    };
  }
}
