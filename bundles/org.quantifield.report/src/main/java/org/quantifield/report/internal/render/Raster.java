package org.quantifield.report.internal.render;

import java.util.Arrays;
import java.util.List;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Dense;

/**
 * What lies at each pixel in one view of a surface: the triangle, the place in it, and the light.
 * It is the same for every field, so another field costs one pass over the pixels ({@link Shading})
 * however large the mesh is. Immutable and thread-safe.
 *
 * <p>Triangles are filled row by row against a depth buffer. A pixel belongs to the triangle that
 * holds its centre, and neighbours compute their common side alike, which leaves no gaps.
 */
public final class Raster {
  /** The light that leaves a colour as it is. */
  static final int FULL = 256;

  private static final double SHADE = 0.22;
  private static final float FAR = -1e30f;

  private final Surface surface;
  private final Camera camera;
  private final boolean edged;
  private final double density;
  private final Triangles triangles;
  private final double[] heights;
  private final double[] screen;
  private final boolean lit;
  private final int width;
  private final int height;
  private final float[] depths;

  /** One more than the triangle at each pixel. */
  private final int[] owners;

  /** The weights of its second and third corner. */
  private final float[] weights;

  /** Up to {@link #FULL}; negative where the depth jumps. */
  private final short[] lights;

  Raster(Surface surface, Camera camera, boolean edged, Viewport viewport, double density) {
    this.surface = surface;
    this.camera = camera;
    this.edged = edged;
    this.density = density;
    triangles = surface.triangles();
    heights = surface.heights();
    screen = camera.projectAll(surface.points(), viewport);
    lit = !surface.isFlat();
    width = viewport.width();
    height = viewport.height();
    depths = new float[width * height];
    owners = new int[depths.length];
    weights = new float[2 * depths.length];
    lights = new short[depths.length];
    Arrays.fill(depths, FAR);
    draw();
  }

  /** A view of a surface, for pictures of so many pixels that have a legend. */
  public static Raster of(Surface surface, Camera camera, int width, int height, double density) {
    return new Raster(surface, camera, false, Viewport.of(width, height, density, true), density);
  }

  /** A field in this view, as an SVG document with its legend and marks. */
  public String svg(Field field, ColorScale scale, List<Scene.Mark> marks) {
    Scene scene = new Scene(surface, field, scale, camera, edged, true, "", marks);
    Picture picture = new Picture(width, height);
    new Shading(scene, this).paint(picture);
    return Svg.of(
        width / density + Legend.WIDTH,
        height / density,
        pen -> {
          pen.image(picture, 0, 0, width / density, height / density);
          new Overlay(scene, this, pen).draw();
        });
  }

  /** Whether it is the view that a scene has. */
  boolean serves(Scene scene, Viewport viewport) {
    return scene.surface() == surface
        && scene.camera().equals(camera)
        && scene.edges() == edged
        && viewport.equals(viewport());
  }

  private void draw() {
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
    boolean cut = heights[a] > 0 || heights[b] > 0 || heights[c] > 0;
    int edges = edged ? triangles.edges(t) : 0;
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
        int at = row * width + column;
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
        set(at, t, depth, u, v, own);
      }
    }
  }

  private void set(int at, int t, float depth, double u, double v, int light) {
    depths[at] = depth;
    owners[at] = t + 1;
    weights[2 * at] = (float) u;
    weights[2 * at + 1] = (float) v;
    lights[at] = (short) light;
  }

  /** The first pixel whose centre is not before a coordinate, within 0 and a limit. */
  private static int firstPixel(double coordinate, int limit) {
    // Math.ceil is slow until the optimising compiler has come to it.
    int whole = (int) (coordinate - 0.5);
    return coordinate <= 0
        ? 0
        : coordinate >= limit ? limit : whole < coordinate - 0.5 ? whole + 1 : whole;
  }

  private static double least(double a, double b, double c) {
    double lesser = a < b ? a : b;
    return lesser < c ? lesser : c;
  }

  private static double cross(double x0, double y0, double x1, double y1, double y) {
    return y0 < y1 ? x0 + (y - y0) * (x1 - x0) / (y1 - y0) : x1 + (y - y1) * (x0 - x1) / (y0 - y1);
  }

  /** The brightness of a plane with these slopes, lit from the viewer's upper left. */
  private static int light(double dzdx, double dzdy) {
    double facing = (0.3 * dzdx + 0.5 * dzdy + 0.81) / Math.sqrt(dzdx * dzdx + dzdy * dzdy + 1);
    return (int) (FULL * (1 - SHADE * (facing > 0 ? 1 - facing : 1)));
  }

  /** Marks where the depth jumps. That shows the shape where the colours are alike. */
  private void outline(int row) {
    for (int at = row * width + 1; at < row * width + width - 1; at++) {
      float twice = 2 * depths[at];
      if (twice - depths[at - 1] - depths[at + 1] > 6
          || twice - depths[at - width] - depths[at + width] > 6) {
        lights[at] = (short) -lights[at];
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
        int at = row * width + column;
        if (bulge < 0 || (1 - u) * heights[a] + u * heights[b] > 0) {
          continue;
        }
        float depth = (float) (between(a, b, 2, u) + Math.sqrt(bulge));
        if (depth > depths[at]) {
          set(at, t, depth, u, 0, FULL);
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

  Viewport viewport() {
    return new Viewport(width, height);
  }

  double density() {
    return density;
  }

  int[] owners() {
    return owners;
  }

  float[] weights() {
    return weights;
  }

  short[] lights() {
    return lights;
  }

  /** -1 if there is none. */
  int triangleAt(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? -1 : owners[y * width + x] - 1;
  }

  /** Whether the mesh covers a projected point by more than a few pixels. */
  boolean hides(double[] point) {
    int x = (int) point[0];
    int y = (int) point[1];
    return triangleAt(x, y) >= 0 && depths[y * width + x] > point[2] + 6;
  }

  /** The weights of a triangle's corners at a place in the picture, to full precision. */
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
