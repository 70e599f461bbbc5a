package org.quantifield.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.yaml.YamlText;

/** The entries of a map as a table, with buttons that add and remove one. */
final class EntryList {
  private final Table table;
  private final Button remove;
  private final StudyEditor editor;
  private final String key;
  private List<String> names = List.of();
  private String chosen = "";

  /**
   * @param key the map's key in the study
   * @param noun what an entry is
   */
  EntryList(
      Composite parent,
      StudyEditor editor,
      String key,
      String noun,
      List<String> titles,
      Runnable add,
      int... weights) {
    this.editor = editor;
    this.key = key;
    table = Widgets.table(parent, key, titles, SWT.NONE, weights);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 120).applyTo(table.getParent());
    table.addListener(
        SWT.Selection,
        event -> {
          editor.commit();
          choose(names.get(Math.max(0, table.getSelectionIndex())));
        });
    Composite buttons = Widgets.panel(parent, 2, 0);
    Widgets.id(Widgets.button(buttons, "Add", "Add a " + noun, add), key + ".add");
    remove =
        Widgets.button(
            buttons,
            "Remove",
            "Remove the chosen " + noun,
            () -> {
              List<String> path = List.of(key, chosen);
              editor.edit(text -> text.remove(path));
            });
    Widgets.id(remove, key + ".remove");
  }

  /** Shows rows that start with their names, of which those in the file can be removed. */
  void show(List<List<String>> rows, List<String> inFile) {
    names = rows.stream().map(row -> row.get(0)).toList();
    Widgets.rows(table, rows);
    if (!names.contains(chosen)) {
      chosen = names.isEmpty() ? "" : names.get(0);
    }
    table.setSelection(names.indexOf(chosen));
    remove.setEnabled(inFile.contains(chosen));
  }

  /** The chosen name; empty if there are none. */
  String chosen() {
    return chosen;
  }

  /** Chooses the entry that has just been added to a text. */
  void chooseLast(YamlText text) {
    List<String> all = text.keys(List.of(key));
    choose(all.get(all.size() - 1));
  }

  private void choose(String name) {
    chosen = name;
    editor.refreshSoon();
  }

  /** The field that renames the chosen entry. */
  FormRow nameRow(String tip) {
    String old = chosen;
    return FormRow.text(
        key + ".name",
        "Name",
        tip,
        "",
        old,
        name -> {
          editor.edit(
              text -> name.isEmpty() ? text : text.rename(List.of(key, old), name),
              renamed -> choose(chosen.equals(old) && !name.isEmpty() ? name : chosen));
        });
  }
}
