package org.quantifield.report.internal.render;

import java.util.Arrays;
import java.util.List;

/**
 * Draws horizontal stripes of a picture, one after another, with a depth buffer. A pixel belongs to
 * the triangle that holds its centre. Neighbouring triangles compute their common side identically,
 * so there are no gaps. Not thread-safe.
 */
final class Stripe {
  /**
   * The rows of a stripe, few enough to stay in the cache. One more on either side is drawn to find
   * outlines.
   */
  static final int ROWS = 32;

  // The share of its brightness that a face loses when it is turned away from the light.
  private static final double SHADE = 0.22;
  // The depth of an empty pixel.
  private static final float FAR = -1e30f;

  // Up to this width, testing every pixel of a box is quicker than finding where its rows end.
  private static final int NARROW = 8;

  private final Projection projection;
  private final Triangles triangles;
  private final double[] heights;
  private final double[] screen;
  private final boolean lit;
  private final int width;
  private final float[] depths;
  private long[] fragments = {};
  private int margin;

  Stripe(Projection projection) {
    this.projection = projection;
    triangles = projection.surface().triangles();
    heights = projection.surface().heights();
    screen = projection.screen();
    lit = !projection.surface().isFlat();
    width = projection.viewport().width();
    depths = new float[(ROWS + 2) * width];
  }

  /** Where a row of the picture starts in its stripe. */
  static int start(int row, int width) {
    return (row % ROWS + 1) * width;
  }

  /** The {@link Fragment} of each pixel of a stripe. */
  long[] draw(int index, List<StripeBins> all) {
    margin = index * ROWS - 1;
    fragments = new long[depths.length];
    Arrays.fill(depths, FAR);
    all.forEach(bins -> draw(index, bins, false));
    int end = Math.min(margin + 1 + ROWS, projection.viewport().height() - 1);
    for (int row = Math.max(1, margin + 1); row < end; row++) {
      outline(start(row, width));
    }
    if (triangles.thinCount() > 0) {
      all.forEach(bins -> draw(index, bins, true));
    }
    return fragments;
  }

  private void draw(int index, StripeBins bins, boolean thin) {
    for (int k = 0; k < bins.count(index); k++) {
      int t = bins.triangle(index, k);
      if (triangles.isThin(t) != thin) {
        continue;
      }
      if (thin) {
        stroke(t, projection.radius(t));
      } else {
        fill(t);
      }
    }
  }

  private void fill(int t) {
    int a = triangles.vertex(t, 0);
    int b = triangles.vertex(t, 1);
    int c = triangles.vertex(t, 2);
    double ax = screen[3 * a];
    double ay = screen[3 * a + 1];
    double bx = screen[3 * b];
    double by = screen[3 * b + 1];
    double cx = screen[3 * c];
    double cy = screen[3 * c + 1];
    double area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    boolean cut = heights[a] > 0 || heights[b] > 0 || heights[c] > 0;
    if (area == 0 || cut && least(heights[a], heights[b], heights[c]) > 0) {
      return;
    }
    // The slopes of the weights u of b and v of c.
    double inverse = 1 / area;
    double ux = (cy - ay) * inverse;
    double uy = (ax - cx) * inverse;
    double vx = (ay - by) * inverse;
    double vy = (bx - ax) * inverse;
    double az = screen[3 * a + 2];
    double zu = screen[3 * b + 2] - az;
    double zv = screen[3 * c + 2] - az;
    int light = lit ? light(zu * ux + zv * vx, zu * uy + zv * vy) : Fragment.FULL;
    int edges = projection.edged() ? triangles.edges(t) : 0;
    double toAb = edges == 0 ? 0 : 1 / Math.sqrt(vx * vx + vy * vy);
    double toBc = edges == 0 ? 0 : 1 / Math.sqrt((ux + vx) * (ux + vx) + (uy + vy) * (uy + vy));
    double toCa = edges == 0 ? 0 : 1 / Math.sqrt(ux * ux + uy * uy);
    // Edges darken a pixel by up to 55%, and fade out as a triangle shrinks from 7 pixels to 2.
    double ink =
        edges == 0
            ? 0
            : 0.55 * Math.max(0, Math.min(1, (Math.max(toAb, Math.max(toBc, toCa)) - 2) / 5));
    int left = projection.first(a, b, c, 0);
    int right = projection.end(a, b, c, 0);
    int bottom = Math.min(margin + ROWS + 2, projection.end(a, b, c, 1));
    for (int row = Math.max(margin, projection.first(a, b, c, 1)); row < bottom; row++) {
      double y = row + 0.5;
      int column = left;
      int end = right;
      if (right - left > NARROW) {
        // Just two sides cross a row: the two at the corner that is alone on its side.
        int one = ay <= y != by <= y ? cross(ax, ay, bx, by, y) : cross(bx, by, cx, cy, y);
        int other = ay <= y != cy <= y ? cross(ax, ay, cx, cy, y) : cross(bx, by, cx, cy, y);
        column = Math.max(left, Math.min(one, other) - 1);
        end = Math.min(right, Math.max(one, other) + 1);
      }
      for (; column < end; column++) {
        double x = column + 0.5;
        double u = ((cx - x) * (ay - y) - (ax - x) * (cy - y)) * inverse;
        double v = ((ax - x) * (by - y) - (bx - x) * (ay - y)) * inverse;
        double w = ((bx - x) * (cy - y) - (cx - x) * (by - y)) * inverse;
        if (u < 0 || v < 0 || w < 0) {
          continue;
        }
        float depth = (float) (az + u * zu + v * zv);
        int at = (row - margin) * width + column;
        if (depth <= depths[at] || cut && w * heights[a] + u * heights[b] + v * heights[c] > 0) {
          continue;
        }
        int pixelLight = light;
        if (ink > 0) {
          double distance =
              least(
                  (edges & Triangles.AB) == 0 ? 1 : v * toAb,
                  (edges & Triangles.BC) == 0 ? 1 : w * toBc,
                  (edges & Triangles.CA) == 0 ? 1 : u * toCa);
          pixelLight = distance < 1 ? (int) (light * (1 - ink * (1 - distance))) : light;
        }
        depths[at] = depth;
        fragments[at] = Fragment.of(t, u, v, pixelLight);
      }
    }
  }

