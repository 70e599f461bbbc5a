package org.quantifield.report.internal.chart;

import java.util.List;
import org.quantifield.report.internal.render.Pen;

/** An entry of a chart's legend. */
record Key(String name, int color, Lines.Look look) {
  private static final int SAMPLE = 14;
  private static final int GAP = 12;
  private static final int ROW = 16;

  /** Draws centred rows of keys at the top, and returns where the plot may begin. */
  static double draw(List<Key> keys, Pen pen, double width) {
    double y = 0;
    for (int next = 0; next < keys.size(); y += ROW) {
      int end = next + 1;
      double used = keys.get(next).width(pen, width);
      while (end < keys.size() && used + GAP + keys.get(end).width(pen, width) <= width - 4) {
        used += GAP + keys.get(end++).width(pen, width);
      }
      for (double x = (width - used) / 2; next < end; next++) {
        keys.get(next).draw(pen, x, y + 10, width);
        x += keys.get(next).width(pen, width) + GAP;
      }
    }
    return y + 10;
  }

  private String text(Pen pen, double room) {
    return pen.shorten(name, Style.TEXT, room - SAMPLE - 4);
  }

  private double width(Pen pen, double room) {
    return SAMPLE + pen.width(text(pen, room), Style.TEXT);
  }

  private void draw(Pen pen, double x, double y, double room) {
    switch (look) {
      case AREA -> pen.box(color, x + 2, y - 4, 8, 8);
      case DOTS -> pen.dot(color, x + 6, y, 2.5);
      default -> pen.line(color, Style.THICK, false, x, y, x + 10, y);
    }
    pen.text(text(pen, room), Style.TEXT, Pen.INK, Pen.Align.LEFT, x + SAMPLE, y + 4);
  }
}
