package org.quantifield.report.internal.chart;

import org.quantifield.report.internal.render.Pen;
import org.quantifield.report.internal.render.Picture;
import org.quantifield.report.internal.render.Sheet;
import org.quantifield.report.internal.render.Svg;

/** A chart that can be drawn at any size, on any thread. {@link Charts} makes them. */
public final class Chart {
  /** Draws the chart at a size, which decides how much of it fits. */
  interface Drawing {
    void draw(Pen pen, double width, double height);
  }

  private final String title;
  private final Drawing drawing;

  Chart(String title, Drawing drawing) {
    this.title = title;
    this.drawing = drawing;
  }

  Drawing drawing() {
    return drawing;
  }

  /** What it shows. This is not drawn: put it in a heading or on a tab. */
  public String title() {
    return title;
  }

  /** The same under another title. */
  public Chart titled(String other) {
    return new Chart(other, drawing);
  }

  /** Draws so many pixels. */
  public Picture draw(int width, int height) {
    return draw(width, height, 1);
  }

  /** Draws so many pixels, enlarged by a factor for a dense screen. */
  public Picture draw(int width, int height, double density) {
    return draw(new Sheet(width, height, density, false));
  }

  /** Draws on any sheet. */
  public Picture draw(Sheet sheet) {
    Picture picture = sheet.blank();
    double density = sheet.density();
    picture.paint(
        density, pen -> drawing.draw(pen, sheet.width() / density, sheet.height() / density));
    return picture;
  }

  /** The same drawing as an SVG document. */
  public String svg(int width, int height) {
    return Svg.of(width, height, pen -> drawing.draw(pen, width, height));
  }
}