  private static double least(double a, double b, double c) {
    double lesser = a < b ? a : b;
    return lesser < c ? lesser : c;
  }

  /** The first column beyond a side. */
  private int cross(double x0, double y0, double x1, double y1, double y) {
    return Projection.firstPixel(x0 + (y - y0) * (x1 - x0) / (y1 - y0), width);
  }

  /** The brightness of a plane with these slopes, lit from the viewer's upper left. */
  private static int light(double dzdx, double dzdy) {
    double facing = (0.3 * dzdx + 0.5 * dzdy + 0.81) / Math.sqrt(dzdx * dzdx + dzdy * dzdy + 1);
    return (int) (Fragment.FULL * (1 - SHADE * (facing > 0 ? 1 - facing : 1)));
  }

  /**
   * Marks the pixels of a row where the depth's second difference exceeds 6 pixels. This outline
   * shows the shape where the colours are alike.
   */
  private void outline(int start) {
    for (int at = start + 1; at < start + width - 1; at++) {
      float twice = 2 * depths[at];
      if (twice - depths[at - 1] - depths[at + 1] > 6
          || twice - depths[at - width] - depths[at + width] > 6) {
        fragments[at] |= Fragment.OUTLINE;
      }
    }
  }

  /** A line or a point as all pixels within a radius of it. */
  private void stroke(int t, double radius) {
    int a = triangles.vertex(t, 0);
    int b = triangles.vertex(t, 1);
    int top = Math.min(projection.row(a, -radius), projection.row(b, -radius));
    int bottom = Math.max(projection.row(a, radius), projection.row(b, radius));
    int left = Projection.firstPixel(Math.min(screen[3 * a], screen[3 * b]) - radius, width);
    int right = Projection.firstPixel(Math.max(screen[3 * a], screen[3 * b]) + radius, width);
    for (int row = Math.max(margin, top); row < Math.min(margin + ROWS + 2, bottom); row++) {
      for (int column = left; column < right; column++) {
        double u = projection.share(a, b, column + 0.5, row + 0.5);
        double dx = projection.between(a, b, 0, u) - column - 0.5;
        double dy = projection.between(a, b, 1, u) - row - 0.5;
        double bulge = radius * radius - dx * dx - dy * dy;
        int at = (row - margin) * width + column;
        if (bulge < 0 || (1 - u) * heights[a] + u * heights[b] > 0) {
          continue;
        }
        float depth = (float) (projection.between(a, b, 2, u) + Math.sqrt(bulge));
        if (depth > depths[at]) {
          depths[at] = depth;
          fragments[at] = Fragment.of(t, u, 0, Fragment.FULL);
        }
      }
    }
  }
}
