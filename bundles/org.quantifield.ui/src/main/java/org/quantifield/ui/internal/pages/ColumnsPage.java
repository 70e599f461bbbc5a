package org.quantifield.ui.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.core.internal.Names;
import org.quantifield.study.internal.starter.ColumnRoles;
import org.quantifield.study.internal.starter.RunColumn;
import org.quantifield.study.internal.starter.RunColumn.Role;
import org.quantifield.ui.internal.change.TableRoles;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.yaml.YamlText;

/** The columns of a table of runs, each with its role. */
final class ColumnsPage extends FormPage {
  private record Loaded(String stamp, List<RunColumn> columns) {}

  private final EntryList list;
  private final RowsPanel details;
  private final Worker reader;
  private Loaded loaded = new Loaded("", List.of());

  ColumnsPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    list =
        new EntryList(
            column(58), editor, "columns", List.of("Column", "Role", "First values"), 36, 18, 46);
    details = rows(column(42));
    reader = new Worker(details.control());
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form simulator = forms.get().at("simulator");
    YamlText text = simulator.yaml();
    load(simulator.shown("table", ""));
    List<RunColumn> columns = loaded.columns;
    TableRoles roles = new TableRoles(columns, editor().parameterNames(text));
    list.show(
        columns.stream()
            .map(
                column ->
                    EntryList.Entry.named(
                        column.name(), Names.word(roles.of(text, column)), column.sample()))
            .toList(),
        List.of());
    columns.stream()
        .filter(column -> column.name().equals(list.chosen()))
        .findFirst()
        .ifPresent(
            column -> {
              simulator.heading("Column " + column.name());
              simulator.add(
                  FormRow.choice(
                      "role",
                      "Role",
                      "An input becomes a parameter",
                      column.possibleRoles().stream().map(Names::word).toList(),
                      Names.word(roles.of(text, column)),
                      word ->
                          simulator.edit(
                              old ->
                                  roles.assign(
                                      old, column, Role.valueOf(word.toUpperCase(Locale.ROOT))))));
            });
    simulator.heading("All runs");
    simulator.file("table", "Table", "required", "One row for each run", editor().folder());
    simulator.choice(
        "distributions",
        "Scatter",
        "Of the inputs that the Parameters page gives no distribution",
        "uniform",
        "observed");
    simulator.note(
        "Choose observed if the runs are a random sample. For a planned design, give the real"
            + " distributions on the Parameters page.");
    details.show(simulator.rows());
  }

  private void load(String table) {
    Path folder = editor().folder();
    Loaded known = loaded;
    reader.submit(
        progress -> {
          Path file = folder.resolve(table.replace('\\', '/').replace('\0', ' '));
          String stamp = file + " " + FileStamp.of(file).text();
          return stamp.equals(known.stamp) ? known : new Loaded(stamp, ColumnRoles.guess(file));
        },
        this::take,
        message -> take(new Loaded("", List.of())));
  }

  private void take(Loaded read) {
    if (!read.stamp.equals(loaded.stamp)) {
      loaded = read;
      editor().refreshSoon();
    }
  }
}
