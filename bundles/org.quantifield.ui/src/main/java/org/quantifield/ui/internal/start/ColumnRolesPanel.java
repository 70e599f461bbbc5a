package org.quantifield.ui.internal.start;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.quantifield.core.internal.Names;
import org.quantifield.study.internal.starter.RunColumn;
import org.quantifield.study.internal.starter.RunColumn.Role;
import org.quantifield.ui.internal.parts.Widgets;

/** The columns of a table of runs with their guessed roles, which the user can change. */
final class ColumnRolesPanel {
  private final Table table;
  private final Map<Role, Button> radios = new LinkedHashMap<>();
  private final List<RunColumn> columns = new ArrayList<>();
  private final Runnable changed;

  /** Adds the controls to a grid of three columns. */
  ColumnRolesPanel(Composite parent, Runnable changed) {
    this.changed = changed;
    List<String> titles = List.of("Column", "Role", "Why", "First values");
    table = Widgets.table(parent, "columns", titles, SWT.NONE, 26, 12, 30, 32);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(3, 1)
        .hint(40, 40)
        .applyTo(table.getParent());
    table.addListener(SWT.Selection, event -> showChosen());
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(12).wrap(false).center(true).applyTo(row);
    Widgets.wide(row, 3);
    new Label(row, SWT.NONE).setText("The chosen column is");
    Composite group = new Composite(row, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(12).wrap(false).applyTo(group);
    for (Role role : EnumSet.allOf(Role.class)) {
      Button radio = new Button(group, SWT.RADIO);
      radio.setText(role == Role.IGNORE ? "ignored" : "an " + Names.word(role));
      radio.addListener(SWT.Selection, event -> assign(role));
      radios.put(role, radio);
    }
    showChosen();
  }

  List<RunColumn> columns() {
    return List.copyOf(columns);
  }

  void show(List<RunColumn> guessed) {
    columns.clear();
    columns.addAll(guessed);
    fill();
    table.setSelection(0);
    showChosen();
  }

  private void assign(Role role) {
    int index = table.getSelectionIndex();
    if (radios.get(role).getSelection() && index >= 0 && columns.get(index).role() != role) {
      columns.set(index, columns.get(index).as(role, "your choice"));
      fill();
    }
  }

  private void fill() {
    Widgets.rows(
        table,
        columns.stream()
            .map(one -> List.of(one.name(), Names.word(one.role()), one.reason(), one.sample()))
            .toList());
    for (int k = 0; k < columns.size(); k++) {
      Role role = columns.get(k).role();
      table
          .getItem(k)
          .setForeground(
              role == Role.IGNORE ? Widgets.MUTED : role == Role.OUTPUT ? Widgets.ACCENT : null);
    }
    changed.run();
  }

  private void showChosen() {
    int index = table.getSelectionIndex();
    radios.forEach(
        (role, radio) -> {
          radio.setEnabled(index >= 0 && columns.get(index).possibleRoles().contains(role));
          radio.setSelection(index >= 0 && columns.get(index).role() == role);
        });
  }
}
