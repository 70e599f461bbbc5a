package org.quantifield.report.internal.render;

import java.util.Arrays;
import java.util.Optional;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Dense;

/** A drawn scene, which knows what lies at each pixel. Immutable and thread-safe. */
public final class Frame {
  /** How many pixels a click may miss the mesh by. */
  private static final int PICK_RADIUS = 3;

  private final Scene scene;
  private final Picture picture;
  private final Raster raster;

  /**
   * A point of the mesh.
   *
   * @param point its x, y and z
   * @param node the nearest among those that were drawn there
   * @param cell -1 if the mesh has no cells
   * @param entry the node or the cell, as the field has it
   * @param value what the picture shows there; NaN where it is masked
   */
  public record Pick(double[] point, int node, int cell, int entry, double value) {}

  Frame(Scene scene, Picture picture, Raster raster) {
    this.scene = scene;
    this.picture = picture;
    this.raster = raster;
  }

  /** What was drawn. */
  public Scene scene() {
    return scene;
  }

  /** The pixels. */
  public Picture picture() {
    return picture;
  }

  /** The part that shows the mesh, which the camera's moves need. */
  public Viewport viewport() {
    return raster.viewport();
  }

  /** The pixels to a unit of length. */
  public double density() {
    return raster.density();
  }

  Raster raster() {
    return raster;
  }

  /** The mesh's height towards the viewer at a pixel, in pixels; NaN beside the mesh. */
  public double heightAt(int x, int y) {
    int triangle = raster.triangleAt(x, y);
    return triangle < 0
        ? Double.NaN
        : scene.camera()
            .project(
                pick(triangle, raster.weights(triangle, x + 0.5, y + 0.5)).point(), viewport())[2];
  }

  /** The point of the mesh at a pixel, or within a few pixels of it. */
  public Optional<Pick> pick(int x, int y) {
    for (int reach = 0; reach <= PICK_RADIUS * density(); reach++) {
      for (int row = y - reach; row <= y + reach; row++) {
        for (int column = x - reach; column <= x + reach; column++) {
          int triangle = raster.triangleAt(column, row);
          if (triangle >= 0) {
            return Optional.of(pick(triangle, raster.weights(triangle, column + 0.5, row + 0.5)));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Pick pick(int triangle, double[] weights) {
    Surface surface = scene.surface();
    Triangles triangles = surface.triangles();
    double[] point = new double[3];
    int heaviest = 0;
    for (int corner = 0; corner < 3; corner++) {
      int at = 3 * triangles.vertex(triangle, corner);
      Dense.add(weights[corner], Arrays.copyOfRange(surface.points(), at, at + 3), point);
      heaviest = weights[corner] > weights[heaviest] ? corner : heaviest;
    }
    int node = surface.node(triangles.vertex(triangle, heaviest));
    int cell = triangles.cell(triangle);
    int entry = scene.field().location() == Location.CELL ? cell : node;
    double value = new Shading(scene, raster).value(triangle, weights[1], weights[2]);
    return new Pick(point, node, cell, entry, value);
  }
}
