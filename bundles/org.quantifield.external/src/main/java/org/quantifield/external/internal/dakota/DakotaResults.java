package org.quantifield.external.internal.dakota;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.quantifield.core.internal.Names;
import org.quantifield.external.internal.outputs.LenientJson;
import org.quantifield.external.internal.outputs.SolverText;
import org.quantifield.simulation.SimulationException;

/**
 * Dakota's results file: a stream of numbers, each with an optional label, or the JSON variant.
 *
 * @param labels one for each value; empty where it has none
 */
record DakotaResults(double[] values, List<String> labels) {
  private static final Pattern WORD = Pattern.compile("[^\\s\\[]+|\\[");

  static DakotaResults parse(String file, String text) throws SimulationException {
    String start = text.stripLeading();
    if (start.regionMatches(true, 0, "fail", 0, 4)) {
      throw new SimulationException(
          "the driver reported " + Names.quote(start.lines().findFirst().orElse("").strip()));
    }
    if (start.startsWith("{")) {
      return json(file, LenientJson.parse(text, file));
    }
    DoubleStream.Builder values = DoubleStream.builder();
    List<String> labels = new ArrayList<>();
    // Derivatives follow in brackets; we ask for none, but some drivers always write them.
    for (Matcher word = WORD.matcher(text); word.find() && !word.group().equals("["); ) {
      OptionalDouble number = SolverText.number(word.group());
      int last = labels.size() - 1;
      if (number.isPresent()) {
        values.add(number.getAsDouble());
        labels.add("");
      } else if (last >= 0
          && labels.get(last).isEmpty()
          && !word.group().matches("\\*+|[-+.\\d,eEdD]*\\d[-+.\\d,eEdD]*(?<!^[eEdD]\\d{1,9})")) {
        labels.set(last, word.group());
      } else {
        throw SolverText.notANumber(file, text, word.start(), word.group());
      }
    }
    return new DakotaResults(values.build().toArray(), labels);
  }

  private static DakotaResults json(String file, LenientJson root) throws SimulationException {
    if (List.of("true", "1").contains(root.get("fail").text().toLowerCase(Locale.ROOT))) {
      throw new SimulationException("the driver reported 'fail'");
    }
    DoubleStream.Builder values = DoubleStream.builder();
    List<String> labels = new ArrayList<>();
    for (Map.Entry<String, LenientJson> function : root.get("functions").entries().entrySet()) {
      String text = function.getValue().text();
      values.add(
          SolverText.number(text)
              .orElseThrow(
                  () ->
                      new SimulationException(
                          file + ": " + Names.quote(function.getKey()) + " is not a number")));
      labels.add(function.getKey());
    }
    return new DakotaResults(values.build().toArray(), labels);
  }

  /**
   * The values for the given functions: by label where the labels are just those, and otherwise, as
   * in Dakota, by position.
   *
   * @param labeled whether other labels are a failure
   */
  double[] inOrder(String file, List<String> functions, boolean labeled)
      throws SimulationException {
    if (values.length != functions.size()) {
      throw SimulationException.setupFault(
          file
              + " has "
              + values.length
              + (values.length == 1 ? " value" : " values")
              + " instead of "
              + functions.size());
    }
    if (names(functions)) {
      Map<String, Integer> position = new HashMap<>();
      labels.forEach(label -> position.put(label, position.size()));
      return functions.stream().mapToDouble(function -> values[position.get(function)]).toArray();
    }
    if (labeled) {
      throw SimulationException.setupFault(
          "the labels in " + file + " are not " + Names.list(functions));
    }
    return values;
  }

  /** Whether the labels are these functions, in any order. */
  boolean names(List<String> functions) {
    return new HashSet<>(labels).equals(new HashSet<>(functions));
  }
}
