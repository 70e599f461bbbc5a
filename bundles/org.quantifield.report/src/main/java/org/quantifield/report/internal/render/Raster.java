package org.quantifield.report.internal.render;

import java.util.Arrays;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Dense;

/**
 * Fills triangles row by row against a depth buffer. Values are interpolated, not colours, so every
 * pixel has a colour of the legend, dimmed by at most {@link #SHADE} on a slope. A pixel belongs to
 * the triangle that holds its centre, and neighbours compute their common side alike, which leaves
 * no gaps.
 */
final class Raster {
  private static final double SHADE = 0.22;
  private static final float FAR = -1e30f;
  private static final int FULL = 256;

  private final Scene scene;
  private final ColorScale scale;
  private final Triangles triangles;
  private final double[] heights;
  private final double[] screen;
  private final double[] positions;
  private final boolean nodal;
  private final boolean stepped;
  private final boolean lit;
  private final int width;
  private final int height;
  private final int stride;
  private final int[] pixels;
  private final float[] depths;

  /** One more than the triangle at each pixel. */
  private final int[] owners;

  Raster(Scene scene, Picture picture, Viewport viewport) {
    this.scene = scene;
    Surface surface = scene.surface();
    scale = scene.scale();
    triangles = surface.triangles();
    heights = surface.heights();
    screen = scene.camera().projectAll(surface.points(), viewport);
    nodal = scene.field().location() == Location.NODE;
    stepped = scale.isCategorical();
    lit = !surface.isFlat();
    double[] values = scene.field().values();
    positions = new double[nodal ? heights.length : values.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] =
          scale.position(
              !nodal ? values[i] : stepped ? values[surface.node(i)] : surface.value(values, i));
    }
    width = viewport.width();
    height = viewport.height();
    stride = picture.width();
    pixels = picture.pixels();
    depths = new float[pixels.length];
    owners = new int[pixels.length];
    Arrays.fill(depths, FAR);
  }

  void draw(double density) {
    int thin = 0;
    for (int t = 0; t < triangles.count(); t++) {
      if (triangles.isThin(t)) {
        thin++;
      } else {
        fill(t);
      }
    }
    for (int y = 1; y < height - 1; y++) {
      outline(y);
    }
    double dot =
        Math.max(
            1.5 * density,
            Math.min(5 * density, 0.3 * Math.sqrt((double) width * height / Math.max(1, thin))));
    for (int t = 0; thin > 0 && t < triangles.count(); t++) {
      if (triangles.isThin(t)) {
        stroke(t, triangles.vertex(t, 0) == triangles.vertex(t, 1) ? dot : 3 * density);
      }
    }
  }

  private double position(int triangle, int vertex) {
    return positions[nodal ? vertex : triangles.cell(triangle)];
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
    int top = firstPixel(least(ay, by, cy), height);
    int bottom = firstPixel(-least(-ay, -by, -cy), height);
    double area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (top == bottom || area == 0 || least(heights[a], heights[b], heights[c]) > 0) {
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
    int light = lit ? light(zu * ux + zv * vx, zu * uy + zv * vy) : FULL;
    double pa = position(t, a);
    double pb = position(t, b);
    double pc = position(t, c);
    boolean cut = heights[a] > 0 || heights[b] > 0 || heights[c] > 0;
    int edges = scene.edges() ? triangles.edges(t) : 0;
    double toAb = edges == 0 ? 0 : 1 / Math.sqrt(vx * vx + vy * vy);
    double toBc = edges == 0 ? 0 : 1 / Math.sqrt((ux + vx) * (ux + vx) + (uy + vy) * (uy + vy));
    double toCa = edges == 0 ? 0 : 1 / Math.sqrt(ux * ux + uy * uy);
    double ink =
        edges == 0
            ? 0
            : 0.55 * Math.max(0, Math.min(1, (Math.max(toAb, Math.max(toBc, toCa)) - 2) / 5));
    for (int row = top; row < bottom; row++) {
      double y = row + 0.5;
      // Just two sides cross a row: the two at the corner that is alone on its side.
      boolean aboveA = ay <= y;
      boolean aboveB = by <= y;
      boolean aboveC = cy <= y;
      double one = aboveA != aboveB ? cross(ax, ay, bx, by, y) : cross(bx, by, cx, cy, y);
      double other = aboveA != aboveC ? cross(ax, ay, cx, cy, y) : cross(bx, by, cx, cy, y);
      int end = firstPixel(one < other ? other : one, width);
      for (int column = firstPixel(one < other ? one : other, width); column < end; column++) {
        double u = ux * (column + 0.5 - ax) + uy * (y - ay);
        double v = vx * (column + 0.5 - ax) + vy * (y - ay);
        float depth = (float) (az + u * zu + v * zv);
        int at = row * stride + column;
        if (depth <= depths[at]
            || cut && (1 - u - v) * heights[a] + u * heights[b] + v * heights[c] > 0) {
          continue;
        }
        int own = light;
        if (ink > 0) {
          double distance =
              least(
                  (edges & Triangles.AB) == 0 ? 1 : v * toAb,
                  (edges & Triangles.BC) == 0 ? 1 : (1 - u - v) * toBc,
                  (edges & Triangles.CA) == 0 ? 1 : u * toCa);
          own = distance < 1 ? (int) (light * (1 - ink * (1 - distance))) : light;
        }
        depths[at] = depth;
        owners[at] = t + 1;
        pixels[at] = dim(scale.colorAt(blend(pa, pb, pc, u, v, stepped)), own);
      }
    }
  }

  /** The first pixel whose centre is not before a coordinate, within 0 and a limit. */
  private static int firstPixel(double coordinate, int limit) {
    return coordinate <= 0 ? 0 : coordinate >= limit ? limit : (int) Math.ceil(coordinate - 0.5);
  }

  private static double least(double a, double b, double c) {
    double lesser = a < b ? a : b;
    return lesser < c ? lesser : c;
  }

  private static double cross(double x0, double y0, double x1, double y1, double y) {
    return y0 < y1 ? x0 + (y - y0) * (x1 - x0) / (y1 - y0) : x1 + (y - y1) * (x0 - x1) / (y0 - y1);
  }

  /** Interpolates. For categories, and beside a masked corner, the nearest corner counts. */
  static double blend(double a, double b, double c, double u, double v, boolean stepped) {
    double value = a + u * (b - a) + v * (c - a);
    if (!stepped && !Double.isNaN(value)) {
      return value;
    }
    return 1 - u - v >= u && 1 - u - v >= v ? a : u >= v ? b : c;
  }

  /** The brightness of a plane with these slopes, lit from the viewer's upper left. */
  private static int light(double dzdx, double dzdy) {
    double facing = (0.3 * dzdx + 0.5 * dzdy + 0.81) / Math.sqrt(dzdx * dzdx + dzdy * dzdy + 1);
    return (int) (FULL * (1 - SHADE * (facing > 0 ? 1 - facing : 1)));
  }

  private static int dim(int rgb, int light) {
    return ((rgb & 0xff00ff) * light >>> 8 & 0xff00ff) | ((rgb & 0xff00) * light >>> 8 & 0xff00);
  }

  /**
   * Darkens pixels where the depth jumps, or lightens them if they are dark. That shows the shape
   * where the colours are alike.
   */
  private void outline(int row) {
    for (int at = row * stride + 1; at < row * stride + width - 1; at++) {
      float twice = 2 * depths[at];
      if (twice - depths[at - 1] - depths[at + 1] > 6
          || twice - depths[at - stride] - depths[at + stride] > 6) {
        boolean dark = lit && (pixels[at] >> 8 & 0xff) < 80;
        pixels[at] = dim(pixels[at], 160) + (dark ? 0x505050 : 0);
      }
    }
  }

  /** A line or a point as all pixels within a radius of it. */
  private void stroke(int t, double radius) {
    int a = triangles.vertex(t, 0);
    int b = triangles.vertex(t, 1);
    int end = firstPixel(Math.max(screen[3 * a + 1], screen[3 * b + 1]) + radius, height);
    int left = firstPixel(Math.min(screen[3 * a], screen[3 * b]) - radius, width);
    int right = firstPixel(Math.max(screen[3 * a], screen[3 * b]) + radius, width);
    for (int row = firstPixel(Math.min(screen[3 * a + 1], screen[3 * b + 1]) - radius, height);
        row < end;
        row++) {
      for (int column = left; column < right; column++) {
        double u = share(a, b, column + 0.5, row + 0.5);
        double dx = between(a, b, 0, u) - column - 0.5;
        double dy = between(a, b, 1, u) - row - 0.5;
        double bulge = radius * radius - dx * dx - dy * dy;
        int at = row * stride + column;
        if (bulge < 0 || (1 - u) * heights[a] + u * heights[b] > 0) {
          continue;
        }
        float depth = (float) (between(a, b, 2, u) + Math.sqrt(bulge));
        if (depth > depths[at]) {
          depths[at] = depth;
          owners[at] = t + 1;
          pixels[at] =
              scale.colorAt(blend(position(t, a), position(t, b), position(t, b), u, 0, stepped));
        }
      }
    }
  }

  private double between(int a, int b, int axis, double share) {
    return screen[3 * a + axis] + share * (screen[3 * b + axis] - screen[3 * a + axis]);
  }

  /** How far along a line its nearest point to a place in the picture is. */
  private double share(int a, int b, double x, double y) {
    double dx = screen[3 * b] - screen[3 * a];
    double dy = screen[3 * b + 1] - screen[3 * a + 1];
    double along = ((x - screen[3 * a]) * dx + (y - screen[3 * a + 1]) * dy) / (dx * dx + dy * dy);
    return along > 0 ? Math.min(1, along) : 0;
  }

  /** -1 if there is none. */
  int triangleAt(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? -1 : owners[y * stride + x] - 1;
  }

  /** Whether the mesh covers a projected point by more than a few pixels. */
  boolean hides(double[] point) {
    int x = (int) point[0];
    int y = (int) point[1];
    return triangleAt(x, y) >= 0 && depths[y * stride + x] > point[2] + 6;
  }

  /** The weights of a triangle's corners at a place in the picture. */
  double[] weights(int t, double x, double y) {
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

  private double area(int a, int b, double x, double y) {
    return (screen[3 * a] - x) * (screen[3 * b + 1] - y)
        - (screen[3 * b] - x) * (screen[3 * a + 1] - y);
  }
}
