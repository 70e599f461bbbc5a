package org.quantifield.ui.internal.preview;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Pen;
import org.quantifield.report.internal.render.Picture;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Sheet;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.study.internal.starter.MeshGroup;

/**
 * Draws a grey part with one group in colour. What the part hides of the group shines through, so
 * that a chip under its heat sink can be found. Not for the UI thread.
 */
final class GroupPicture {
  /** The colour of the group. */
  static final int HIGHLIGHT = 0xf08018;

  private static final int GREY = 0xc9d1da;
  // The share of the group's colour where it is hidden, in 256ths.
  private static final int SHINE = 110;
  // The group counts as in front if it lies no more than so many pixels behind the part's surface.
  private static final double DEPTH_SLACK = 1.5;
  // The side of the small pictures by which views are compared.
  private static final int TRIAL_SIDE = 64;
  // The usual view is kept while it shows this share of what the best one would.
  private static final double ENOUGH_SEEN = 0.3;
  // A drag of so many pixels upwards turns the usual view from above into one from below.
  private static final double TURN_OVER = -118;

  private final Surface whole;
  private final Optional<MeshGroup> group;
  private final Optional<Surface> faces;
  private final Camera view;

  GroupPicture(Part part, Optional<MeshGroup> group) {
    whole = part.surface();
    this.group = group;
    faces = group.filter(cells -> cells.dimension() >= 2).map(cells -> Surface.of(alone(cells)));
    view = whole.isFlat() || faces.isEmpty() ? Camera.of(whole) : bestView();
  }

  /** A view from which the group can be seen. */
  Camera view() {
    return view;
  }

  private Camera bestView() {
    Camera above = Camera.of(whole);
    Camera below = above.rotate(0, TURN_OVER).fit(whole);
    List<Camera> views = List.of(above, below, below.opposite(), above.opposite());
    Sheet sheet = new Sheet(TRIAL_SIDE, TRIAL_SIDE, 1, false);
    int[] seen =
        views.stream()
            .mapToInt(camera -> overlay(draw(whole, GREY, camera, sheet), sheet))
            .toArray();
    int most = Arrays.stream(seen).max().orElseThrow();
    return IntStream.range(0, seen.length)
        .filter(k -> seen[k] >= ENOUGH_SEEN * most)
        .mapToObj(views::get)
        .findFirst()
        .orElseThrow();
  }

  Picture paint(Camera camera, Sheet sheet) {
    Frame frame = draw(whole, GREY, camera, sheet);
    if (faces.isPresent()) {
      overlay(frame, sheet);
    } else {
      group.ifPresent(
          cells -> frame.picture().paint(sheet.density(), pen -> trace(cells, frame, pen)));
    }
    return frame.picture();
  }

  private static Frame draw(Surface surface, int colour, Camera camera, Sheet sheet) {
    Field plain = new Field("", Location.NODE, new double[surface.mesh().nodeCount()]);
    return Scene.of(surface, plain, new ColorScale(new int[] {colour}, 0, 1, Map.of(), false))
        .withCamera(camera)
        .withLegend(false)
        .withEdges(true)
        .draw(sheet);
  }

  /** Paints the group's faces over the part, and counts the pixels at which they are in front. */
  private int overlay(Frame part, Sheet sheet) {
    Frame marked = draw(faces.orElseThrow(), HIGHLIGHT, part.scene().camera(), sheet);
    int[] pixels = part.picture().pixels();
    int width = part.picture().width();
    int inFront = 0;
    for (int at = 0; at < pixels.length; at++) {
      double height = marked.heightAt(at % width, at / width);
      if (!Double.isNaN(height)) {
        boolean hidden = part.heightAt(at % width, at / width) > height + DEPTH_SLACK;
        int colour = marked.picture().pixels()[at];
        pixels[at] = hidden ? blend(pixels[at], colour) : colour;
        inFront += hidden ? 0 : 1;
      }
    }
    return inFront;
  }

  private static int blend(int under, int over) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          ((256 - SHINE) * (under >> shift & 255) + SHINE * (over >> shift & 255)) >> 8 << shift;
    }
    return mixed;
  }

  /** Lines and points would be too thin as faces are drawn. */
  private static void trace(MeshGroup group, Frame frame, Pen pen) {
    Mesh mesh = group.mesh();
    for (int cell : group.cells()) {
      double[] ends = new double[4];
      for (int end = 0; end < 2; end++) {
        int node = mesh.node(cell, Math.min(end, mesh.size(cell) - 1));
        double[] point = {
          mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2)
        };
        double[] pixel = frame.scene().camera().project(point, frame.viewport());
        ends[2 * end] = pixel[0] / frame.density();
        ends[2 * end + 1] = pixel[1] / frame.density();
      }
      if (group.dimension() == 0) {
        pen.dot(HIGHLIGHT, ends[0], ends[1], 5);
      } else {
        pen.line(HIGHLIGHT, 5, false, ends);
      }
    }
  }

  /** The group's cells on all nodes of their mesh, which keeps its extent and so its light. */
  private static Mesh alone(MeshGroup group) {
    Mesh mesh = group.mesh();
    int[] cells = group.cells();
    double[] coordinates = new double[3 * mesh.nodeCount()];
    Arrays.setAll(coordinates, i -> mesh.coordinate(i / 3, i % 3));
    int[] starts = new int[cells.length + 1];
    int[][] faceLists = new int[cells.length][0];
    for (int k = 0; k < cells.length; k++) {
      starts[k + 1] = starts[k] + mesh.size(cells[k]);
      if (mesh.type(cells[k]) == CellType.POLYHEDRON) {
        faceLists[k] =
            Arrays.stream(mesh.faces(cells[k]))
                .flatMapToInt(
                    face -> IntStream.concat(IntStream.of(face.length), IntStream.of(face)))
                .toArray();
      }
    }
    return new Mesh(
        coordinates,
        Arrays.stream(cells).mapToObj(mesh::type).toArray(CellType[]::new),
        starts,
        Arrays.stream(cells)
            .flatMap(cell -> IntStream.range(0, mesh.size(cell)).map(k -> mesh.node(cell, k)))
            .toArray(),
        Map.of(),
        faceLists);
  }
}
