package org.quantifield.report.internal.render;

import java.util.List;
import org.quantifield.core.Progress;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.numerics.internal.Parallel;

/**
 * All that a picture of a field shows. Start with {@link #of}, change it with the methods {@code
 * with...}, and {@link #draw} it on any thread, which takes all cores.
 *
 * @param field on the nodes or cells, with one component; NaN is drawn grey
 * @param title a line above the picture; may be empty
 */
public record Scene(
    Surface surface,
    Field field,
    ColorScale scale,
    Camera camera,
    boolean edges,
    boolean legend,
    String title,
    List<Mark> marks) {
  private static final Parallel ALL_CORES =
      new Parallel(Runtime.getRuntime().availableProcessors(), Progress.NONE);

  /**
   * A labelled point, such as a probe. In a flat mesh it may leave out z.
   *
   * @param large whether it is to catch the eye, as the hot spot is
   */
  public record Mark(double[] at, String label, boolean large) {
    /** A small one. */
    public Mark(double[] at, String label) {
      this(at, label, false);
    }

    /** A large one. */
    public static Mark prominent(double[] at, String label) {
      return new Mark(at, label, true);
    }
  }

  /** Refuses a field that is not on the mesh. */
  public Scene {
    Mesh mesh = surface.mesh();
    int size = field.location() == Location.NODE ? mesh.nodeCount() : mesh.cellCount();
    if (field.location() == Location.GLOBAL || field.values().length != size) {
      throw new IllegalArgumentException(field.name() + " has not one value for each node or cell");
    }
    marks = List.copyOf(marks);
  }

  /** The first view of a field, with a legend. */
  public static Scene of(Surface surface, Field field, ColorScale scale) {
    return new Scene(surface, field, scale, Camera.of(surface), false, true, "", List.of());
  }

  /** With the same mesh cut in another way. */
  public Scene withSurface(Surface other) {
    return new Scene(other, field, scale, camera, edges, legend, title, marks);
  }

  /** With another field. */
  public Scene withField(Field other, ColorScale itsScale) {
    return new Scene(surface, other, itsScale, camera, edges, legend, title, marks);
  }

  /** From another view. */
  public Scene withCamera(Camera other) {
    return new Scene(surface, field, scale, other, edges, legend, title, marks);
  }

  /** With or without the edges of cells, which fade where cells are only a few pixels wide. */
  public Scene withEdges(boolean shown) {
    return new Scene(surface, field, scale, camera, shown, legend, title, marks);
  }

  /** With or without the legend. */
  public Scene withLegend(boolean shown) {
    return new Scene(surface, field, scale, camera, edges, shown, title, marks);
  }

  /** Draws a picture of the given size in pixels. */
  public Frame draw(int width, int height) {
    return draw(width, height, 1);
  }

  /** Draws a picture, with text and marks enlarged by a factor for a dense screen. */
  public Frame draw(int width, int height, double density) {
    return draw(new Sheet(width, height, density, false));
  }

  /** Draws a picture on any sheet. */
  public Frame draw(Sheet sheet) {
    return draw(
        new Raster(surface, camera, edges, viewport(sheet), sheet.density(), ALL_CORES), sheet);
  }

  /** Draws a picture, much faster if only the colours differ from an earlier frame. */
  public Frame drawAfter(Frame earlier, int width, int height) {
    return drawAfter(earlier, new Sheet(width, height, earlier.density(), false));
  }

  /** The same on any sheet. */
  public Frame drawAfter(Frame earlier, Sheet sheet) {
    Raster raster = earlier.raster();
    return raster.density() == sheet.density() && raster.serves(this, viewport(sheet))
        ? draw(raster, sheet)
        : draw(sheet);
  }

  private Viewport viewport(Sheet sheet) {
    return Viewport.of(sheet.width(), sheet.height(), sheet.density(), legend);
  }

  private Frame draw(Raster raster, Sheet sheet) {
    Picture picture = sheet.blank();
    new Shading(this, raster).paint(picture, ALL_CORES);
    picture.paint(raster.density(), pen -> new Overlay(this, raster, pen).draw());
    return new Frame(this, picture, raster);
  }
}
