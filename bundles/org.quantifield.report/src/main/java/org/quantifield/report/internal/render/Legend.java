package org.quantifield.report.internal.render;

import java.util.Map;
import org.quantifield.core.internal.Numbers;

/** The key to the colours, in a strip to the right of the mesh. */
record Legend(ColorScale scale, double[] values, Pen pen) {
  /** The width of the strip, in pixels. */
  static final int WIDTH = 116;

  // The width of the colour bar and of a swatch.
  private static final int BAR = 14;
  // The height of one category's line.
  private static final int LINE = 18;
  // The least distance of two ticks, in pixels.
  private static final int TICK_SPACING = 30;

  // The colour of the bar's border.
  private static final int FRAME = 0x8a96a3;

  void draw(double left, double height) {
    boolean masked = hasMasked();
    double length =
        scale.isCategorical()
            ? LINE * scale.categories().size()
            : Math.max(20, Math.min(320, height - 84));
    double top = Math.floor((height - length - (masked ? LINE : 0)) / 2);
    double x = left + 6;
    if (scale.isCategorical()) {
      int row = 0;
      for (Map.Entry<Integer, String> entry : scale.categories().entrySet()) {
        swatch(scale.color(entry.getKey()), entry.getValue(), x, top + LINE * row++);
      }
    } else {
      bar(x, top, length);
    }
    if (masked) {
      swatch(ColorScale.MASKED, "undefined", x, top + length + 14);
    }
  }

  private boolean hasMasked() {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return true;
      }
    }
    return false;
  }

  private void swatch(int color, String label, double x, double y) {
    // As an image, whose colour stays on dark paper as that of the field does.
    Picture patch = new Picture(1, 1);
    patch.pixels()[0] = color;
    pen.image(patch, x, y, BAR, BAR - 1);
    text(label, x, y + BAR / 2.0);
  }

  private void bar(double x, double top, double length) {
    double range = scale.max() - scale.min();
    Picture ramp = new Picture(1, (int) length);
    for (int row = 0; row < ramp.height(); row++) {
      ramp.pixels()[row] = scale.color(scale.valueAt(1 - (row + 0.5) / ramp.height()));
    }
    pen.image(ramp, x, top, BAR, length);
    pen.line(
        FRAME, 0.6, false, x, top, x + BAR, top, x + BAR, top + length, x, top + length, x, top);
    if (range == 0) {
      text(Numbers.rounded(scale.min(), 5), x, top + length / 2);
      return;
    }
    // Enough digits to tell the ends apart, also far from zero.
    double size = Math.max(Math.abs(scale.min()), Math.abs(scale.max()));
    int digits = 3 + (int) Math.max(0, Math.min(7, Math.ceil(Math.log10(size / range))));
    ColorScale data = ColorScale.sequential(values);
    text(
        (data.max() > scale.max() ? "\u2265 " : "") + Numbers.rounded(scale.max(), digits), x, top);
    text(
        (data.min() < scale.min() ? "\u2264 " : "") + Numbers.rounded(scale.min(), digits),
        x,
        top + length);
    for (double tick : ticks(length / TICK_SPACING)) {
      double y = top + length * (1 - scale.share(tick));
      if (y > top + 13 && y < top + length - 13) {
        text(Numbers.rounded(tick, digits + 1), x, y);
        pen.rule(Pen.INK, x + BAR, y, x + BAR + 3, y);
      }
    }
  }

  private double[] ticks(double intervals) {
    return scale.logarithmic() && scale.max() > 4 * scale.min()
        ? Ticks.logarithmic(scale.min(), scale.max(), intervals)
        : Ticks.within(
            scale.min(), scale.max(), Ticks.step((scale.max() - scale.min()) / intervals));
  }

  private void text(String text, double x, double middle) {
    double room = WIDTH - BAR - 14;
    int size = pen.width(text, 11) > room ? 9 : 11;
    pen.text(pen.shorten(text, size, room), size, Pen.INK, Pen.Align.LEFT, x + BAR + 6, middle + 4);
  }
}
