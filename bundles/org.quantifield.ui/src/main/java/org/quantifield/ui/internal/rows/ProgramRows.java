package org.quantifield.ui.internal.rows;

import java.nio.file.Path;
import java.util.List;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.starter.CommandWords;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.ListRows;

/** The rows of a solver that is a program. */
public final class ProgramRows {
  private ProgramRows() {}

  /** Adds the command, as one line. */
  public static void addCommand(Form simulator, String hint) {
    List<String> words =
        simulator.get("command").asList().stream()
            .map(word -> word.isMap() || word.isList() ? YamlWords.of(word) : word.asText(""))
            .toList();
    List<String> path = simulator.path("command");
    simulator.add(
        FormRow.text(
            simulator.id("command"),
            "Command",
            "The program and its arguments. Quotes hold a word together; no shell reads it",
            hint,
            CommandWords.join(words),
            typed ->
                simulator.edit(
                    text ->
                        typed.isEmpty()
                            ? text.remove(path)
                            : text.set(path, CommandWords.asYaml(typed)))));
  }

  /** Adds the files that go into a run's folder. */
  public static void addFiles(Form simulator, Path folder) {
    ListRows.files(simulator, "templates", "Decks", "An input file with placeholders", folder);
    ListRows.files(simulator, "files", "Copied", "A file or folder to copy for each run", folder);
  }
}
