package org.quantifield.study.internal.input;

import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.RecordedLines;

/**
 * The key {@code leaveOut}: runs that the user distrusts. Each is given by its line in a table of
 * recorded runs, or by the values of some of its parameters.
 */
public record LeftOutRuns(List<Entry> entries) {
  // A value matches if it is this near, relative to itself.
  private static final double NEAR = 1e-9;

  /**
   * One run, or all that share some values.
   *
   * @param values for each parameter; NaN where any value matches
   */
  public record Entry(Setting setting, double[] values) {
    /** Whether it names a point in the parameters' units. */
    public boolean matches(double[] point) {
      return IntStream.range(0, point.length)
          .allMatch(
              j ->
                  Double.isNaN(values[j])
                      || Math.abs(point[j] - values[j]) <= NEAR * Math.abs(values[j]));
    }
  }

  static LeftOutRuns read(Setting setting, Simulator simulator) {
    List<Setting> given =
        !setting.isPresent() ? List.of() : setting.isList() ? setting.asList() : List.of(setting);
    return new LeftOutRuns(
        given.stream()
            .map(
                entry ->
                    new Entry(
                        entry,
                        entry.isMap()
                            ? values(entry, simulator.parameters())
                            : line(entry, simulator)))
            .toList());
  }

  private static double[] line(Setting entry, Simulator simulator) {
    if (!(simulator instanceof RecordedLines lines
        && simulator instanceof RecordedSimulator recorded)) {
      throw entry.error(
          "only recorded runs have lines",
          "Name the run by its parameters, as in {load: 812.5, width: 0.2}; runs.csv lists them.");
    }
    int line = entry.asInt(1, Integer.MAX_VALUE);
    return recorded.points().stream()
        .filter(point -> lines.origins(point).stream().anyMatch(origin -> origin.line() == line))
        .findFirst()
        .orElseThrow(
            () ->
                entry.error(
                    "no run starts on line " + line + " of the table",
                    "Count the lines of the file, its header included. Of repeated runs, name the first."));
  }

  private static double[] values(Setting entry, List<Parameter> parameters) {
    if (entry
        .allow(parameters.stream().map(Parameter::name).toArray(String[]::new))
        .asMap()
        .isEmpty()) {
      throw entry.error("this names no run", "Give the values of some of its parameters.");
    }
    return parameters.stream()
        .mapToDouble(
            parameter -> {
              Setting value = entry.get(parameter.name());
              return !value.isPresent()
                  ? Double.NaN
                  : parameter
                      .parse(value.asText())
                      .orElseThrow(
                          () ->
                              value.error(
                                  Names.quote(value.asText()) + " is no value of this parameter",
                                  "Copy it from runs.csv."));
            })
        .toArray();
  }

  /** Whether a point in the parameters' units is left out. */
  public boolean contains(double[] point) {
    return entries.stream().anyMatch(entry -> entry.matches(point));
  }
}
