package org.quantifield.report.internal.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.render.Pen;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.LimitSummary;

/**
 * One side of a limit in a chart.
 *
 * @param sign 1 if the part fails above the value, -1 if below
 * @param binding whether it is known to count where the chart's values lie. If not, it is drawn
 *     only where they reach it
 */
record LimitLine(double value, int sign, String label, boolean binding) {
  // An axis grows by at most so many times its length to reach a limit.
  private static final double MAX_GROWTH = 6;
  // It goes on beyond a limit by this share of its length, so that the failing side shows.
  private static final double BEYOND = 0.12;

  /** For the values at a place that may lie outside a limit's region. */
  static List<LimitLine> of(List<LimitSummary.Condition> limits) {
    return limits.stream()
        .flatMap(limit -> sides(limit, limit.region()).stream())
        .distinct()
        .toList();
  }

  /** The one or two sides of a limit, with the region that their labels name, if any. */
  static List<LimitLine> sides(LimitSummary.Condition limit, String region) {
    String where = region.isEmpty() ? "" : " in " + region;
    return IntStream.of(1, -1)
        .mapToObj(
            sign -> {
              double value = sign > 0 ? limit.above() : limit.below();
              return new LimitLine(
                  value, sign, "limit " + Numbers.exact(value) + where, region.isEmpty());
            })
        .filter(line -> !Double.isNaN(line.value))
        .toList();
  }

  /** The same without a text, for charts so small that it would hide their data. */
  LimitLine unlabelled() {
    return new LimitLine(value, sign, "", binding);
  }

  /** A range, widened to the binding limits that are not too far away. */
  static Extremes including(List<LimitLine> lines, Extremes range) {
    double reach = MAX_GROWTH * (range.max() - range.min());
    Extremes all = range;
    for (LimitLine line : lines) {
      if (line.binding && line.value >= range.min() - reach && line.value <= range.max() + reach) {
        Extremes reached = range.with(new Extremes(line.value, line.value));
        double pad = BEYOND * (reached.max() - reached.min());
        all = all.with(new Extremes(line.value - pad, line.value + pad));
      }
    }
    return all;
  }

  /** Tints the failing side of an axis that runs across the plot, or else upwards. */
  void tint(Plot plot, Axis axis, boolean across) {
    double share = axis.share(value);
    if (!binding) {
      return;
    }
    double edge = Math.max(0, Math.min(1, share));
    double from = sign > 0 ? edge : 0;
    double to = sign > 0 ? 1 : edge;
    if (to > from) {
      double left = across ? plot.x(from) : plot.left();
      double top = across ? plot.top() : plot.y(to);
      double right = across ? plot.x(to) : plot.right();
      double bottom = across ? plot.bottom() : plot.y(from);
      plot.pen().box(Style.FAILING, left, top, right - left, bottom - top);
    }
  }

  /**
   * Draws the line and its label. Of a binding one that lies beyond the axis, only the label stands
   * at that end.
   *
   * @param row counts the labels of a chart, so that neighbours stay apart
   */
  void draw(Plot plot, Axis axis, boolean across, int row) {
    double share = axis.share(value);
    boolean inside = share >= 0 && share <= 1;
    if (!inside && !binding) {
      return;
    }
    Pen pen = plot.pen();
    double edge = Math.max(0, Math.min(1, share));
    String text =
        inside || label.isEmpty() ? label : label + (share > 1 ? ", far above" : ", far below");
    if (across) {
      double x = plot.x(edge);
      if (inside) {
        pen.line(Style.RED, Style.THICK, !binding, x, plot.top(), x, plot.bottom());
      }
      boolean before = x + pen.width(text, Style.TEXT) + 6 > plot.right();
      Pen.Align align = before ? Pen.Align.RIGHT : Pen.Align.LEFT;
      double start = x + (before ? -5 : 5);
      // Only the first row lies above all curves.
      if (row == 0) {
        pen.text(text, Style.TEXT, Style.RED, align, start, plot.top() + 11);
      } else {
        pen.label(text, Style.TEXT, align, start, plot.top() + 11 + 15 * row);
      }
    } else {
      double y = plot.y(edge);
      if (inside) {
        pen.line(Style.RED, Style.THICK, !binding, plot.left(), y, plot.right(), y);
      }
      pen.label(
          text,
          Style.TEXT,
          Pen.Align.RIGHT,
          plot.right() - 4,
          y - 6 < plot.top() + 10 ? y + 15 : y - 6);
    }
  }
}
