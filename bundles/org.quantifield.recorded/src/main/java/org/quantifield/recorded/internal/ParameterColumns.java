package org.quantifield.recorded.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.Table;
import org.quantifield.simulation.Parameter;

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
      addDeclared(parameter, rest.remove(name).numbers(), listed);
    }
    rest.forEach((name, column) -> addUndeclared(name, column.numbers()));
    if (parameters.isEmpty()) {
      throw new InputException(
          Origin.of(table.file()),
          "no parameter varies in this table",
          "Record runs at different points.");
    }
  }

  private void takeNamed(List<String> names, Setting listed) {
    List<Table.Column> free = free();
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
    List<String> unused = free().stream().map(Table.Column::name).toList();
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
  List<Table.Column> free() {
    return table.columns().stream()
        .filter(column -> !taken.contains(column) && column.isNumeric() && !isResponse(column))
        .filter(
            column ->
                !table.hasHeader()
                    || !column.isUnnamed() && !LABEL.matcher(column.name()).matches())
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
              .formatted(Names.quote(parameter.name()), Numbers.exact(min)),
          "Remove it from the study's parameters, or record runs that vary it.");
    }

    double slack = (max - min) * Math.min(MAX_SLACK, SLACK_SPACINGS / column.length);
    if (parameter.min() < min - slack || parameter.max() > max + slack) {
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

  private void addUndeclared(String name, double[] column) {
    double min = Arrays.stream(column).min().orElseThrow();
    double max = Arrays.stream(column).max().orElseThrow();
    if (min == max) {
      findings.add(
          Finding.of(
              "constant-column",
              name,
              "%s is %s in every run, so it is left out.",
              Names.quote(name),
              Numbers.exact(min)));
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
