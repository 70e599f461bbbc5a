package org.quantifield.report.internal.chart;

import java.awt.geom.Rectangle2D;
import org.jfree.chart.JFreeChart;
import org.quantifield.report.internal.render.Lettering;
import org.quantifield.report.internal.render.Picture;

/** A chart that can be drawn at any size, on any thread. {@link Charts} makes them. */
public final class Chart {
  /** Builds the chart for a size, which decides how much of it fits. */
  interface Layout {
    JFreeChart at(double width, double height);
  }

  private final String title;
  private final Layout layout;

  Chart(String title, Layout layout) {
    this.title = title;
    this.layout = layout;
  }

  /** What it shows. This is not drawn: put it in a heading or on a tab. */
  public String title() {
    return title;
  }

  /** Draws so many pixels. */
  public Picture draw(int width, int height) {
    return draw(width, height, 1);
  }

  /**
   * Draws so many pixels, enlarged by a factor for a dense screen. Without fonts it stays white.
   */
  public Picture draw(int width, int height, double density) {
    Picture picture = new Picture(width, height);
    if (Lettering.isAvailable()) {
      Rectangle2D area = new Rectangle2D.Double(0, 0, width / density, height / density);
      picture.paint(
          density, graphics -> layout.at(area.getWidth(), area.getHeight()).draw(graphics, area));
    }
    return picture;
  }
}
