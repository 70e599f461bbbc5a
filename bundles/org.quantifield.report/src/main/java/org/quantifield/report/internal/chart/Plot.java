package org.quantifield.report.internal.chart;

import java.util.List;
import org.quantifield.report.internal.render.Pen;

/** The box of a chart that holds its data, and the axes around it. */
record Plot(Pen pen, double left, double top, double right, double bottom) {
  /** The room for the ticks and the label of an axis below. */
  static final int FOOT = 38;

  /** The room to the sides for half of a tick's text. */
  static final int MARGIN = 18;

  private static final int TICK = 3;

  /** The place at a share of the width. */
  double x(double share) {
    return left + share * (right - left);
  }

  /** The place at a share of the height, from below. */
  double y(double share) {
    return bottom - share * (bottom - top);
  }

  /** The ticks of an upright axis of a length. */
  static List<Axis.Tick> uprightTicks(Axis axis, double length) {
    return axis.ticks(Math.max(2.5, length / 26));
  }

  /** The room that an upright axis takes beside the plot. */
  static double room(Pen pen, Axis axis, double length) {
    return widest(pen, uprightTicks(axis, length)) + (axis.label().isEmpty() ? 10 : 28);
  }

  private static double widest(Pen pen, List<Axis.Tick> ticks) {
    double widest = 0;
    for (Axis.Tick tick : ticks) {
      widest = Math.max(widest, pen.width(tick.text(), Style.TEXT));
    }
    return widest;
  }

  /** Draws the axis below, with fewer ticks the longer their texts are. */
  void below(Axis axis, boolean grid, double width) {
    List<Axis.Tick> ticks = axis.ticks(Math.max(2.5, (right - left) / 45));
    double apart = widest(pen, ticks) + 20;
    if (apart > 45) {
      ticks = axis.ticks(Math.max(2.5, (right - left) / apart));
    }
    double free = 0;
    for (Axis.Tick tick : ticks) {
      double x = x(tick.share());
      double half = pen.width(tick.text(), Style.TEXT) / 2;
      if (grid) {
        pen.rule(Style.GRID, x, top, x, bottom);
      }
      pen.rule(Style.SLATE, x, bottom, x, bottom + TICK);
      // A text that is cut off would read as another number.
      double centre = Math.max(half + 1, Math.min(width - half - 1, x));
      if (centre - half > free) {
        pen.text(tick.text(), Style.TEXT, Pen.INK, Pen.Align.CENTRE, centre, bottom + 16);
        free = centre + half + 4;
      }
    }
    pen.rule(Style.SLATE, left, bottom, right, bottom);
    String label = pen.shorten(axis.label(), Style.TEXT, 2 * Math.min(x(0.5), width - x(0.5)));
    pen.text(label, Style.TEXT, Style.SLATE, Pen.Align.CENTRE, x(0.5), bottom + 32);
  }

  /** Draws an axis to the left, with its grid. */
  void onLeft(Axis axis) {
    for (Axis.Tick tick : uprightTicks(axis, bottom - top)) {
      double y = y(tick.share());
      pen.rule(Style.GRID, left, y, right, y);
      pen.rule(Style.SLATE, left - TICK, y, left, y);
      pen.text(tick.text(), Style.TEXT, Pen.INK, Pen.Align.RIGHT, left - 6, y + 4);
    }
    pen.rule(Style.SLATE, left, top, left, bottom);
    String label = pen.shorten(axis.label(), Style.TEXT, bottom - top + 20);
    pen.text(label, Style.TEXT, Style.SLATE, Pen.Align.UPRIGHT, 14, y(0.5));
  }

  /** Draws an axis to the right. */
  void onRight(Axis axis) {
    for (Axis.Tick tick : uprightTicks(axis, bottom - top)) {
      double y = y(tick.share());
      pen.rule(Style.SLATE, right, y, right + TICK, y);
      pen.text(tick.text(), Style.TEXT, Pen.INK, Pen.Align.LEFT, right + 6, y + 4);
    }
    pen.rule(Style.SLATE, right, top, right, bottom);
  }
}
