package org.quantifield.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.layout.FormLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.yaml.YamlText;

/** A page of forms, in columns that scroll each by itself. */
public abstract class FormPage {
  private final Placeholder placeholder;
  private final List<RowsPanel> panels = new ArrayList<>();
  private final EditedStudy editor;
  private final Composite body;
  private int taken;
  private boolean seeksMadeUp;

  FormPage(Composite parent, EditedStudy editor) {
    this.editor = editor;
    placeholder = new Placeholder(parent, "Reading the study…");
    body = Widgets.panel(placeholder.content(), 1, 0);
    body.setLayout(new FormLayout());
  }

  /** Fills the page from the text; each form is new. */
  abstract void describe(Supplier<Form> forms);

  /** Chooses the entry that holds a value. False if the value is not on this page. */
  boolean turnTo(List<String> path) {
    return false;
  }

  /** The control to lay out. */
  public final Control control() {
    return placeholder.control();
  }

  final EditedStudy editor() {
    return editor;
  }

  /** Adds a column that takes so many percent of the width. */
  final Composite column(int percent) {
    Composite column = Widgets.scrolling(body, 1, 8);
    place(column.getParent(), percent);
    return column;
  }

  /** Adds an area that takes the whole page. */
  final Composite sheet() {
    return place(new Composite(body, SWT.NONE), 100);
  }

  private Composite place(Composite area, int percent) {
    FormData edges = new FormData();
    edges.left = new FormAttachment(taken);
    taken += percent;
    edges.right = new FormAttachment(taken);
    edges.top = new FormAttachment(0);
    edges.bottom = new FormAttachment(100);
    area.setLayoutData(edges);
    return area;
  }

  /** Adds rows to a column. */
  final RowsPanel rows(Composite column) {
    RowsPanel panel = new RowsPanel(column, editor::typed);
    panels.add(panel);
    return panel;
  }

  /** Shows a text, and tints the fields with whose keys the problems start. */
  public void show(Optional<YamlText> yaml, List<String> problems) {
    if (yaml.isEmpty()) {
      hint("The forms need valid YAML. Correct the marked line on the Source page.");
      return;
    }
    placeholder.reveal();
    describe(() -> new Form(yaml.get(), editor::edit));
    panels.forEach(panel -> panel.mark(problems));
    if (seeksMadeUp) {
      seeksMadeUp = false;
      panels.stream().anyMatch(RowsPanel::focusOnMadeUp);
    }
  }

  /** Shows a text in place of the forms. */
  final void hint(String text) {
    placeholder.hint(text);
  }

  /** Goes to a made-up value when the page is next shown. False if it is not on this page. */
  public boolean review(List<String> path) {
    seeksMadeUp = turnTo(path);
    return seeksMadeUp;
  }

  /** Whether something has been typed and not applied. */
  public boolean isPending() {
    return panels.stream().anyMatch(RowsPanel::isPending);
  }

  /** Applies what has been typed. */
  public void commit() {
    panels.forEach(RowsPanel::commit);
  }
}
