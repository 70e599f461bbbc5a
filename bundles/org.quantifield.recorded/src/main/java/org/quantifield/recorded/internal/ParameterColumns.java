package org.quantifield.recorded.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.Table;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;

/** The columns of the table that are parameters, with their ranges and their values. */
final class ParameterColumns {
  private static final Pattern RESPONSE =
      Pattern.compile("(response_fn|obj_fn|least_sq_term|nln_ineq_con|nln_eq_con)(_\\d+)?");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)interface|id|no\\.?|nr\\.?|index|#|(eval|run|case|sample|design)([ _]?(id|no\\.?|nr\\.?|number))?");

  /**
   * Random runs stop short of the ends of a range; so many mean spacings pass without a finding.
   */
  private static final double SLACK_SPACINGS = 5;

  /** The most that passes in this way, as a share of the span of the runs. */
  private static final double MAX_SLACK = 0.1;

  final List<Parameter> parameters = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();
  final ColumnDistributions distributions;
  private final Table table;
  private final Map<String, Table.Column> columns = new LinkedHashMap<>();
  private final Set<Table.Column> taken = new HashSet<>();
  private final List<double[]> values = new ArrayList<>();

  ParameterColumns(
      Table table,
      Setting listed,
      List<Parameter> declared,
      List<RecordedOutput> outputs,
      ColumnDistributions distributions) {
    this.table = table;
    this.distributions = distributions;
    outputs.forEach(output -> taken.addAll(output.columns()));
    if (listed.isMap()) {
      listed.asMap().forEach((name, column) -> take(name, table.column(column), column));
    } else if (listed.isPresent()) {
      takeNamed(listed.asList().stream().map(Setting::asText).toList(), listed);
    } else if (!declared.isEmpty()) {
      takeNamed(declared.stream().map(Parameter::name).toList(), listed);
      noteUnused();
    } else {
      takeRemaining(listed, outputs);
    }
    Map<String, Table.Column> rest = new LinkedHashMap<>(columns);
    for (Parameter parameter : declared) {
      String name =
          Names.find(parameter.name(), rest.keySet())
              .orElseThrow(
                  () ->
                      listed.error(
                          "the study declares "
                              + Names.quote(parameter.name())
                              + ", which is not listed here",
                          Names.suggest(parameter.name(), columns.keySet())));
      addDeclared(parameter, read(parameter, rest.remove(name)), listed);
    }
    rest.forEach(
        (name, column) -> {
          if (LabelColumn.isText(column)) {
            addChoice(name, column);
          } else {
            addUndeclared(name, column.numbers());
          }
        });
    if (parameters.isEmpty()) {
      throw new InputException(
          Origin.of(table.file()),
          "no parameter varies in this table",
          "Record runs at different points.");
    }
  }

  private double[] read(Parameter parameter, Table.Column column) {
    return IntStream.range(0, column.size())
        .mapToDouble(
            row ->
                ParameterValues.read(
                    parameter, column.text(row), () -> column.number(row), table.origin(row)))
        .toArray();
  }

  private void takeNamed(List<String> names, Setting listed) {
    List<Table.Column> free = free().size() < names.size() ? freeWithLabels() : free();
    // Without a header, names go to the columns in turn, if that leaves none in doubt.
    boolean inTurn =
        !table.hasHeader()
            && free.size() == names.size()
            && names.stream().allMatch(name -> table.find(name).isEmpty());
    for (int i = 0; i < names.size(); i++) {
      Setting place = listed.isPresent() ? listed.asList().get(i) : listed;
      take(names.get(i), inTurn ? free.get(i) : table.column(names.get(i), place), place);
    }
  }

  private void takeRemaining(Setting absent, List<RecordedOutput> outputs) {
    List<Table.Column> free = free();
    // A result that the study does not name would pass for a parameter.
    boolean resultsAreKnown =
        table.columns().stream().anyMatch(ParameterColumns::isResponse)
            || !outputs.isEmpty() && outputs.stream().noneMatch(ColumnOutput.class::isInstance);
    if (!resultsAreKnown) {
      throw absent.error(
          "this is missing",
          "List the columns that are parameters, from: "
              + Names.list(free.stream().map(Table.Column::name).toList())
              + ".");
    }
    free.forEach(
        column ->
            take(table.hasHeader() ? column.bareName() : "p" + column.name(), column, absent));
    List<String> passedOver = freeWithLabels().stream().map(Table.Column::name).toList();
    if (!passedOver.isEmpty()) {
      findings.add(
          Finding.of(
              "unused-columns",
              "",
              "These columns of text are not used: %s. If one is a choice, list it with the others under the simulator's 'parameters'.",
              Names.list(passedOver)));
    }
    if (!table.isDakota()) {
      findings.add(
          Finding.of(
              "assumed-parameters",
              "",
              "The parameters are taken to be the columns %s.",
              Names.list(columns.keySet())));
    }
  }

  private void noteUnused() {
    List<String> unused = freeWithLabels().stream().map(Table.Column::name).toList();
    if (!unused.isEmpty()) {
      findings.add(
          Finding.of(
              "unused-columns",
              "",
              "These columns of the table are not used: %s.",
              Names.list(unused)));
    }
  }

  /** The columns of numbers that have no role yet, other than those that number the runs. */
  private List<Table.Column> free() {
    return table.columns().stream()
        .filter(column -> !taken.contains(column) && column.isNumeric() && !isResponse(column))
        .filter(
            column ->
                !table.hasHeader()
                    || !column.isUnnamed() && !LABEL.matcher(column.name()).matches())
        .toList();
  }

  /** The same with the columns that could be choices. */
  List<Table.Column> freeWithLabels() {
    List<Table.Column> numeric = free();
    return table.columns().stream()
        .filter(
            column ->
                numeric.contains(column)
                    || !taken.contains(column)
                        && !LABEL.matcher(column.name()).matches()
                        && LabelColumn.recurs(column))
        .toList();
  }

  private void take(String name, Table.Column column, Setting place) {
    if (!taken.add(column) || columns.containsKey(name)) {
      throw place.error(
          "the column " + Names.quote(column.name()) + " is used twice",
          "A column is either one parameter or a result.");
    }
    columns.put(name, column);
  }

  private void addDeclared(Parameter parameter, double[] column, Setting listed) {
    double min = Arrays.stream(column).min().orElseThrow();
    double max = Arrays.stream(column).max().orElseThrow();
    if (min == max) {
      throw listed.error(
          "%s is %s in every run, so the runs cannot show its effect"
              .formatted(Names.quote(parameter.name()), parameter.text(min)),
          "Remove it from the study's parameters, or record runs that vary it.");
    }

    for (String label : parameter.labels()) {
      double value = parameter.parse(label).orElseThrow();
      if (Arrays.stream(column).noneMatch(cell -> cell == value)) {
        throw listed.error(
            "%s is %s in no run, so the runs cannot show its effect"
                .formatted(Names.quote(parameter.name()), Names.quote(label)),
            "Remove it from the values, or record runs with it.");
      }
    }
    double low = parameter.scale(min);
    double high = parameter.scale(max);
    double slack = (high - low) * Math.min(MAX_SLACK, SLACK_SPACINGS / column.length);
    if (parameter.labels().isEmpty()
        && (parameter.scale(parameter.min()) < low - slack
            || parameter.scale(parameter.max()) > high + slack)) {
      findings.add(
          Finding.of(
              "range-beyond-runs",
              parameter.name(),
              "The runs cover %s from %s to %s only; the rest of its range is extrapolated.",
              Names.quote(parameter.name()),
              Numbers.rounded(min, 6),
              Numbers.rounded(max, 6)));
    }
    parameters.add(parameter);
    values.add(column);
  }

  private void addChoice(String name, Table.Column column) {
    Map<String, Integer> counts = LabelColumn.counts(table, column, columns.size() == 1);
    if (counts.size() == 1) {
      leaveOut(name, Names.quote(column.text(0)));
    } else {
      Parameter choice = distributions.add(name, counts);
      parameters.add(choice);
      values.add(read(choice, column));
    }
  }

  private void leaveOut(String name, String value) {
    findings.add(
        Finding.of(
            "constant-column",
            name,
            "%s is %s in every run, so it is left out.",
            Names.quote(name),
            value));
  }

  private void addUndeclared(String name, double[] column) {
    double min = Arrays.stream(column).min().orElseThrow();
    double max = Arrays.stream(column).max().orElseThrow();
    if (min == max) {
      leaveOut(name, Numbers.exact(min));
    } else if (Double.isInfinite(max - min)) {
      throw new InputException(
          Origin.of(table.file()),
          "the range of " + Names.quote(name) + " overflows",
          "Rescale it.");
    } else {
      parameters.add(distributions.add(name, column, min, max));
      values.add(column);
    }
  }

  /** Whether a column has one of the names that Dakota gives responses by default. */
  static boolean isResponse(Table.Column column) {
    return RESPONSE.matcher(column.name()).matches();
  }

  int lastColumn() {
    return columns.values().stream().mapToInt(table.columns()::indexOf).max().orElseThrow();
  }

  double[] point(int row) {
    return values.stream().mapToDouble(column -> column[row]).toArray();
  }
}
