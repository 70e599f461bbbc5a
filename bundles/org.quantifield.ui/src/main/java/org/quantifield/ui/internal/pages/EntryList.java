package org.quantifield.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.yaml.Scenarios;
import org.quantifield.ui.internal.yaml.YamlText;

/** A table of entries, one of which is chosen. */
final class EntryList {
  /**
   * One row.
   *
   * @param key tells it from the others
   * @param madeUp whether it holds a made-up value
   */
  record Entry(String key, List<String> cells, boolean madeUp) {
    /** A row that starts with its name. */
    static Entry named(String name, String... more) {
      return new Entry(name, YamlText.below(List.of(name), more), false);
    }
  }

  private final Table table;
  private final EditedStudy editor;
  private final String id;
  private Optional<Button> remove = Optional.empty();
  private List<String> keys = List.of();
  private String chosen = "";

  /**
   * @param id for a map at the top of the study, its key
   */
  EntryList(Composite parent, EditedStudy editor, String id, List<String> titles, int... weights) {
    this.editor = editor;
    this.id = id;
    table = Widgets.table(parent, id, titles, SWT.NONE, weights);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 80).applyTo(table.getParent());
    table.addListener(
        SWT.Selection,
        event -> {
          editor.commit();
          if (table.getSelectionIndex() >= 0) {
            choose(keys.get(table.getSelectionIndex()));
          }
        });
  }

  /**
   * Adds the buttons that add an entry and remove the chosen one.
   *
   * @param noun what an entry is
   * @return the first of them
   */
  Button addButtons(String noun, Runnable add, Consumer<String> removal) {
    Composite buttons = Widgets.panel(table.getParent().getParent(), 2, 0);
    Button adding = Widgets.id(Widgets.button(buttons, "Add", "Add " + noun, add), id + ".add");
    Button removing =
        Widgets.button(buttons, "Remove", "Remove the chosen one", () -> removal.accept(chosen));
    remove = Optional.of(Widgets.id(removing, id + ".remove"));
    return adding;
  }

  /** Adds an entry to the map, under the stem with a new number, and chooses it. */
  void add(String stem, Function<YamlText, String> yaml) {
    editor.edit(
        text -> text.addEntry(id, Scenarios.unused(stem, text.keys(List.of(id))), yaml.apply(text)),
        this::chooseLast);
  }

  /** Shows rows, of which some can be removed. */
  void show(List<Entry> entries, List<String> removable) {
    keys = entries.stream().map(Entry::key).toList();
    Widgets.rows(table, entries.stream().map(Entry::cells).toList());
    for (int k = 0; k < entries.size(); k++) {
      table.getItem(k).setBackground(entries.get(k).madeUp() ? Widgets.WARNING_TINT : null);
    }
    if (!keys.contains(chosen)) {
      chosen = keys.isEmpty() ? "" : keys.get(0);
    }
    if (table.getSelectionIndex() != keys.indexOf(chosen)) {
      table.setSelection(keys.indexOf(chosen));
    }
    remove.ifPresent(button -> button.setEnabled(removable.contains(chosen)));
  }

  /** The chosen key; empty if there are none. */
  String chosen() {
    return chosen;
  }

  /** Chooses the entry that has just been added to a text. */
  void chooseLast(YamlText text) {
    List<String> all = text.keys(List.of(id));
    choose(all.get(all.size() - 1));
  }

  void choose(String key) {
    chosen = key;
    editor.refreshSoon();
  }

  /** The field that renames the chosen entry, which nothing else mentions. */
  FormRow nameRow(String tip) {
    String old = chosen;
    return nameRow(
        tip, (text, name) -> new StudyChange(text.rename(List.of(id, old), name), List.of()));
  }

  /** The field that renames the chosen entry by the given change. */
  FormRow nameRow(String tip, BiFunction<YamlText, String, StudyChange> rename) {
    String old = chosen;
    return FormRow.text(
        id + ":name",
        "Name",
        tip,
        "",
        old,
        name -> {
          if (name.isEmpty() || name.equals(old)) {
            editor.refreshSoon();
          } else {
            editor.editWithDecks(
                text -> rename.apply(text, name),
                renamed -> choose(chosen.equals(old) ? name : chosen));
          }
        });
  }
}
