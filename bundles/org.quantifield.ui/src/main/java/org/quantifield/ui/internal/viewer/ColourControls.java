package org.quantifield.ui.internal.viewer;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.render.ColorMap;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.ui.internal.parts.Widgets;

/** The controls for the range of colours, their map and their steps. */
public final class ColourControls {
  private static final String AUTOMATIC = "Automatic";

  private final Button lock;
  private final Button logarithmic;
  private final Text[] ends = new Text[2];
  private final Combo map;
  private final Runnable changed;
  private double[] range = {0, 1};

  /** Adds them to a grid of two columns. */
  public ColourControls(Composite parent, Runnable changed) {
    this.changed = changed;
    Widgets.label(parent, "Colours");
    map = Widgets.wide(Widgets.combo(parent, "Colours", "The colour map", changed), 1);
    Widgets.offer(
        map,
        Stream.concat(Stream.of(AUTOMATIC), Arrays.stream(ColorMap.values()).map(ColorMap::title))
            .toList());
    Composite bounds = Widgets.wide(Widgets.panel(parent, 2, 0), 2);
    ends[0] =
        Widgets.field(
            bounds,
            "range0",
            "The value of the first colour; type one to lock the range",
            () -> typed(0));
    ends[1] =
        Widgets.field(
            bounds,
            "range1",
            "The value of the last colour; type one to lock the range",
            () -> typed(1));
    Composite switches = Widgets.wide(Widgets.panel(parent, 2, 0), 2);
    lock =
        Widgets.check(
            switches, "Lock range", "Keep this range of colours for other fields", changed);
    logarithmic =
        Widgets.check(
            switches,
            "Log",
            "A logarithmic scale. Values up to zero get the first colour",
            changed);
  }

  private void typed(int index) {
    if (!ends[index].getText().equals(spelt(index))) {
      double[] next = range.clone();
      next[index] = Numbers.parse(ends[index].getText()).orElse(Double.NaN);
      if (next[0] < next[1]) {
        range = next;
        lock.setSelection(true);
        logarithmic.setSelection(logarithmic.getSelection() && range[0] > 0);
      }
      ends[index].setText(spelt(index));
      changed.run();
    }
  }

  private String spelt(int index) {
    return Numbers.rounded(range[index], 5);
  }

  /** The colours for a field: over its range or the locked one, which the controls then show. */
  public ColorScale scale(ColorScale natural, double[] values) {
    boolean continuous = !natural.isCategorical();
    ColorScale scale = lock.getSelection() ? natural.withRange(range[0], range[1]) : natural;
    logarithmic.setEnabled(scale.allowsLogarithm());
    if (logarithmic.getSelection() && scale.allowsLogarithm()) {
      // White would no longer stand for zero.
      scale = scale.withColors(ColorMap.VIRIDIS).toLogarithmic(values);
    }
    if (map.getSelectionIndex() > 0) {
      scale = scale.withColors(ColorMap.values()[map.getSelectionIndex() - 1]);
    }
    if (continuous) {
      range = new double[] {scale.min(), scale.max()};
    }
    map.setEnabled(continuous);
    for (int index = 0; index < ends.length; index++) {
      ends[index].setEnabled(continuous);
      ends[index].setText(continuous ? spelt(index) : "");
    }
    return scale;
  }
}
