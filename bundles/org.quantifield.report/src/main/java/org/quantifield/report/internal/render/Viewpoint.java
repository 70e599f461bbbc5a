package org.quantifield.report.internal.render;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.Extremes;

/**
 * A view of the whole mesh in which a given point can be seen.
 *
 * @param surface the mesh, after any cut
 * @param cut through the point, if that lies inside the part or cannot be seen from outside
 */
public record Viewpoint(Surface surface, Camera camera, Optional<CutPlane> cut) {
  // A point's surroundings reach this share of the mesh's radius. They are drawn on a square of so
  // many pixels, of which every so many are looked at.
  private static final double SURROUNDINGS = 0.08;
  private static final int PIXELS = 192;
  private static final int STRIDE = 8;
  // A later direction must show this much more of them, so that the usual view wins a near tie.
  private static final double BETTER = 1.3;
  // The directions that are tried, in degrees: about z from the front, and above the horizon.
  private static final List<double[]> SLANTED =
      List.of(
          new double[][] {
            {32, 27},
            {-32, 27},
            {148, 27},
            {-148, 27},
            {32, -35},
            {-32, -35},
            {148, -35},
            {-148, -35}
          });
  // These look into gaps, as between fins, and are tried only if no slanted view will do.
  private static final List<double[]> STEEP =
      List.of(new double[][] {{0, 75}, {90, 75}, {0, -75}, {90, -75}});

  /**
   * The view that shows most of a point's surroundings. A flat mesh is seen from the front.
   *
   * @param whole the mesh without a cut
   */
  public static Viewpoint facing(Surface whole, double[] at) {
    if (whole.isFlat()) {
      return new Viewpoint(whole, Camera.of(whole), Optional.empty());
    }
    double[] point = whole.complete(at);
    return camera(whole, point)
        .map(camera -> new Viewpoint(whole, camera, Optional.empty()))
        .orElseGet(() -> opened(whole, point));
  }

  /** The view of a section through a point. */
  public static Viewpoint opened(Surface whole, double[] at) {
    double[] point = whole.complete(at);
    CutPlane plane = through(whole, point);
    Surface rest = whole.cut(plane);
    double[] outwards = plane.normal();
    List<double[]> before =
        SLANTED.stream().filter(direction -> Dense.dot(axes(direction)[2], outwards) > 0).toList();
    return new Viewpoint(
        rest, best(rest, point, before).orElseGet(() -> Camera.of(whole)), Optional.of(plane));
  }

  private static Optional<Camera> camera(Surface surface, double[] point) {
    return best(surface, point, SLANTED).or(() -> best(surface, point, STEEP));
  }

  private static Optional<Camera> best(Surface surface, double[] point, List<double[]> directions) {
    Optional<double[][]> best = Optional.empty();
    int most = 0;
    for (double[] direction : directions) {
      double[][] axes = axes(direction);
      int seen = seen(surface, point, axes);
      if (seen > BETTER * most) {
        best = Optional.of(axes);
        most = seen;
      }
    }
    return best.map(axes -> new Camera(axes, point, 1, 1).fit(surface));
  }

  /** To the right, upwards and towards the viewer, with z upwards. */
  private static double[][] axes(double[] direction) {
    double azimuth = Math.toRadians(direction[0]);
    double elevation = Math.toRadians(direction[1]);
    double x = Math.sin(azimuth);
    double y = -Math.cos(azimuth);
    double level = Math.cos(elevation);
    double rise = Math.sin(elevation);
    return new double[][] {{-y, x, 0}, {-rise * x, -rise * y, level}, {level * x, level * y, rise}};
  }

  /** At how many pixels the point's surroundings show; 0 if the point itself is hidden. */
  private static int seen(Surface surface, double[] point, double[][] axes) {
    double reach = SURROUNDINGS * surface.radius();
    Camera close = new Camera(axes, point, reach, reach);
    Raster raster =
        new Raster(surface, close, false, new Viewport(PIXELS, PIXELS), 1, Parallel.SERIAL);
    double middle = PIXELS / 2.0;
    if (raster.hides(new double[] {middle, middle, 0})) {
      return 0;
    }
    int seen = 1;
    for (int y = STRIDE / 2; y < PIXELS; y += STRIDE) {
      for (int x = STRIDE / 2; x < PIXELS; x += STRIDE) {
        boolean near =
            raster.hides(new double[] {x, y, -middle})
                && !raster.hides(new double[] {x, y, middle});
        seen += near ? 1 : 0;
      }
    }
    return seen;
  }

  /** Across y, or across the thickness of a plate. The larger part stays. */
  private static CutPlane through(Surface whole, double[] point) {
    List<Extremes> box =
        IntStream.range(0, 3)
            .mapToObj(axis -> whole.span(CutPlane.across(axis, 0, false).normal()))
            .toList();
    double[] extents = box.stream().mapToDouble(span -> span.max() - span.min()).toArray();
    int thinnest = extents[0] < extents[2] ? 0 : 2;
    int axis = 2 * extents[thinnest] < extents[1] ? thinnest : 1;
    double position = Math.max(0, Math.min(1, (point[axis] - box.get(axis).min()) / extents[axis]));
    // Near the middle, the half goes that the usual view looks from.
    return CutPlane.across(axis, position, position < (axis == 1 ? 0.6 : 0.4));
  }
}
