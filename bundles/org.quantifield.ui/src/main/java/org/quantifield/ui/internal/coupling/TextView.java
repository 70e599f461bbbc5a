package org.quantifield.ui.internal.coupling;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.quantifield.ui.internal.parts.Widgets;

/** A solver's text to point at, with the mouse or the arrow keys. Offsets are those of the file. */
public final class TextView {
  private final StyledText text;
  private Excerpt excerpt = Excerpt.of("");
  private Function<String, List<Point>> accents = line -> List.of();
  private Point highlighted = new Point(0, 0);
  private boolean updating;

  /**
   * @param pointed takes the offset of the caret, or -1 on a fold
   */
  public TextView(Composite parent, String id, IntConsumer pointed) {
    int style = SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER;
    text = Widgets.id(Widgets.fill(new StyledText(parent, style)), id);
    text.setData("org.eclipse.e4.ui.css.disabled", true);
    text.setBackground(Widgets.PAPER);
    text.setForeground(Widgets.INK);
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(6, 4, 6, 4);
    text.addLineStyleListener(this::style);
    text.addCaretListener(
        event -> {
          if (!updating) {
            int line = text.getLineAtOffset(event.caretOffset);
            int start = start(line);
            pointed.accept(start < 0 ? -1 : start + event.caretOffset - text.getOffsetAtLine(line));
          }
        });
  }

  /** The control to lay out. */
  public Control control() {
    return text;
  }

  /** Shows a text, from its top or scrolled as the last one was. */
  public void show(Excerpt next, boolean inPlace) {
    int top = inPlace ? text.getTopPixel() : 0;
    excerpt = next;
    updating = true;
    text.setText(next.text());
    text.setTopPixel(top);
    updating = false;
  }

  /** Sets which stretches of a line stand out, each from x to y. */
  public void colour(Function<String, List<Point>> stretches) {
    accents = stretches;
    text.redraw();
  }

  /** Tints one stretch of the text. */
  public void highlight(int start, int end) {
    highlighted = new Point(start, end);
    text.redraw();
  }

  private int start(int line) {
    return line < excerpt.starts().length ? excerpt.starts()[line] : -1;
  }

  private void style(LineStyleEvent event) {
    int start = start(text.getLineAtOffset(event.lineOffset));
    int length = event.lineText.length();
    TreeMap<Integer, StyleRange> ranges = new TreeMap<>();
    if (start < 0) {
      ranges.put(0, new StyleRange(event.lineOffset, length, Widgets.MUTED, null, SWT.ITALIC));
    }
    for (Point stretch : accents.apply(event.lineText)) {
      ranges.put(
          stretch.x,
          new StyleRange(
              event.lineOffset + stretch.x, stretch.y - stretch.x, Widgets.ACCENT, null, SWT.BOLD));
    }
    int from = highlighted.x - start;
    if (start >= 0
        && from >= 0
        && highlighted.y > highlighted.x
        && highlighted.y - start <= length) {
      StyleRange range =
          ranges.computeIfAbsent(
              from,
              at ->
                  new StyleRange(event.lineOffset + at, highlighted.y - highlighted.x, null, null));
      range.background = Widgets.WARNING_TINT;
      range.borderStyle = SWT.BORDER_SOLID;
    }
    event.styles = ranges.values().toArray(new StyleRange[0]);
  }
}
