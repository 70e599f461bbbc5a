package org.quantifield.ui.internal.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.CutPlane;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.ui.internal.parts.Widgets;

/** The controls for the colour range, the edges and the cut plane. */
final class Appearance {
  private static final int CUT_STEPS = 200;

  private final Composite panel;
  private final Button lock;
  private final Text low;
  private final Text high;
  private final Button edges;
  private final Combo cut;
  private final Composite cutting;
  private final Scale position;
  private final Button flip;
  private final Runnable changed;
  private double[] range = {0, 1};

  Appearance(Composite parent, Runnable changed) {
    this.changed = changed;
    panel = Widgets.wide(Widgets.panel(parent, 2, 0), 2);
    lock =
        Widgets.check(panel, "Lock range", "Keep this range of colours for other fields", changed);
    edges = Widgets.check(panel, "Edges", "Draw the edges of the cells", changed);
    Composite ends = Widgets.wide(Widgets.panel(panel, 2, 0), 2);
    low = end(ends, 0, "The value of the first colour");
    high = end(ends, 1, "The value of the last colour");
    Composite axis = Widgets.wide(Widgets.panel(panel, 2, 0), 2);
    Widgets.label(axis, "Cut");
    cut =
        Widgets.wide(
            Widgets.combo(axis, "Cut", "Cut the part open with a plane", this::cutChosen), 1);
    Widgets.offer(cut, List.of("none", "across x", "across y", "across z"));
    cutting = Widgets.wide(Widgets.panel(panel, 2, 0), 2);
    position = Widgets.id(Widgets.wide(new Scale(cutting, SWT.HORIZONTAL), 1), "Cut position");
    position.setMaximum(CUT_STEPS);
    position.setSelection(CUT_STEPS / 2);
    position.setToolTipText("Where the plane lies");
    position.addListener(SWT.Selection, event -> changed.run());
    flip = Widgets.check(cutting, "Flip", "Keep the other side", changed);
    Widgets.reveal(cutting, false);
  }

  private Text end(Composite parent, int index, String tip) {
    Text text = Widgets.id(Widgets.wide(new Text(parent, SWT.BORDER), 1), "range" + index);
    text.setToolTipText(tip + "; type one to lock the range");
    Listener apply =
        event -> {
          if (!text.getText().equals(spelt(index))) {
            double[] next = range.clone();
            next[index] = Numbers.parse(text.getText()).orElse(Double.NaN);
            if (next[0] < next[1]) {
              range = next;
              lock.setSelection(true);
            }
            text.setText(spelt(index));
            changed.run();
          }
        };
    text.addListener(SWT.DefaultSelection, apply);
    text.addListener(SWT.FocusOut, apply);
    return text;
  }

  private String spelt(int index) {
    return Numbers.rounded(range[index], 5);
  }

  private void cutChosen() {
    Widgets.reveal(cutting, cut.getSelectionIndex() > 0);
    Widgets.reflow(panel);
    changed.run();
  }

  void reveal(boolean visible) {
    Widgets.reveal(panel, visible);
  }

  /**
   * The colours for a field: over its range, which the controls then show, or over the locked
   * range.
   */
  ColorScale scale(ColorScale natural) {
    low.setEnabled(!natural.isCategorical());
    high.setEnabled(!natural.isCategorical());
    if (lock.getSelection()) {
      return natural.withRange(range[0], range[1]);
    }
    range = new double[] {natural.min(), natural.max()};
    low.setText(natural.isCategorical() ? "" : spelt(0));
    high.setText(natural.isCategorical() ? "" : spelt(1));
    return natural;
  }

  boolean edges() {
    return edges.getSelection();
  }

  /** The cut, as a value that can be compared. */
  record Cut(int axis, double position, boolean flipped) {
    Surface apply(Surface whole) {
      return axis < 0 ? whole : whole.cut(CutPlane.across(axis, position, flipped));
    }
  }

  Cut cut() {
    return new Cut(
        cut.getSelectionIndex() - 1,
        (double) position.getSelection() / CUT_STEPS,
        flip.getSelection());
  }
}
