package org.quantifield.report.internal.render;

/** The pixels that show the mesh: a picture less its legend, from the top left corner. */
public record Viewport(int width, int height) {
  /** That of a picture. */
  static Viewport of(int width, int height, double density, boolean legend) {
    int beside = legend ? (int) (density * Legend.WIDTH) : 0;
    return new Viewport(Math.max(1, Picture.side(width) - beside), Picture.side(height));
  }
}
