package org.quantifield.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.ui.internal.parts.Widgets;

/** The controls of some rows. A field is applied on Enter, or when the focus leaves it. */
public final class RowsPanel {
  private final Composite panel;
  private final Runnable typed;
  private final List<RowControls> rows = new ArrayList<>();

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
    if (!next.stream()
        .map(FormRow::shape)
        .toList()
        .equals(rows.stream().map(controls -> controls.row().shape()).toList())) {
      rebuild(next);
    }
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).show(next.get(i));
    }
    panel.layout(true, true);
    Widgets.reflow(panel);
  }

  /** Tints the fields of the keys with which some problems start, and those of made-up values. */
  public void mark(List<String> problems) {
    for (RowControls controls : rows) {
      // The items of a list have their number after its key.
      String key = controls.row().id().replaceFirst("(\\.\\d+)+$", "");
      controls.tint(
          problems.stream()
              .anyMatch(problem -> problem.startsWith(key + ":") || problem.startsWith(key + ".")));
    }
  }

  /** Gives the focus to the field of a made-up value, if there is one, and says so. */
  public boolean focusOnMadeUp() {
    return rows.stream()
        .filter(controls -> controls.row().confirm().isPresent())
        .anyMatch(controls -> controls.control().setFocus());
  }

  /** Whether something has been typed and not applied. */
  public boolean isPending() {
    return rows.stream().anyMatch(RowControls::isPending);
  }

  /** Applies what has been typed. */
  public void commit() {
    for (RowControls controls : List.copyOf(rows)) {
      if (controls.isPending()) {
        controls.commit();
        typed.run();
      }
    }
  }

  /** Rows that keep their shape keep their controls, with the focus and what is being typed. */
  private void rebuild(List<FormRow> next) {
    List<RowControls> old = new ArrayList<>(rows);
    rows.clear();
    for (FormRow row : next) {
      Optional<RowControls> kept =
          old.stream().filter(controls -> controls.row().shape().equals(row.shape())).findFirst();
      kept.ifPresent(old::remove);
      rows.add(kept.orElseGet(() -> new RowControls(panel, row, typed, this::commit)));
      rows.get(rows.size() - 1).moveToEnd(rows.size() == 1);
    }
    for (RowControls gone : old) {
      gone.dispose(
          rows.stream().filter(other -> other.row().id().equals(gone.row().id())).findFirst());
    }
  }
}
