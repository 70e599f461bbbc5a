package org.quantifield.report.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.CutPlane;
import org.quantifield.report.internal.render.Raster;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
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

  /** A field on the whole mesh. */
  Page.Figure picture(FieldFiles files, FieldName name, String remark, List<Scene.Mark> marks) {
    return figure(files, name, remark, first, marks);
  }

  /** A field behind and inside a solid; nothing for other meshes. */
  List<Page.Figure> hidden(FieldFiles files, FieldName name) {
    return others.stream().map(view -> figure(files, name, "", view, List.of())).toList();
  }

  private static Page.Figure figure(
      FieldFiles files, FieldName name, String remark, View view, List<Scene.Mark> marks) {
    return new Page.Figure(
        name.title() + remark + view.remark,
        () -> {
          ResultField field = ResultField.read(files, name);
          return view.raster.svg(field.field(), field.scale(), marks);
        });
  }
}
