package org.quantifield.ui.internal.viewer;

import java.util.stream.IntStream;
import org.quantifield.report.internal.render.CutPlane;
import org.quantifield.report.internal.render.Surface;

/**
 * A plane across an axis, as a value that can be compared.
 *
 * @param axis -1 for no cut
 * @param position the share of the way from the mesh's least coordinate to its greatest
 * @param flipped whether the side of lesser coordinates is removed, and not the other
 */
public record Cut(int axis, double position, boolean flipped) {
  /** No cut. */
  public static final Cut NONE = new Cut(-1, 0.5, false);

  /** That of a plane which lies across an axis. */
  public static Cut of(CutPlane plane) {
    int axis = IntStream.range(0, 3).filter(k -> plane.normal()[k] != 0).findFirst().orElseThrow();
    boolean flipped = plane.normal()[axis] < 0;
    return new Cut(axis, flipped ? 1 - plane.position() : plane.position(), flipped);
  }

  Surface apply(Surface whole) {
    return axis < 0 ? whole : whole.cut(CutPlane.across(axis, position, flipped));
  }
}
