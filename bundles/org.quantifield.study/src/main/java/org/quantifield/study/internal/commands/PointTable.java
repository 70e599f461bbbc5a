package org.quantifield.study.internal.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.Table;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.study.internal.input.Study;

/** The points in a table that has a column for each parameter. */
record PointTable(Table table, List<double[]> points) {
  /** The values of all points and their predictions stay in memory. */
  private static final int MAX_ROWS = 1_000_000;

  /**
   * Reads the table. Without a header, the columns are the parameters in turn.
   *
   * @param assignments such as {@code a=1}, for parameters that have no column
   */
  static PointTable read(Path file, Study study, List<String> assignments, Progress progress) {
    Table table = Table.read(file);
    if (table.rowCount() > MAX_ROWS) {
      throw new InputException(
          Origin.of(file), "the table has over " + Numbers.count(MAX_ROWS) + " rows", "Split it.");
    }
    double[] fixed = study.point(assignments);
    List<String> given =
        assignments.stream()
            .flatMap(text -> Names.find(study.nameIn(text), study.names()).stream())
            .toList();
    List<String> open = study.names().stream().filter(name -> !given.contains(name)).toList();
    Map<String, Table.Column> columns =
        table.hasHeader() ? byName(table, study, open, progress) : inTurn(table, open);
    List<Optional<Table.Column>> sources =
        study.names().stream()
            .map(
                name ->
                    columns.containsKey(name)
                        ? Optional.of(columns.get(name))
                        : Optional.<Table.Column>empty())
            .toList();
    List<Parameter> parameters = study.parameters();
    return new PointTable(
        table,
        IntStream.range(0, table.rowCount())
            .mapToObj(
                row ->
                    IntStream.range(0, fixed.length)
                        .mapToDouble(
                            j ->
                                sources.get(j).isPresent()
                                    ? value(parameters.get(j), sources.get(j).get(), row, table)
                                    : fixed[j])
                        .toArray())
            .toList());
  }

  private static double value(Parameter parameter, Table.Column column, int row, Table table) {
    return ParameterValues.read(
        parameter, column.text(row), () -> column.number(row), table.origin(row));
  }

  private static Map<String, Table.Column> inTurn(Table table, List<String> names) {
    if (table.columns().size() != names.size()) {
      throw new InputException(
          Origin.of(table.file()),
          "the table has no header, and "
              + table.columns().size()
              + " columns for "
              + names.size()
              + " parameters",
          "Add a header with these names: " + Names.list(names) + ".");
    }
    return names.stream()
        .collect(Collectors.toMap(name -> name, name -> table.columns().get(names.indexOf(name))));
  }

  /** A parameter may lack its column, unless another column might be a misspelling of it. */
  private static Map<String, Table.Column> byName(
      Table table, Study study, List<String> open, Progress progress) {
    Map<String, Table.Column> columns = new HashMap<>();
    // The column of the parameter K is not also that of k.
    study
        .names()
        .forEach(
            name ->
                table
                    .find(name)
                    .filter(
                        column ->
                            column.bareName().equals(name)
                                || !study.names().contains(column.bareName()))
                    .ifPresent(column -> columns.put(name, column)));
    for (String name : columns.keySet()) {
      if (!open.contains(name)) {
        throw new InputException(
            Origin.of(table.file()),
            name + " has a column, and a value in --at",
            "Remove one of them.");
      }
    }
    List<String> missing = open.stream().filter(name -> !columns.containsKey(name)).toList();
    boolean lacksText =
        study.parameters().stream().anyMatch(p -> p.isText() && missing.contains(p.name()));
    List<String> spare =
        table.columns().stream()
            .filter(
                column ->
                    !columns.containsValue(column)
                        && (column.isNumeric() || columns.isEmpty() || lacksText))
            .map(Table.Column::name)
            .toList();
    if (!missing.isEmpty() && !spare.isEmpty()) {
      throw new InputException(
          Origin.of(table.file()),
          "the table has no column for "
              + Names.list(missing)
              + ", and no parameter is called "
              + Names.list(spare),
          "Correct the header, or give the missing values with --at.");
    }
    if (!missing.isEmpty()) {
      progress.note(
          "These parameters have no column, and sit at the centre of their range: "
              + Names.list(missing)
              + ".");
    }
    return columns;
  }
}
