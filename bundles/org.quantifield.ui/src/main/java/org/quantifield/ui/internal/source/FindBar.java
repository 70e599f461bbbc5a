package org.quantifield.ui.internal.source;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.quantifield.ui.internal.parts.Widgets;

/** Finds text in any letter case as it is typed. Enter goes on, and round from the end. */
final class FindBar {
  private final Composite bar;
  private final Text field;
  private final Label count;
  private final Supplier<StyledText> text;

  /**
   * @param text is asked for only once the user searches
   */
  FindBar(Composite parent, Supplier<StyledText> text) {
    this.text = text;
    bar = Widgets.wide(Widgets.panel(parent, 5, 4), 1);
    field = Widgets.id(new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH), "find");
    field.setMessage("Find (Ctrl+F)");
    GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(field);
    Widgets.button(bar, "Next", "Enter", () -> step(true));
    Widgets.button(bar, "Previous", "Shift+Enter", () -> step(false));
    count = Widgets.note(bar, "", 1);
    field.addListener(SWT.Modify, event -> find(text.get().getSelection().x, true));
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            step((event.stateMask & SWT.SHIFT) == 0);
          } else if (event.character == SWT.ESC) {
            text.get().setFocus();
          }
        });
  }

  private void step(boolean forward) {
    find(forward ? text.get().getSelection().y : text.get().getSelection().x, forward);
  }

  /** The bar, which has room for one more button. */
  Composite control() {
    return bar;
  }

  /** Takes the focus, and any words that are selected in the text. */
  void begin() {
    String selected = text.get().getSelectionText();
    if (!selected.isEmpty() && !selected.contains("\n")) {
      field.setText(selected);
    }
    field.selectAll();
    field.setFocus();
  }

  private void find(int from, boolean forward) {
    String sought = field.getText();
    List<Integer> starts =
        sought.isEmpty()
            ? List.of()
            : Pattern.compile(
                    sought, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text.get().getText())
                .results()
                .map(MatchResult::start)
                .toList();
    if (starts.isEmpty()) {
      count.setText(sought.isEmpty() ? "" : "Not found");
      return;
    }
    int before = (int) starts.stream().filter(start -> start < from).count();
    int index = Math.floorMod(forward ? before : before - 1, starts.size());
    text.get().setSelection(starts.get(index), starts.get(index) + sought.length());
    count.setText(index + 1 + " of " + starts.size());
  }
}
