package org.quantifield.report.internal.render;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Extremes;

/**
 * A parallel projection. Immutable: each move gives a new camera. It holds no size in pixels, so it
 * shows the same in a window of any size.
 *
 * @param axes unit vectors to the right, upwards and towards the viewer
 * @param target the point in the middle of the picture
 * @param halfWidth how much must be seen to either side, in the mesh's units
 */
public record Camera(double[][] axes, double[] target, double halfWidth, double halfHeight) {
  // A fitted view is this much larger than the mesh.
  private static final double MARGIN = 1.08;
  // How far dragging the mouse turns the mesh.
  private static final double RADIANS_PER_PIXEL = 0.008;

  /** The first view: a flat mesh from the front, any other at a slant with z upwards. */
  public static Camera of(Surface surface) {
    int flat = surface.flatAxis();
    if (flat >= 0) {
      return along(flat, surface);
    }
    double[][] axes = turn(along(1, surface).axes, 2, 0, Math.toRadians(32));
    return new Camera(turn(axes, 2, 1, Math.toRadians(27)), new double[3], 1, 1).fit(surface);
  }

  /** The whole mesh, seen along x, y or z for axis 0, 1 or 2. */
  public static Camera along(int axis, Surface surface) {
    double[][][] views = {
      {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}},
      {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}},
      {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
    };
    return new Camera(views[axis], new double[3], 1, 1).fit(surface);
  }

  /** The whole mesh, from the same direction. */
  public Camera fit(Surface surface) {
    double[] middle = new double[3];
    double[] half = new double[3];
    for (int k = 0; k < 3; k++) {
      Extremes span = surface.span(axes[k]);
      Dense.add(span.min() / 2 + span.max() / 2, axes[k], middle);
      half[k] = MARGIN * Math.max((span.max() - span.min()) / 2, 1e-3 * surface.radius());
    }
    return new Camera(axes, middle, half[0], half[1]);
  }

  /** The same part of space, seen from the opposite side. */
  public Camera opposite() {
    double[][] turned = {Dense.scaled(-1, axes[0]), axes[1], Dense.scaled(-1, axes[2])};
    return new Camera(turned, target, halfWidth, halfHeight);
  }

  /**
   * The camera after a drag of dx pixels to the right and dy down, which turns the mesh that way.
   */
  public Camera rotate(double dx, double dy) {
    double[][] turned =
        turn(turn(axes, 0, 2, dx * RADIANS_PER_PIXEL), 2, 1, dy * RADIANS_PER_PIXEL);
    return new Camera(turned, target, halfWidth, halfHeight);
  }

  /** The camera after moving the mesh dx pixels to the right and dy down. */
  public Camera pan(double dx, double dy, Viewport viewport) {
    double[] moved = target.clone();
    Dense.add(-dx / scale(viewport), axes[0], moved);
    Dense.add(dy / scale(viewport), axes[1], moved);
    return new Camera(axes, moved, halfWidth, halfHeight);
  }

  /** Magnified by a factor, with what is at a pixel staying there. */
  public Camera zoom(double factor, double x, double y, Viewport viewport) {
    double dx = x - viewport.width() / 2.0;
    double dy = y - viewport.height() / 2.0;
    return new Camera(axes, pan(-dx, -dy, viewport).target, halfWidth / factor, halfHeight / factor)
        .pan(dx, dy, viewport);
  }

  /**
   * A point's pixel from the left and from the top, and its height towards the viewer in pixels.
   */
  public double[] project(double[] point, Viewport viewport) {
    return projectAll(Arrays.copyOf(point, 3), viewport);
  }

  /** {@link #project} for x, y and z of many points in turn. */
  double[] projectAll(double[] points, Viewport viewport) {
    double scale = scale(viewport);
    double[] right = Dense.scaled(scale, axes[0]);
    double[] down = Dense.scaled(-scale, axes[1]);
    double[] out = Dense.scaled(scale, axes[2]);
    double[] screen = new double[points.length];
    for (int i = 0; i < points.length; i += 3) {
      double x = points[i] - target[0];
      double y = points[i + 1] - target[1];
      double z = points[i + 2] - target[2];
      screen[i] = viewport.width() / 2.0 + right[0] * x + right[1] * y + right[2] * z;
      screen[i + 1] = viewport.height() / 2.0 + down[0] * x + down[1] * y + down[2] * z;
      screen[i + 2] = out[0] * x + out[1] * y + out[2] * z;
    }
    return screen;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Camera camera
        && Arrays.deepEquals(axes, camera.axes)
        && Arrays.equals(target, camera.target)
        && Double.compare(halfWidth, camera.halfWidth) == 0
        && Double.compare(halfHeight, camera.halfHeight) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(axes) ^ Arrays.hashCode(target);
  }

  private double scale(Viewport viewport) {
    return Math.min(viewport.width() / halfWidth, viewport.height() / halfHeight) / 2;
  }

  /** Turns one axis towards another. */
  private static double[][] turn(double[][] axes, int from, int to, double angle) {
    double[][] turned = axes.clone();
    turned[from] = Dense.scaled(Math.cos(angle), axes[from]);
    Dense.add(Math.sin(angle), axes[to], turned[from]);
    turned[to] = Dense.scaled(Math.cos(angle), axes[to]);
    Dense.add(-Math.sin(angle), axes[from], turned[to]);
    return turned;
  }
}
