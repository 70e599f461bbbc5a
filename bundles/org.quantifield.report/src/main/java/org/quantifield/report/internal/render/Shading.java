package org.quantifield.report.internal.render;

import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Parallel;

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
  void paint(Picture picture, Parallel parallel) {
    int height = raster.viewport().height();
    parallel.forEach(
        Parallel.blocks(height, Stripe.ROWS),
        stripe -> {
          for (int row = stripe * Stripe.ROWS;
              row < Math.min(height, (stripe + 1) * Stripe.ROWS);
              row++) {
            paint(row, picture.pixels(), row * picture.width());
          }
        });
  }

  private void paint(int row, int[] pixels, int start) {
    int width = raster.viewport().width();
    long[] fragments = raster.stripeOf(row);
    int from = Stripe.start(row, width);
    int triangle = -1;
    double a = 0;
    double b = 0;
    double c = 0;
    for (int column = 0; column < width; column++) {
      long fragment = fragments[from + column];
      if (Fragment.triangle(fragment) < 0) {
        continue;
      }
      if (Fragment.triangle(fragment) != triangle) {
        triangle = Fragment.triangle(fragment);
        a = corner(triangle, 0);
        b = corner(triangle, 1);
        c = corner(triangle, 2);
      }
      double value =
          blend(a, b, c, Fragment.secondWeight(fragment), Fragment.thirdWeight(fragment));
      int color = dim(scale.color(value), Fragment.light(fragment));
      pixels[start + column] = (fragment & Fragment.OUTLINE) == 0 ? color : outline(color);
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

  /** The colour of an outline: darker than its surface, or lighter on a dark solid. */
  private int outline(int rgb) {
    return dim(rgb, 160) + (lit && (rgb >> 8 & 0xff) < 80 ? 0x505050 : 0);
  }

  private static int dim(int rgb, int light) {
    return ((rgb & 0xff00ff) * light >>> 8 & 0xff00ff) | ((rgb & 0xff00) * light >>> 8 & 0xff00);
  }
}
