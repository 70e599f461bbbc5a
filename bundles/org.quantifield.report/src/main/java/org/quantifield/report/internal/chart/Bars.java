package org.quantifield.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.report.internal.render.Pen;
import org.quantifield.results.internal.Extremes;

/** A pair of bars for each parameter, or a single one, for as many leading ones as have room. */
record Bars(String upper, String lower, String axis, List<Row> rows) implements Chart.Drawing {
  private static final int LEAST_ROW = 15;
  private static final int MOST_ROW = 44;

  /** Pale bars belong to a dropped parameter. */
  record Row(String name, double upper, double lower, boolean pale) {}

  /** With only the upper bar of each row, and no legend. */
  static Bars single(String axis, List<Row> rows) {
    return new Bars("", "", axis, rows);
  }

  @Override
  public void draw(Pen pen, double width, double height) {
    List<Key> keys = new ArrayList<>();
    boolean paired = !lower.isEmpty();
    if (paired) {
      keys.add(new Key(upper, Style.BLUE, Lines.Look.AREA));
      keys.add(new Key(lower, Style.ORANGE, Lines.Look.AREA));
    }
    if (rows.stream().anyMatch(Row::pale)) {
      keys.add(new Key("pale: dropped", Style.PALE_BLUE, Lines.Look.AREA));
    }
    double top = Key.draw(keys, pen, width) - 4;
    double room = Math.max(LEAST_ROW, height - Plot.FOOT - top);
    List<Row> shown = rows.subList(0, Math.min(rows.size(), (int) room / LEAST_ROW));
    double longest = 0;
    double names = 0;
    for (Row row : shown) {
      longest = Math.max(longest, Math.max(length(row.upper), length(row.lower)));
      names = Math.max(names, Math.min(0.33 * width, pen.width(row.name, Style.TEXT)));
    }
    String label =
        shown.size() < rows.size()
            ? axis + " (leading " + shown.size() + " of " + rows.size() + ")"
            : axis;
    Axis across = Axis.linear(label, new Extremes(0, longest > 0 ? 1.04 * longest : 1));
    Plot plot = new Plot(pen, names + 12, top, width - Plot.MARGIN, top + room);
    plot.below(across, true, width);
    // Few bars stay slim and together.
    double step = Math.min(MOST_ROW, room / Math.max(1, shown.size()));
    double y = plot.y(0.5) - step * (shown.size() - 1) / 2;
    for (Row row : shown) {
      String name = pen.shorten(row.name, Style.TEXT, names);
      pen.text(name, Style.TEXT, Pen.INK, Pen.Align.RIGHT, plot.left() - 6, y + 4);
      double bar = 0.36 * step;
      double unit = (plot.right() - plot.left()) / across.max();
      pen.box(
          row.pale ? Style.PALE_BLUE : Style.BLUE,
          plot.left(),
          y - bar,
          unit * length(row.upper),
          paired ? bar : 2 * bar);
      pen.box(
          row.pale ? Style.PALE_ORANGE : Style.ORANGE,
          plot.left(),
          y,
          unit * length(row.lower),
          bar);
      y += step;
    }
    pen.rule(Style.SLATE, plot.left(), plot.top(), plot.left(), plot.bottom());
  }

  /** An estimate may be below zero, or unknown. */
  private static double length(double value) {
    return value > 0 && Double.isFinite(value) ? value : 0;
  }
}
