package org.quantifield.report.internal.render;

import java.util.Arrays;

/** Draws with another pen, from another corner. It places one drawing within another. */
public final class ShiftedPen extends Pen {
  private final Pen pen;
  private final double left;
  private final double top;

  /** What this pen draws at 0, 0 appears at this place of the other. */
  public ShiftedPen(Pen pen, double left, double top) {
    this.pen = pen;
    this.left = left;
    this.top = top;
  }

  private double[] shifted(double[] points) {
    double[] moved = new double[points.length];
    Arrays.setAll(moved, i -> points[i] + (i % 2 == 0 ? left : top));
    return moved;
  }

  @Override
  public void line(int color, double thickness, boolean dashed, double... points) {
    pen.line(color, thickness, dashed, shifted(points));
  }

  @Override
  public void area(int color, double... points) {
    pen.area(color, shifted(points));
  }

  @Override
  public void dot(int color, double x, double y, double radius) {
    pen.dot(color, left + x, top + y, radius);
  }

  @Override
  void ring(int color, double thickness, double x, double y, double radius) {
    pen.ring(color, thickness, left + x, top + y, radius);
  }

  @Override
  void image(Picture picture, double x, double y, double width, double height) {
    pen.image(picture, left + x, top + y, width, height);
  }

  @Override
  public void text(String text, int size, int color, Align align, double x, double y) {
    pen.text(text, size, color, align, left + x, top + y);
  }

  @Override
  public double width(String text, int size) {
    return pen.width(text, size);
  }
}
