package org.quantifield.report.internal.render;

import org.quantifield.mesh.Location;

/**
 * Colours a raster by a field. Values are interpolated, not colours, so every pixel has a colour of
 * the legend, dimmed by its light.
 */
final class Shading {
  private final Surface surface;
  private final Raster raster;
  private final ColorScale scale;
  private final double[] values;
  private final boolean nodal;
  private final boolean stepped;
  private final boolean lit;

  Shading(Scene scene, Raster raster) {
    this.raster = raster;
    surface = scene.surface();
    scale = scene.scale();
    values = scene.field().values();
    nodal = scene.field().location() == Location.NODE;
    stepped = scale.isCategorical();
    lit = !surface.isFlat();
  }

  /** From the picture's top left corner. */
  void paint(Picture picture) {
    Viewport viewport = raster.viewport();
    for (int row = 0; row < viewport.height(); row++) {
      paint(row * viewport.width(), viewport.width(), picture.pixels(), row * picture.width());
    }
  }

  private void paint(int from, int count, int[] pixels, int start) {
    int[] owners = raster.owners();
    float[] weights = raster.weights();
    short[] lights = raster.lights();
    int owner = 0;
    double a = 0;
    double b = 0;
    double c = 0;
    for (int at = from; at < from + count; at++) {
      if (owners[at] == 0) {
        continue;
      }
      if (owners[at] != owner) {
        owner = owners[at];
        a = corner(owner - 1, 0);
        b = corner(owner - 1, 1);
        c = corner(owner - 1, 2);
      }
      int color = scale.color(blend(a, b, c, weights[2 * at], weights[2 * at + 1]));
      pixels[start + at - from] =
          lights[at] < 0 ? rim(dim(color, -lights[at])) : dim(color, lights[at]);
    }
  }

  /** What is shown in a triangle, given the weights of its second and third corner. */
  double value(int triangle, double u, double v) {
    return blend(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2), u, v);
  }

  private double corner(int triangle, int corner) {
    if (!nodal) {
      return values[surface.triangles().cell(triangle)];
    }
    int vertex = surface.triangles().vertex(triangle, corner);
    return stepped ? values[surface.node(vertex)] : surface.value(values, vertex);
  }

  /** Interpolates. For categories, and beside a masked corner, the nearest corner counts. */
  private double blend(double a, double b, double c, double u, double v) {
    double value = a + u * (b - a) + v * (c - a);
    if (!stepped && Double.isFinite(value)) {
      return value;
    }
    return 1 - u - v >= u && 1 - u - v >= v ? a : u >= v ? b : c;
  }

  /** Darker, or on a dark solid lighter. */
  private int rim(int rgb) {
    return dim(rgb, 160) + (lit && (rgb >> 8 & 0xff) < 80 ? 0x505050 : 0);
  }

  private static int dim(int rgb, int light) {
    return ((rgb & 0xff00ff) * light >>> 8 & 0xff00ff) | ((rgb & 0xff00) * light >>> 8 & 0xff00);
  }
}
