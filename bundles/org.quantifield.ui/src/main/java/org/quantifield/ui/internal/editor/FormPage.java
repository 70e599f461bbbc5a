package org.quantifield.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.yaml.YamlText;

/** A page of forms, in two columns. */
abstract class FormPage {
  private final Placeholder placeholder;
  private final List<RowsPanel> panels = new ArrayList<>();
  private final StudyEditor editor;
  private final Composite body;

  FormPage(Composite parent, StudyEditor editor) {
    this.editor = editor;
    placeholder = new Placeholder(parent, "Reading the study…");
    body = Widgets.scrolling(placeholder.content(), 2, 10);
    ((GridLayout) body.getLayout()).makeColumnsEqualWidth = true;
    ((GridLayout) body.getLayout()).horizontalSpacing = 20;
  }

  /** Fills the page from the text; each form is new. */
  abstract void describe(Supplier<Form> forms);

  final Control control() {
    return placeholder.control();
  }

  final StudyEditor editor() {
    return editor;
  }

  /** Adds a column to the page. */
  final Composite column() {
    Composite column = Widgets.panel(body, 1, 0);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, SWT.DEFAULT).applyTo(column);
    return column;
  }

  /** Adds rows to a column. */
  final RowsPanel rows(Composite column) {
    RowsPanel panel = new RowsPanel(column, editor::typed);
    panels.add(panel);
    return panel;
  }

  final void show(Optional<YamlText> yaml, String problem) {
    if (yaml.isEmpty()) {
      placeholder.hint("The forms need valid YAML. Correct the marked line on the Source page.");
      return;
    }
    placeholder.reveal();
    describe(() -> new Form(yaml.get(), editor::edit));
    panels.forEach(panel -> panel.mark(problem));
  }

  final boolean isPending() {
    return panels.stream().anyMatch(RowsPanel::isPending);
  }

  final void commit() {
    panels.forEach(RowsPanel::commit);
  }
}
