package org.quantifield.report.internal.render;

import java.util.List;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Parallel;

/**
 * What lies at each pixel in one view of a surface: the triangle, the place in it, and the light.
 * It is the same for every field, so another field costs one pass over the pixels ({@link Shading})
 * however large the mesh is. Immutable and thread-safe.
 */
public final class Raster {
  // The triangles that one task sorts into stripes.
  private static final int BINNED_AT_ONCE = 1 << 12;

  private final Camera camera;
  private final Projection projection;
  private final long[][] stripes;

  /**
   * Each pixel is tested against the triangles in their order, so the result does not depend on the
   * number of threads.
   */
  Raster(
      Surface surface,
      Camera camera,
      boolean edged,
      Viewport viewport,
      double density,
      Parallel parallel) {
    this.camera = camera;
    projection = Projection.of(surface, camera, viewport, edged, density);
    int count = surface.triangleCount();
    List<StripeBins> bins =
        parallel.map(
            Parallel.blocks(count, BINNED_AT_ONCE),
            k -> projection.bin(k * BINNED_AT_ONCE, Math.min(count, (k + 1) * BINNED_AT_ONCE)));
    stripes = new long[Parallel.blocks(viewport.height(), Stripe.ROWS)][];
    parallel.forEach(
        stripes.length,
        () -> new Stripe(projection),
        (stripe, index) -> stripes[index] = stripe.draw(index, bins));
  }

  /** A view of a surface, for pictures of the given size in pixels that have a legend. */
  public static Raster of(Surface surface, Camera camera, int width, int height, double density) {
    Viewport viewport = Viewport.of(width, height, density, true);
    return new Raster(surface, camera, false, viewport, density, Parallel.SERIAL);
  }

  /** A field in this view, as an SVG document with its legend and marks. */
  public String svg(Field field, ColorScale scale, List<Scene.Mark> marks) {
    Scene scene =
        new Scene(projection.surface(), field, scale, camera, projection.edged(), true, "", marks);
    Picture picture = new Picture(viewport().width(), viewport().height());
    new Shading(scene, this).paint(picture, Parallel.SERIAL);
    double width = picture.width() / density();
    double height = picture.height() / density();
    return Svg.of(
        width + Legend.WIDTH,
        height,
        pen -> {
          pen.image(picture, 0, 0, width, height);
          new Overlay(scene, this, pen).draw();
        });
  }

  /** Whether it is the view that a scene has. */
  boolean serves(Scene scene, Viewport viewport) {
    return scene.surface() == projection.surface()
        && scene.camera().equals(camera)
        && scene.edges() == projection.edged()
        && viewport.equals(viewport());
  }

  Viewport viewport() {
    return projection.viewport();
  }

  double density() {
    return projection.density();
  }

  /** The {@link Fragment}s of a row and its neighbours; it begins at {@link Stripe#start}. */
  long[] stripeOf(int row) {
    return stripes[row / Stripe.ROWS];
  }

  /** The triangle at a pixel, or -1 if there is none. */
  int triangleAt(int x, int y) {
    int width = viewport().width();
    return x < 0 || y < 0 || x >= width || y >= viewport().height()
        ? -1
        : Fragment.triangle(stripeOf(y)[Stripe.start(y, width) + x]);
  }

  /** Whether the mesh covers a projected point by more than a few pixels. */
  boolean hides(double[] point) {
    int x = (int) point[0];
    int y = (int) point[1];
    int triangle = triangleAt(x, y);
    return triangle >= 0 && projection.depth(triangle, x + 0.5, y + 0.5) > point[2] + 6;
  }

  /** The weights of a triangle's corners at a place in the picture, to full precision. */
  double[] weights(int triangle, double x, double y) {
    return projection.weights(triangle, x, y);
  }
}
