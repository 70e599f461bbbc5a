package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.study.internal.starter.ColumnRoles;
import org.quantifield.study.internal.starter.MeshStudy;
import org.quantifield.study.internal.starter.NewStudy;
import org.quantifield.study.internal.starter.RunColumn;
import org.quantifield.study.internal.starter.RunColumn.Role;
import org.quantifield.study.internal.starter.TableStudy;

/** What {@code init} does with a user's mesh or table of runs. */
record FirstStudy(Path file, Path folder) {
  /** Refuses the option {@code --inputs} where there is no table. */
  static void refuse(List<String> inputs) {
    if (!inputs.isEmpty()) {
      throw new InputException(
          new Origin("--inputs", 0), "this is for a table of runs", "Name one, or leave it out.");
    }
  }

  Answer write(List<String> inputs) {
    String name = String.valueOf(file.getFileName());
    NewStudy study = new NewStudy(folder, name.replaceFirst("(?<=.)\\.\\w+$", ""));
    if (!List.of("table", "npy", "xlsx").contains(ResultFiles.formatOf(file).id())) {
      refuse(inputs);
      return answer(
          MeshStudy.write(study, file),
          new Json(),
          "\nPut your own numbers in place of those that are marked as made up.\n");
    }
    List<RunColumn> columns = withInputs(ColumnRoles.guess(file), inputs);
    Json roles = new Json();
    TextTable table = new TextTable().row("Column", "Role", "Why");
    for (RunColumn column : columns) {
      roles.put(column.name(), Names.word(column.role()));
      table.row(column.name(), Names.word(column.role()), column.reason());
    }
    return answer(
        TableStudy.write(study, file, columns),
        new Json().put("columns", roles),
        "\n"
            + table
            + (inputs.isEmpty()
                ? "\nIf a role is wrong, edit the study, or delete it and give --inputs.\n"
                : ""));
  }

  private static List<RunColumn> withInputs(List<RunColumn> guessed, List<String> inputs) {
    if (inputs.isEmpty()) {
      return guessed;
    }
    Map<String, RunColumn> byName = new LinkedHashMap<>();
    List<RunColumn> possible =
        guessed.stream().filter(column -> column.possibleRoles().contains(Role.INPUT)).toList();
    possible.forEach(column -> byName.put(column.bareName(), column));
    possible.forEach(column -> byName.put(column.name(), column));
    List<RunColumn> named = new ArrayList<>();
    for (String input : inputs) {
      named.add(
          Names.find(input.strip(), byName.keySet())
              .map(byName::get)
              .orElseThrow(
                  () ->
                      new InputException(
                          new Origin("--inputs", 0),
                          "no column that can be an input is called " + Names.quote(input),
                          Names.suggest(input, byName.keySet()))));
    }
    return guessed.stream()
        .map(
            column ->
                named.contains(column)
                    ? column.as(Role.INPUT, "is named by --inputs")
                    : column.role() == Role.INPUT
                        ? column.as(Role.OUTPUT, "is not named by --inputs")
                        : column)
        .toList();
  }

  private static Answer answer(Path study, Json more, String text) {
    return new Answer(
        new Json()
            .put("study", study.toString())
            .put("files", List.of(study.toString()))
            .putAll(more),
        Action.wrote(List.of(study)).stripLeading()
            + text
            + "\nRun it with: quantifield run "
            + Action.quoted(study.toString())
            + "\n");
  }
}
