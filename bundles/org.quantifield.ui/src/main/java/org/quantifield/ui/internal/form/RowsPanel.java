package org.quantifield.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.quantifield.ui.internal.parts.Widgets;

/** The controls of some rows. A field is applied on Enter, or when the focus leaves it. */
public final class RowsPanel {
  private static final String APPLIED = "applied";

  private final Composite panel;
  private final Runnable typed;
  private final List<Control> controls = new ArrayList<>();
  private final Set<Text> pending = new LinkedHashSet<>();
  private List<FormRow> rows = List.of();
  private boolean updating;

  /**
   * @param typed is called when {@link #isPending} may have changed
   */
  public RowsPanel(Composite parent, Runnable typed) {
    panel = Widgets.panel(parent, 2, 0);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(panel);
    this.typed = typed;
  }

  /** The control to lay out. */
  public Composite control() {
    return panel;
  }

  /** Shows these rows. Call it outside the events of their controls, which it may dispose. */
  public void show(List<FormRow> next) {
    boolean same =
        next.stream()
            .map(FormRow::shape)
            .toList()
            .equals(rows.stream().map(FormRow::shape).toList());
    updating = true;
    if (!same) {
      rebuild(next);
    }
    rows = next;
    for (int i = 0; i < rows.size(); i++) {
      String value = rows.get(i).value();
      if (controls.get(i) instanceof Text text
          && !pending.contains(text)
          && !text.getText().equals(value)) {
        text.setText(value);
      } else if (controls.get(i) instanceof Combo combo) {
        combo.select(rows.get(i).choices().indexOf(value));
        combo.setData(APPLIED, value);
      }
    }
    updating = false;
  }

  /** Tints the field of the key with which a problem starts, and no other. */
  public void mark(String problem) {
    for (int i = 0; i < rows.size(); i++) {
      String id = rows.get(i).id();
      if (controls.get(i) instanceof Text text) {
        text.setBackground(
            problem.startsWith(id + ":") || problem.startsWith(id + ".")
                ? Widgets.FAULT_TINT
                : Widgets.PAPER);
      }
    }
  }

  /** Whether something has been typed and not applied. */
  public boolean isPending() {
    return !pending.isEmpty();
  }

  /** Applies what has been typed. */
  public void commit() {
    for (Text text : List.copyOf(pending)) {
      pending.remove(text);
      rows.get(controls.indexOf(text)).apply().accept(text.getText().strip());
      typed.run();
    }
  }

  private void rebuild(List<FormRow> next) {
    Control focus = panel.getDisplay().getFocusControl();
    Object focused = controls.contains(focus) ? focus.getData(Widgets.ID) : "";
    // Keep uncommitted typing in fields whose key and value have not changed.
    Map<List<String>, String> typing = new HashMap<>();
    for (Text text : pending) {
      FormRow row = rows.get(controls.indexOf(text));
      typing.put(List.of(row.id(), row.value()), text.getText());
    }
    pending.clear();
    controls.clear();
    Arrays.stream(panel.getChildren()).forEach(Control::dispose);
    for (FormRow row : next) {
      Control control = Widgets.id(create(row, controls.size()), row.id());
      control.setToolTipText(row.tip().isEmpty() ? null : Widgets.literal(row.tip()));
      controls.add(control);
      String kept = typing.get(List.of(row.id(), row.value()));
      if (kept != null && control instanceof Text text) {
        text.setText(kept);
        text.setSelection(text.getCharCount());
        pending.add(text);
      }
      if (!row.id().isEmpty() && row.id().equals(focused)) {
        control.setFocus();
      }
    }
    Widgets.reflow(panel);
  }

  /** A choice resets what depends on it, so choosing the same again must do nothing. */
  private void chosen(int index) {
    Combo combo = (Combo) controls.get(index);
    if (!combo.getText().equals(combo.getData(APPLIED))) {
      combo.setData(APPLIED, combo.getText());
      rows.get(index).apply().accept(combo.getText());
    }
  }

  private Control create(FormRow row, int index) {
    if (row.kind() == FormRow.Kind.HEADING) {
      return Widgets.heading(panel, row.label(), 2);
    }
    if (row.kind() == FormRow.Kind.NOTE) {
      return Widgets.note(panel, row.label(), 2);
    }
    Widgets.label(panel, row.label());
    if (row.kind() == FormRow.Kind.CHOICE) {
      Combo combo = Widgets.combo(panel, "", "", () -> chosen(index));
      combo.setItems(row.choices().toArray(new String[0]));
      return Widgets.wide(combo, 1);
    }
    Text text = Widgets.wide(new Text(panel, SWT.BORDER), 1);
    text.setMessage(row.hint());
    text.addListener(
        SWT.Modify,
        event -> {
          if (!updating && pending.add(text)) {
            typed.run();
          }
        });
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    return text;
  }
}
