package org.quantifield.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.CutPlane;
import org.quantifield.report.internal.render.Raster;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.folder.FieldFiles;

/**
 * The pictures of fields on a study's mesh. The mesh is rasterised once for all of them, and a
 * field is read only while it is drawn.
 *
 * @param others what the first view of a solid hides
 * @param line the coordinate along a mesh that is a straight line
 */
record Gallery(View first, List<View> others, Optional<Abscissa> line) {
  /** A view, and what it adds to a caption. */
  record View(String remark, Raster raster) {}

  static final int HEIGHT = 280;

  /** Pictures have so many pixels for each of the page's, to stay sharp on dense screens. */
  private static final double DENSITY = 1.5;

  static Gallery of(Mesh mesh, Parallel parallel) {
    Surface surface = Surface.of(mesh);
    Camera camera = Camera.of(surface);
    List<View> views =
        parallel.map(
            mesh.dimension() == 3 ? 3 : 1,
            k ->
                switch (k) {
                  case 0 -> view("", surface, camera);
                  case 1 -> view(", from the opposite side", surface, camera.opposite());
                  default ->
                      view(
                          ", cut halfway along y",
                          surface.cut(CutPlane.across(1, 0.5, true)),
                          camera);
                });
    return new Gallery(views.get(0), views.subList(1, views.size()), Abscissa.along(mesh));
  }

  private static View view(String remark, Surface surface, Camera camera) {
    int width = (int) (Page.WIDTH * DENSITY);
    return new View(remark, Raster.of(surface, camera, width, (int) (HEIGHT * DENSITY), DENSITY));
  }

  /** What to plot an output against, where curves say more than colours. */
  Optional<Abscissa> abscissa(Location location) {
    return location == Location.NODE ? line : Optional.empty();
  }

  /** A field on the whole mesh, at a time if it is a series. */
  Page.Figure picture(
      FieldFiles files, FieldName name, double time, String remark, List<Scene.Mark> marks) {
    return figure(files, name, time, remark, first, marks);
  }

  /** A field behind and inside a solid; nothing for other meshes. */
  List<Page.Figure> hidden(FieldFiles files, FieldName name, double time, String remark) {
    return others.stream().map(view -> figure(files, name, time, remark, view, List.of())).toList();
  }

  /** A field at several times, in the colours of one range so that the pictures can be compared. */
  List<Page.Figure> sequence(FieldFiles files, FieldName name, double[] times, Extremes range) {
    // Of a solid, the cut shows most.
    View view = others.isEmpty() ? first : others.get(others.size() - 1);
    return Arrays.stream(times)
        .mapToObj(
            time ->
                new Page.Figure(
                    name.title() + " at time " + Timeline.text(time) + view.remark,
                    () -> {
                      ResultField field = ResultField.read(files, name, time);
                      return view.raster.svg(
                          field.field(),
                          field.scale().withRange(range.min(), range.max()),
                          List.of());
                    }))
        .toList();
  }

  private static Page.Figure figure(
      FieldFiles files,
      FieldName name,
      double time,
      String remark,
      View view,
      List<Scene.Mark> marks) {
    return new Page.Figure(
        name.title() + remark + view.remark,
        () -> {
          ResultField field = ResultField.read(files, name, time);
          return view.raster.svg(field.field(), field.scale(), marks);
        });
  }
}
