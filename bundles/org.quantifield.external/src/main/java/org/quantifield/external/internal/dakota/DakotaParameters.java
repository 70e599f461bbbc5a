package org.quantifield.external.internal.dakota;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;
import org.quantifield.external.internal.templates.NumberFormat;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;

/**
 * Dakota's parameters file. Drivers count its blanks, so the layout is that of Dakota's own writers
 * to the byte, with their 16 significant digits.
 *
 * @param constants further variables, each a number or a string, after the uncertain ones
 * @param functions the labels of the responses, a field's one by one
 * @param driver the command, which labels the components
 */
record DakotaParameters(
    Style style,
    List<Parameter> variables,
    Map<String, String> constants,
    List<String> functions,
    List<String> components,
    String driver) {
  private static final NumberFormat REAL = new NumberFormat("", 0, 15, 'e');
  private static final int VALUE_COLUMNS = 22;
  private static final int LABEL_COLUMNS = 15;
  private static final String INDENT = " ".repeat(20);

  /** Dakota's {@code parameters_format}. */
  enum Style {
    STANDARD,
    APREPRO,
    JSON
  }

  String text(double[] point, int evaluation) {
    if (style == Style.JSON) {
      return json(point, evaluation) + "\n";
    }
    StringBuilder text = new StringBuilder();
    text.append(heading(variables.size() + constants.size(), "variables", "DAKOTA_VARS"));
    for (int i = 0; i < point.length; i++) {
      text.append(variable(variables.get(i), point[i]));
    }
    constants.forEach((name, value) -> text.append(entry(typed(value), name)));
    text.append(heading(functions.size(), "functions", "DAKOTA_FNS"));
    for (int i = 0; i < functions.size(); i++) {
      text.append(line("1", "ASV_" + (i + 1) + ":" + functions.get(i)));
    }
    List<Integer> continuous = continuous();
    text.append(heading(continuous.size(), "derivative_variables", "DAKOTA_DER_VARS"));
    for (int i = 1; i <= continuous.size(); i++) {
      int id = continuous.get(i - 1);
      text.append(line(Integer.toString(id), "DVV_" + i + ":" + variables.get(id - 1).name()));
    }
    text.append(heading(components.size(), "analysis_components", "DAKOTA_AN_COMPS"));
    for (int i = 0; i < components.size(); i++) {
      text.append(string(components.get(i), "AC_" + (i + 1) + ":" + driver));
    }
    return text
        + heading(evaluation, "eval_id", "DAKOTA_EVAL_ID")
        + heading(0, "metadata", "DAKOTA_METADATA");
  }

  /** The numbers, from 1, of the variables that have derivatives. */
  private List<Integer> continuous() {
    return IntStream.rangeClosed(1, variables.size())
        .filter(id -> !variables.get(id - 1).isDiscrete())
        .boxed()
        .toList();
  }

  private String variable(Parameter parameter, double value) {
    return entry(ParameterValues.typed(parameter, value), parameter.name());
  }

  private String heading(int value, String standard, String aprepro) {
    return line(Integer.toString(value), style == Style.STANDARD ? standard : aprepro);
  }

  private String entry(Object typed, String label) {
    if (typed instanceof Double real) {
      return line(REAL.apply(real).orElseThrow(), label);
    }
    return typed instanceof Long ? line(typed.toString(), label) : string(typed.toString(), label);
  }

  private static Object typed(String value) {
    if (value.matches("-?(0|[1-9]\\d{0,17})")) {
      return Long.valueOf(value);
    }
    OptionalDouble real = Numbers.parse(value);
    return real.isPresent() && !value.matches("0\\d+") ? real.getAsDouble() : value;
  }

  /** In the aprepro style, Dakota aligns the opening quote and not the string. */
  private String string(String value, String label) {
    return line(
        style == Style.STANDARD ? value : " ".repeat(VALUE_COLUMNS - 1) + '"' + value + '"', label);
  }

  private String line(String value, String label) {
    String column = padding(value, VALUE_COLUMNS) + value;
    return style == Style.STANDARD
        ? INDENT + " " + column + " " + label + "\n"
        : INDENT + "{ " + label + padding(label, LABEL_COLUMNS) + " = " + column + " }\n";
  }

  /** C++ counts bytes, not characters. */
  private static String padding(String text, int columns) {
    return " ".repeat(Math.max(0, columns - text.getBytes(StandardCharsets.UTF_8).length));
  }

  private Json json(double[] point, int evaluation) {
    List<Json> values = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      values.add(
          new Json()
              .put("label", variables.get(i).name())
              .put("value", ParameterValues.typed(variables.get(i), point[i])));
    }
    constants.forEach(
        (name, value) -> values.add(new Json().put("label", name).put("value", typed(value))));
    return new Json()
        .put(
            "analysis_components",
            components.stream()
                .map(text -> new Json().put("component", text).put("driver", driver))
                .toList())
        .put("derivative_variables", continuous())
        .put("eval_id", Integer.toString(evaluation))
        .put("metadata", List.of())
        .put(
            "responses",
            functions.stream()
                .map(label -> new Json().put("active_set", 1).put("label", label))
                .toList())
        .put("variables", values);
  }
}
