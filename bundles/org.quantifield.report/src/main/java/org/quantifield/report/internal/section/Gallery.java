package org.quantifield.report.internal.section;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.Raster;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.render.Viewpoint;
import org.quantifield.results.internal.Spot;

/**
 * The views of a study's mesh. A view is rasterised once for all the fields that are shown in it.
 * One thread at a time may ask for views, and any may draw them.
 */
public final class Gallery {
  /** A view, and what it adds to a caption. */
  record View(String remark, boolean isCut, Raster raster) {}

  private record Key(Optional<String> cut, Camera camera, Figure.Size size) {}

  /** Pictures have so many pixels for each of the page's, to stay sharp on dense screens. */
  private static final double DENSITY = 1.5;

  // So many views are kept. Each has arrays of the mesh's size, so they give way if memory is
  // short.
  private static final int KEPT = 4;

  private final Surface surface;
  private final Optional<Abscissa> line;
  private final Map<String, SoftReference<Viewpoint>> viewpoints = new LinkedHashMap<>();
  private final Map<Key, SoftReference<Raster>> rasters = new LinkedHashMap<>();

  /** Prepares what does not depend on the results. */
  public Gallery(Mesh mesh) {
    surface = Surface.of(mesh);
    line = Abscissa.along(mesh);
    if (surface.isFlat() && line.isEmpty()) {
      Arrays.stream(Figure.Size.values()).forEach(size -> facing(Optional.empty(), size));
    }
  }

  /** What to plot an output against, where curves say more than colours. */
  Optional<Abscissa> abscissa(Location location) {
    return location == Location.NODE ? line : Optional.empty();
  }

  /** The node or the cell that lies nearest to a point. Any thread may ask. */
  int entryAt(Location location, double[] at) {
    Mesh mesh = surface.mesh();
    boolean nodal = location == Location.NODE;
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int entry = 0; entry < (nodal ? mesh.nodeCount() : mesh.cellCount()); entry++) {
      int corners = nodal ? 1 : mesh.size(entry);
      double distance = 0;
      for (int axis = 0; axis < at.length; axis++) {
        double offset = 0;
        for (int k = 0; k < corners; k++) {
          offset += mesh.coordinate(nodal ? entry : mesh.node(entry, k), axis) - at[axis];
        }
        distance += offset * offset / (corners * corners);
      }
      if (distance < least) {
        least = distance;
        nearest = entry;
      }
    }
    return nearest;
  }

  /** The view in which a spot can be seen; without one, the usual view. */
  View facing(Optional<Spot> spot, Figure.Size size) {
    return view(viewpoint(spot), size);
  }

  /** What that view hides of a solid: the opposite side, and a section through the spot. */
  List<View> others(Optional<Spot> spot) {
    if (surface.mesh().dimension() < 3) {
      return List.of();
    }
    Viewpoint first = viewpoint(spot);
    List<View> views = new ArrayList<>();
    if (first.cut().isPresent() || first.camera().axes()[2][2] < 0) {
      views.add(
          new View(", from above", false, facing(Optional.empty(), Figure.Size.SMALL).raster()));
    } else {
      Viewpoint behind = new Viewpoint(surface, first.camera().opposite(), Optional.empty());
      views.add(new View(", from the opposite side", false, raster(behind, Figure.Size.SMALL)));
    }
    if (first.cut().isEmpty() && spot.isPresent()) {
      double[] at = spot.get().at();
      Viewpoint opened =
          kept(viewpoints, "cut " + Arrays.toString(at), () -> Viewpoint.opened(surface, at));
      views.add(view(opened, Figure.Size.SMALL));
    }
    return views;
  }

  private Viewpoint viewpoint(Optional<Spot> spot) {
    return spot.map(Spot::at)
        .map(at -> kept(viewpoints, Arrays.toString(at), () -> Viewpoint.facing(surface, at)))
        .orElseGet(() -> new Viewpoint(surface, Camera.of(surface), Optional.empty()));
  }

  private View view(Viewpoint viewpoint, Figure.Size size) {
    String remark =
        viewpoint.cut().isPresent()
            ? ", cut open"
            : !surface.isFlat() && viewpoint.camera().axes()[2][2] < 0 ? ", from below" : "";
    return new View(remark, viewpoint.cut().isPresent(), raster(viewpoint, size));
  }

  private Raster raster(Viewpoint viewpoint, Figure.Size size) {
    int width = (int) (size.width() * DENSITY);
    int height = (int) (size.height() * DENSITY);
    Optional<String> cut =
        viewpoint.cut().map(plane -> Arrays.toString(plane.normal()) + plane.position());
    return kept(
        rasters,
        new Key(cut, viewpoint.camera(), size),
        () -> Raster.of(viewpoint.surface(), viewpoint.camera(), width, height, DENSITY));
  }

  /** Makes a value unless it is among those that were used last. */
  private static <K, V> V kept(Map<K, SoftReference<V>> recent, K key, Supplier<V> maker) {
    V value = Optional.ofNullable(recent.remove(key)).map(SoftReference::get).orElseGet(maker);
    recent.put(key, new SoftReference<>(value));
    if (recent.size() > KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
    return value;
  }
}
