package org.quantifield.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.quantifield.ui.internal.parts.Widgets;

/** The controls of one row. They serve any later row of the same shape. */
final class RowControls {
  private static final int HEADING_GAP = 8;
  private static final String MADE_UP =
      "This value is made up. Type your own, or confirm it with the tick.";

  private final Optional<Label> label;
  private final Control control;
  private final List<Button> buttons = new ArrayList<>();
  private Optional<Button> confirm = Optional.empty();
  private FormRow row;
  private String chosen = "";
  private boolean pending;
  private boolean updating;

  /**
   * @param typed is called when {@link #isPending} may have changed
   * @param commit applies what has been typed in any row
   */
  RowControls(Composite panel, FormRow first, Runnable typed, Runnable commit) {
    row = first;
    boolean labelled = row.kind() == FormRow.Kind.TEXT || row.kind() == FormRow.Kind.CHOICE;
    label = labelled ? Optional.of(Widgets.label(panel, row.label())) : Optional.empty();
    control =
        switch (row.kind()) {
          case HEADING -> Widgets.heading(panel, row.label(), 2);
          case NOTE -> Widgets.note(panel, row.label(), 2);
          case BUTTONS -> cell(panel, 2);
          case CHOICE -> Widgets.wide(Widgets.combo(cell(panel, 1), "", "", this::choose), 1);
          case TEXT -> field(cell(panel, 1), typed, commit);
        };
    Widgets.id(control, row.id());
    Composite cell = labelled ? control.getParent() : control instanceof Composite c ? c : panel;
    if (row.kind() == FormRow.Kind.TEXT) {
      confirm = Optional.of(button(cell, "confirm", () -> row.confirm().ifPresent(Runnable::run)));
      confirm.get().setText("✓");
      confirm.get().setToolTipText("Confirm that this made-up value is right");
    }
    for (int k = 0; k < row.actions().size(); k++) {
      int index = k;
      buttons.add(
          button(
              cell,
              row.actions().get(k).name(),
              () -> {
                commit.run();
                row.actions().get(index).run().run();
              }));
    }
  }

  /** A line that has room for a field and for any buttons. */
  private static Composite cell(Composite panel, int span) {
    Composite cell = Widgets.wide(Widgets.panel(panel, 1, 0), span);
    ((GridLayout) cell.getLayout()).horizontalSpacing = 2;
    return cell;
  }

  private Button button(Composite cell, String name, Runnable action) {
    Button button = Widgets.id(Widgets.button(cell, "", "", action), row.id() + ":" + name);
    button.setLayoutData(new GridData());
    return button;
  }

  private Text field(Composite cell, Runnable typed, Runnable commit) {
    Text text = Widgets.field(cell, "", "", commit);
    text.addListener(
        SWT.Modify,
        event -> {
          if (!updating && !pending) {
            pending = true;
            typed.run();
          }
        });
    return text;
  }

  FormRow row() {
    return row;
  }

  /** Its field or list. */
  Control control() {
    return control;
  }

  /** Shows a row of the same shape. What is being typed stays. */
  void show(FormRow next) {
    row = next;
    updating = true;
    label
        .or(() -> control instanceof Label plain ? Optional.of(plain) : Optional.empty())
        .ifPresent(name -> name.setText(Widgets.literal(row.label())));
    String tip = row.confirm().isPresent() ? MADE_UP : row.tip();
    control.setToolTipText(tip.isEmpty() ? null : Widgets.literal(tip));
    if (control instanceof Text text) {
      text.setMessage(row.hint());
      if (!pending && !text.getText().equals(row.value())) {
        text.setText(row.value());
      }
    } else if (control instanceof Combo combo) {
      Widgets.offer(combo, row.choices());
      combo.select(row.choices().indexOf(row.value()));
      chosen = row.value();
    }
    for (int k = 0; k < buttons.size(); k++) {
      buttons.get(k).setText(row.actions().get(k).text());
      buttons.get(k).setToolTipText(Widgets.literal(row.actions().get(k).tip()));
    }
    confirm.ifPresent(button -> Widgets.reveal(button, row.confirm().isPresent()));
    if (label.isPresent()) {
      ((GridLayout) control.getParent().getLayout()).numColumns =
          1 + buttons.size() + (row.confirm().isPresent() ? 1 : 0);
    }
    updating = false;
  }

  /** Tints the field if its value is faulty or made up. */
  void tint(boolean faulty) {
    if (control instanceof Text) {
      control.setBackground(
          faulty ? Widgets.FAULT_TINT : row.confirm().isPresent() ? Widgets.WARNING_TINT : null);
    }
    label.ifPresent(name -> name.setForeground(faulty ? Widgets.FAULT : Widgets.INK));
  }

  boolean isPending() {
    return pending;
  }

  /** The controls that lie directly in the panel. */
  private List<Control> cells() {
    return label.map(name -> List.<Control>of(name, control.getParent())).orElse(List.of(control));
  }

  /** Puts the row below all others, and sets a heading off from those above it. */
  void moveToEnd(boolean first) {
    cells().forEach(cell -> cell.moveBelow(null));
    if (row.kind() == FormRow.Kind.HEADING) {
      ((GridData) control.getLayoutData()).verticalIndent = first ? 0 : HEADING_GAP;
    }
  }

  /** Removes the row. One of the same key takes over the focus, and what was being typed. */
  void dispose(Optional<RowControls> successor) {
    Control focus = control.getDisplay().getFocusControl();
    boolean focused = focus != null && cells().contains(focus.getParent());
    boolean wasTyping = pending;
    pending = false;
    successor.ifPresent(
        next -> {
          if (wasTyping
              && next.row.value().equals(row.value())
              && next.control instanceof Text text) {
            next.pending = true;
            text.setText(((Text) control).getText());
            text.setSelection(text.getCharCount());
          }
        });
    cells().forEach(Control::dispose);
    successor.filter(next -> focused).ifPresent(next -> next.control.setFocus());
  }

  /** Applies what has been typed. */
  void commit() {
    pending = false;
    row.apply().accept(((Text) control).getText().strip());
  }

  /** A choice resets what depends on it, so choosing the same again must do nothing. */
  private void choose() {
    String choice = ((Combo) control).getText();
    if (!choice.equals(chosen)) {
      chosen = choice;
      row.apply().accept(choice);
    }
  }
}
