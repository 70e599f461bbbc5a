package org.quantifield.study.internal.starter;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.formats.internal.Table;
import org.quantifield.study.internal.input.MadeUp;
import org.quantifield.study.internal.starter.RunColumn.Role;

/** Writes a study of recorded runs. */
public final class TableStudy {
  private TableStudy() {}

  /** Writes the study, with units from the header, and returns its file. */
  public static Path write(NewStudy study, Path table, List<RunColumn> columns) {
    for (Role role : List.of(Role.INPUT, Role.OUTPUT)) {
      if (columns.stream().noneMatch(column -> column.role() == role)) {
        throw new InputException(
            Origin.of(table),
            "no column is an " + Names.word(role),
            "Say which columns are the inputs, and leave at least one as a result.");
      }
    }
    Map<String, RunColumn> inputs = named(columns, Role.INPUT);
    Map<String, RunColumn> outputs = named(columns, Role.OUTPUT);
    return study.write(
        parameters(Table.read(table), columns, inputs)
            + "simulator:\n  type: recorded\n  table: %s\n".formatted(study.reference(table))
            + block("  parameters", inputs, column -> YamlWords.text(column.name()))
            + block("  outputs", outputs, RunColumn::asOutput)
            + units("outputs", outputs));
  }

  private static Map<String, RunColumn> named(List<RunColumn> columns, Role role) {
    Map<String, RunColumn> named = new LinkedHashMap<>();
    columns.stream()
        .filter(column -> column.role() == role)
        .forEach(column -> named.put(column.nameInStudy(named.keySet()), column));
    return named;
  }

  /** The units of the inputs, and a distribution for each that counts or spans decades. */
  private static String parameters(
      Table table, List<RunColumn> columns, Map<String, RunColumn> inputs) {
    Function<RunColumn, String> entry =
        column -> {
          StringJoiner keys = new StringJoiner(", ", "{", "}").setEmptyValue("");
          Optional<String> guess =
              ColumnKind.distribution(
                  column,
                  column.content() == RunColumn.Content.NUMBERS
                      ? ColumnRoles.values(
                          table.columns().get(columns.indexOf(column)), table.rowCount())
                      : new double[0]);
          guess.ifPresent(distribution -> keys.add("distribution: " + distribution));
          if (!column.unit().isEmpty()) {
            keys.add("unit: " + YamlWords.text(column.unit()));
          }
          return keys + (guess.isPresent() ? MadeUp.comment("distribution") : "");
        };
    Map<String, RunColumn> described = new LinkedHashMap<>(inputs);
    described.values().removeIf(column -> entry.apply(column).isEmpty());
    return block("parameters", described, entry);
  }

  private static String units(String key, Map<String, RunColumn> columns) {
    Map<String, RunColumn> withUnit = new LinkedHashMap<>(columns);
    withUnit.values().removeIf(column -> column.unit().isEmpty());
    return block(key, withUnit, column -> "{unit: " + YamlWords.text(column.unit()) + "}");
  }

  /** A map with a line for each column, under a key that brings its indent; nothing if empty. */
  private static String block(
      String key, Map<String, RunColumn> columns, Function<RunColumn, String> value) {
    String indent = " ".repeat(key.length() - key.stripLeading().length() + 2);
    StringJoiner lines = new StringJoiner("\n", key + ":\n", "\n").setEmptyValue("");
    columns.forEach(
        (name, column) -> lines.add(indent + YamlWords.text(name) + ": " + value.apply(column)));
    return lines.toString();
  }
}
