package org.quantifield.report.internal.render;

/**
 * Removes the part of a mesh that a normal points to.
 *
 * @param position the share of the mesh's extent along the normal that stays, from 0 to 1
 */
public record CutPlane(double[] normal, double position) {
  /**
   * A plane across x, y or z for axis 0, 1 or 2, at a share of the way from the least coordinate to
   * the greatest. It removes the side of greater coordinates, or if flipped the other.
   */
  public static CutPlane across(int axis, double position, boolean flipped) {
    double[] normal = new double[3];
    normal[axis] = flipped ? -1 : 1;
    return new CutPlane(normal, flipped ? 1 - position : position);
  }
}
