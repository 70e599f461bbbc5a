package org.quantifield.report.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Map;
import org.quantifield.core.internal.Numbers;

/** The key to the colours, in a strip to the right of the mesh. */
record Legend(ColorScale scale, double[] values, Graphics2D graphics) {
  private static final int BAR = 14;
  private static final int LINE = 18;

  static int width(ColorScale scale) {
    return scale.isCategorical() ? 124 : 104;
  }

  void draw(double left, double height) {
    boolean masked = Arrays.stream(values).anyMatch(value -> !Double.isFinite(value));
    double length =
        scale.isCategorical()
            ? LINE * scale.categories().size()
            : Math.max(20, Math.min(320, height - 84));
    double top = (height - length - (masked ? LINE : 0)) / 2;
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

  private void swatch(int color, String label, double x, double y) {
    graphics.setColor(new Color(color));
    graphics.fill(new Rectangle2D.Double(x, y, BAR, BAR - 1));
    text(label, x, y + BAR / 2.0);
  }

  private void bar(double x, double top, double length) {
    double range = scale.max() - scale.min();
    for (int row = 0; row < length; row++) {
      graphics.setColor(new Color(scale.color(scale.max() - range * (row + 0.5) / length)));
      graphics.fill(new Rectangle2D.Double(x, top + row, BAR, Math.min(2, length - row)));
    }
    graphics.setColor(new Color(0x8a96a3));
    graphics.setStroke(new BasicStroke(0.6f));
    graphics.draw(new Rectangle2D.Double(x, top, BAR, length));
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
    double step = Ticks.step(range * 30 / length);
    for (int k = 0; k * step <= range; k++) {
      double tick = (Math.ceil(scale.min() / step) + k) * step;
      double y = top + length * (scale.max() - tick) / range;
      if (y > top + 13 && y < top + length - 13) {
        text(Numbers.rounded(tick, digits + 1), x, y);
        graphics.fill(new Rectangle2D.Double(x + BAR, y - 0.4, 3, 0.8));
      }
    }
  }

  private void text(String text, double x, double middle) {
    graphics.setColor(Lettering.ink());
    if (Lettering.isAvailable()) {
      double room = width(scale) - BAR - 14;
      int size = Lettering.width(text, Lettering.font(11)) > room ? 9 : 11;
      graphics.setFont(Lettering.font(size));
      graphics.drawString(
          Lettering.shorten(text, Lettering.font(size), room),
          (float) x + BAR + 6,
          (float) middle + 4);
    }
  }
}
