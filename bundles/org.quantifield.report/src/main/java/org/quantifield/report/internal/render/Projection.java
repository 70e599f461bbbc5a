package org.quantifield.report.internal.render;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * A surface's vertices in a picture.
 *
 * @param screen x, y and depth of each vertex in turn, in pixels
 * @param pixels for each vertex, the first column and row whose centres are at or past it
 * @param edged whether the cells' edges are drawn
 * @param density the factor on the size of lines and points
 */
record Projection(
    Surface surface,
    double[] screen,
    int[] pixels,
    Viewport viewport,
    boolean edged,
    double density) {
  static Projection of(
      Surface surface, Camera camera, Viewport viewport, boolean edged, double density) {
    double[] screen = camera.projectAll(surface.points(), viewport);
    int[] pixels = new int[screen.length / 3 * 2];
    for (int vertex = 0; 2 * vertex < pixels.length; vertex++) {
      pixels[2 * vertex] = firstPixel(screen[3 * vertex], viewport.width());
      pixels[2 * vertex + 1] = firstPixel(screen[3 * vertex + 1], viewport.height());
    }
    return new Projection(surface, screen, pixels, viewport, edged, density);
  }

  /** The first column of a triangle's box, or with axis 1 the first row. */
  int first(int a, int b, int c, int axis) {
    return Math.min(pixels[2 * a + axis], Math.min(pixels[2 * b + axis], pixels[2 * c + axis]));
  }

  /** The column after the last of a triangle's box, or with axis 1 the row. */
  int end(int a, int b, int c, int axis) {
    return Math.max(pixels[2 * a + axis], Math.max(pixels[2 * b + axis], pixels[2 * c + axis]));
  }

  /** The first pixel whose centre is not before a coordinate, within 0 and a limit. */
  static int firstPixel(double coordinate, int limit) {
    // Math.ceil is slow until the optimising compiler has come to it.
    return limit - Math.max(0, Math.min(limit, (int) (limit + 0.5 - coordinate)));
  }

  /** The first row at or below a vertex that is moved down by {@code shift}. */
  int row(int vertex, double shift) {
    return firstPixel(screen[3 * vertex + 1] + shift, viewport.height());
  }

  /** Half the width of a line or a point. Points shrink as they crowd. */
  double radius(int thin) {
    Triangles triangles = surface.triangles();
    if (triangles.vertex(thin, 0) != triangles.vertex(thin, 1)) {
      return 3 * density;
    }
    double room = Math.sqrt((double) viewport.width() * viewport.height() / triangles.thinCount());
    return Math.max(1.5 * density, Math.min(5 * density, 0.3 * room));
  }

  /**
   * Sorts some triangles into stripes, and leaves out those that lie between pixels, or outside.
   */
  StripeBins bin(int from, int to) {
    Triangles triangles = surface.triangles();
    StripeBins bins = new StripeBins(Parallel.blocks(viewport.height(), Stripe.ROWS));
    for (int t = from; t < to; t++) {
      int a = triangles.vertex(t, 0);
      int b = triangles.vertex(t, 1);
      int c = triangles.vertex(t, 2);
      int top = first(a, b, c, 1);
      int bottom = end(a, b, c, 1);
      if (b == c) {
        top = Math.min(row(a, -radius(t)), row(b, -radius(t)));
        bottom = Math.max(row(a, radius(t)), row(b, radius(t)));
      }
      if (top < bottom && (b == c || first(a, b, c, 0) < end(a, b, c, 0))) {
        bins.add(t, top, bottom);
      }
    }
    return bins;
  }

  /** One coordinate of the point at a share of the way from one vertex to another. */
  double between(int a, int b, int axis, double share) {
    return screen[3 * a + axis] + share * (screen[3 * b + axis] - screen[3 * a + axis]);
  }

  /** How far along a line its nearest point to a place in the picture is. */
  double share(int a, int b, double x, double y) {
    double dx = screen[3 * b] - screen[3 * a];
    double dy = screen[3 * b + 1] - screen[3 * a + 1];
    double along = ((x - screen[3 * a]) * dx + (y - screen[3 * a + 1]) * dy) / (dx * dx + dy * dy);
    return along > 0 ? Math.min(1, along) : 0;
  }

  /** The weights of a triangle's corners at a place in the picture, to full precision. */
  double[] weights(int t, double x, double y) {
    Triangles triangles = surface.triangles();
    int a = triangles.vertex(t, 0);
    int b = triangles.vertex(t, 1);
    int c = triangles.vertex(t, 2);
    if (triangles.isThin(t)) {
      double u = share(a, b, x, y);
      return new double[] {1 - u, u, 0};
    }
    double[] areas = {area(b, c, x, y), area(c, a, x, y), area(a, b, x, y)};
    return Dense.scaled(1 / Arrays.stream(areas).sum(), areas);
  }

  /** The depth of a triangle at a place in the picture. */
  double depth(int t, double x, double y) {
    double[] depths = new double[3];
    Arrays.setAll(depths, corner -> screen[3 * surface.triangles().vertex(t, corner) + 2]);
    return Dense.dot(weights(t, x, y), depths);
  }

  private double area(int a, int b, double x, double y) {
    return (screen[3 * a] - x) * (screen[3 * b + 1] - y)
        - (screen[3 * b] - x) * (screen[3 * a + 1] - y);
  }
}
