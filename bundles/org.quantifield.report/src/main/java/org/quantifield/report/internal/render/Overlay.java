package org.quantifield.report.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;

/** What is drawn over the mesh: marks, the title, and the directions of the axes. */
record Overlay(Scene scene, Graphics2D graphics, double density) {
  private static final Color VEIL = new Color(255, 255, 255, 215);

  void draw(Raster raster, Viewport viewport) {
    double width = viewport.width() / density;
    for (Scene.Mark mark : scene.marks()) {
      double[] at = scene.camera().project(scene.surface().complete(mark.at()), viewport);
      if (at[0] >= 0 && at[0] <= viewport.width()) {
        mark(at[0] / density, at[1] / density, raster.hides(at));
        label(mark.label(), at[0] / density + 7, at[1] / density - 6, 11, width);
      }
    }
    label(scene.title(), 10, 20, 13, width);
    if (!scene.surface().isFlat()) {
      axes(34, viewport.height() / density - 34);
    }
  }

  /** A mark inside or behind the mesh is a ring. */
  private void mark(double x, double y, boolean hidden) {
    Ellipse2D dot = new Ellipse2D.Double(x - 4, y - 4, 8, 8);
    graphics.setColor(Color.WHITE);
    graphics.setStroke(new BasicStroke(3));
    graphics.draw(dot);
    if (!hidden) {
      graphics.fill(dot);
    }
    graphics.setColor(Lettering.ink());
    graphics.setStroke(new BasicStroke(1.2f));
    graphics.draw(dot);
  }

  private void label(String text, double x, double y, int size, double right) {
    if (text.isEmpty() || !Lettering.isAvailable()) {
      return;
    }
    Font font = Lettering.font(size);
    String shown = Lettering.shorten(text, font, right - 20);
    double width = Lettering.width(shown, font);
    double left = Math.min(x, right - width - 3);
    double base = y > -size ? Math.max(y, size) : y;
    graphics.setColor(VEIL);
    graphics.fill(new RoundRectangle2D.Double(left - 3, base - size, width + 6, size + 4, 5, 5));
    graphics.setColor(Lettering.ink());
    graphics.setFont(font);
    graphics.drawString(shown, (float) left, (float) base);
  }

  private void axes(double x, double y) {
    double[][] axes = scene.camera().axes();
    for (int axis = 0; axis < 3; axis++) {
      graphics.setColor(Lettering.ink());
      graphics.setStroke(new BasicStroke(1.2f));
      graphics.draw(new Line2D.Double(x, y, x + 18 * axes[0][axis], y - 18 * axes[1][axis]));
      if (Lettering.isAvailable()) {
        graphics.setFont(Lettering.font(11));
        graphics.drawString(
            "xyz".substring(axis, axis + 1),
            (float) (x - 3 + 26 * axes[0][axis]),
            (float) (y + 3 - 26 * axes[1][axis]));
      }
    }
  }
}
