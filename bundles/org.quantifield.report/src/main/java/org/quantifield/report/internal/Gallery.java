package org.quantifield.report.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.CutPlane;
import org.quantifield.report.internal.render.Lettering;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.results.FieldFiles;
import org.quantifield.report.internal.results.FieldName;

/**
 * The pictures of fields on a study's mesh. A field is read only while it is drawn, so the memory
 * needed depends on the mesh alone.
 *
 * @param half what a cut halfway along y leaves of a solid
 * @param line the coordinate along a mesh that is a straight line
 * @param threads how many pictures the heap has room for at once
 */
record Gallery(Surface whole, Optional<Surface> half, Optional<Abscissa> line, int threads) {
  // The heap needed, as a multiple of the mesh's: for it and its surfaces, and for each picture.
  private static final int PREPARED = 4;
  private static final int DRAWN = 1;

  /** For the page, its charts and the collector. */
  private static final long RESERVE = 48L << 20;

  /** Empty if there is no mesh, or if the heap has no room for it, which the page then says. */
  static Optional<Gallery> of(FieldFiles files, int threads, Page page) {
    long mesh = Math.max(1, files.meshBytes());
    if (free() < (PREPARED + DRAWN * (long) threads) * mesh + RESERVE) {
      // What the study has left behind is mostly garbage.
      System.gc();
    }
    long room = (free() - RESERVE - PREPARED * mesh) / (DRAWN * mesh);
    if (room < 1 && mesh > RESERVE / 32) {
      page.warning(
          "This report has no pictures of fields, because they need about %d MB of free memory. Give Java more (-Xmx) and run again; the simulations are reused."
              .formatted((PREPARED + DRAWN) * mesh + RESERVE >> 20));
      return Optional.empty();
    }
    return files
        .mesh()
        .map(Surface::of)
        .map(
            whole ->
                new Gallery(
                    whole,
                    whole.mesh().dimension() == 3
                        ? Optional.of(whole.cut(CutPlane.across(1, 0.5, true)))
                        : Optional.empty(),
                    Abscissa.along(whole.mesh()),
                    (int) Math.max(1, Math.min(threads, room))));
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** What to plot an output against, where curves say more than colours. */
  Optional<Abscissa> abscissa(Location location) {
    return line.filter(any -> location == Location.NODE && Lettering.isAvailable());
  }

  /** A field on the whole mesh. */
  Page.Figure picture(FieldFiles files, FieldName name, String remark, List<Scene.Mark> marks) {
    return figure(files, name, remark, whole, marks);
  }

  /** A field inside a solid; nothing for other meshes. */
  Optional<Page.Figure> section(FieldFiles files, FieldName name) {
    return half.map(own -> figure(files, name, ", cut halfway along y", own, List.of()));
  }

  private static Page.Figure figure(
      FieldFiles files, FieldName name, String remark, Surface surface, List<Scene.Mark> marks) {
    return new Page.Figure(
        name.title() + remark + (Lettering.isAvailable() ? "" : range(files.read(name).scale())),
        (width, height) ->
            files
                .read(name)
                .scene(surface)
                .withMarks(marks)
                .draw(width, height, Page.DENSITY)
                .picture());
  }

  /** Stands in for the labels of the legend. */
  private static String range(ColorScale scale) {
    double span = scale.max() - scale.min();
    return " (%s)"
        .formatted(
            scale.isCategorical()
                ? String.join(", ", scale.categories().values())
                : Page.number(scale.min(), span) + " to " + Page.number(scale.max(), span));
  }
}
