package org.quantifield.fem.internal.element;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Finds cells that are unusable as finite elements. Either orientation of a cell's nodes is
 * accepted.
 */
public final class CellCheck {
  /** A cell is flat if its volume is this small against the product of its extents. */
  private static final double FLAT = 1e-14;

  private CellCheck() {}

  /** The first cell that is flat, or folded so that its orientation turns between two points. */
  public static OptionalInt firstInvalid(CellBlock block) {
    ReferenceElement element = block.element();
    double[][] reference = new double[3][Batch.SIZE];
    double[] orientation = new double[3];
    for (Batch batch = new Batch(block); batch.next(); ) {
      for (int q = 0; q < (element.isAffine() ? 1 : element.points()); q++) {
        double[][][] frame = batch.frame(q);
        double[] measure = batch.measure(q);
        for (int c = 0; c < batch.count(); c++) {
          orient(frame, c, orientation);
          double agreement = 0;
          for (int axis = 0; axis < 3; axis++) {
            reference[axis][c] = q == 0 ? orientation[axis] : reference[axis][c];
            agreement += reference[axis][c] * orientation[axis];
          }
          // Orientations more than 120 degrees apart mean a fold; less may be curvature.
          if (!(agreement > -0.5 && measure[c] > FLAT * edgeVolume(block, batch.first() + c))) {
            return OptionalInt.of(batch.first() + c);
          }
        }
      }
    }
    return OptionalInt.empty();
  }

  /** The tangent of a line, the normal of a surface, or the handedness of a solid. */
  private static void orient(double[][][] frame, int c, double[] orientation) {
    for (int axis = 0; axis < 3; axis++) {
      int s = (axis + 1) % 3;
      int t = (axis + 2) % 3;
      orientation[axis] =
          frame.length == 1
              ? frame[0][axis][c]
              : frame[0][s][c] * frame[1][t][c] - frame[0][t][c] * frame[1][s][c];
    }
    if (frame.length == 3) {
      double handedness = 0;
      for (int axis = 0; axis < 3; axis++) {
        handedness += orientation[axis] * frame[2][axis][c];
      }
      Arrays.fill(orientation, handedness);
    }
  }

  /** The length of a cell's first edge to the power of its dimension. */
  private static double edgeVolume(CellBlock block, int cell) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double from = block.mesh().coordinate(block.nodes()[0][cell], axis);
      double to = block.mesh().coordinate(block.nodes()[1][cell], axis);
      squared += (to - from) * (to - from);
    }
    return Math.pow(squared, block.element().type().dimension() / 2.0);
  }
}
