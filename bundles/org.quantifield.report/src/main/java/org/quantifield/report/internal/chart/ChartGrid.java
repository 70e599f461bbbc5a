package org.quantifield.report.internal.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.report.internal.render.Pen;
import org.quantifield.report.internal.render.ShiftedPen;

/**
 * Several charts in rows and columns below a heading. The first are drawn, as many as stay legible.
 *
 * @param heading may be empty
 */
public record ChartGrid(String heading, List<Chart> cells) {
  // The least size of a cell, and the ratio of its sides that suits a chart best.
  private static final int LEAST_WIDTH = 150;
  private static final int LEAST_HEIGHT = 115;
  private static final double SHAPE = 1.4;
  private static final int HEADING = 24;

  /** All as one chart. */
  public Chart chart() {
    return new Chart(heading, this::draw);
  }

  private void draw(Pen pen, double width, double height) {
    int mostColumns = Math.max(1, (int) (width / LEAST_WIDTH));
    int mostRows = Math.max(1, (int) ((height - HEADING) / LEAST_HEIGHT));
    int count = Math.min(cells.size(), mostColumns * mostRows);
    String rest =
        count < cells.size() ? "the first " + count + " of " + cells.size() + " charts" : "";
    double top = heading.isEmpty() && rest.isEmpty() ? 0 : HEADING;
    pen.text(
        pen.shorten(heading, 13, width - 24 - pen.width(rest, Style.TEXT)),
        13,
        Pen.INK,
        Pen.Align.LEFT,
        10,
        17);
    pen.text(rest, Style.TEXT, Style.SLATE, Pen.Align.RIGHT, width - 6, 17);
    if (count == 0) {
      return;
    }
    int columns =
        IntStream.rangeClosed(1, mostColumns)
            .filter(tried -> rows(count, tried) <= mostRows)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    tried -> Math.min(width / tried / SHAPE, (height - top) / rows(count, tried))))
            .orElseThrow();
    double across = width / columns;
    double down = (height - top) / rows(count, columns);
    for (int k = 0; k < count; k++) {
      Pen shifted =
          new ShiftedPen(pen, across * (k % columns), top + down * Math.floorDiv(k, columns));
      cells.get(k).drawing().draw(shifted, across, down);
    }
  }

  private static int rows(int count, int columns) {
    return (count + columns - 1) / columns;
  }
}
