package org.quantifield.fem.internal.element;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;

/**
 * A cursor over a block that holds a few hundred cells at a time. Every array runs over the cells
 * in its last index, so one code serves all elements and still uses SIMD.
 *
 * <p>Gradients are given in an orthonormal frame of the cell's tangent space, from a QR
 * factorisation of the Jacobian. That treats solids, surfaces and lines in space alike, and keeps
 * the digits of very thin cells. Not thread-safe.
 */
public final class Batch {
  /** The most cells at a time. */
  public static final int SIZE = 256;

  private final CellBlock block;
  private final ReferenceElement element;
  private final int dimension;
  private final double[][] origin = new double[3][SIZE];
  private final double[][][] offsets;
  private final double[][][] frame;
  private final double[][][] triangle;
  private final double[] measure = new double[SIZE];
  private int first;
  private int count;
  private boolean located;
  private int framedAt;

  /** A cursor before the first cell. */
  public Batch(CellBlock block) {
    this.block = block;
    element = block.element();
    dimension = element.type().dimension();
    offsets = new double[3][element.nodes()][SIZE];
    frame = new double[dimension][3][SIZE];
    triangle = new double[dimension][dimension][SIZE];
  }

  /** Moves on to the next cells; after the last it returns false and starts over. */
  public boolean next() {
    first = first + count < block.size() ? first + count : -1;
    count = first < 0 ? 0 : Math.min(SIZE, block.size() - first);
    first = Math.max(first, 0);
    located = false;
    framedAt = -1;
    return count > 0;
  }

  public CellBlock block() {
    return block;
  }

  /** The place in the block of the first cell at hand. */
  public int first() {
    return first;
  }

  /** The number of cells at hand. */
  public int count() {
    return count;
  }

  /** Picks the values at one position within the cells from an array over the mesh's nodes. */
  public void gather(double[] nodal, int position, double[] values) {
    int[] nodes = block.nodes()[position];
    for (int c = 0; c < count; c++) {
      values[c] = nodal[nodes[first + c]];
    }
  }

  /** Adds a multiple of values to an array over the mesh's nodes. */
  public void scatter(double factor, double[] values, int position, double[] nodal) {
    int[] nodes = block.nodes()[position];
    for (int c = 0; c < count; c++) {
      nodal[nodes[first + c]] += factor * values[c];
    }
  }

  /** Writes a coordinate of a quadrature point. */
  public void coordinate(int point, int axis, double[] values) {
    locate();
    ArrayMath.combine(values, element.shapes()[point], offsets[axis], count);
    ArrayMath.addScaled(values, 1, origin[axis], count);
  }

  /** The ratio of true to reference volume at a quadrature point; valid until the next call. */
  public double[] measure(int point) {
    factorise(point);
    return measure;
  }

  /** The orthonormal tangents at a quadrature point, by tangent and axis; valid until next call. */
  double[][][] frame(int point) {
    factorise(point);
    return frame;
  }

  /** Writes the gradients of the shape functions at a quadrature point, by node and tangent. */
  public void gradients(int point, double[][][] gradients) {
    factorise(point);
    for (int i = 0; i < gradients.length; i++) {
      for (int a = 0; a < dimension; a++) {
        double[] component = gradients[i][a];
        Arrays.fill(component, 0, count, element.slopes()[point][a][i]);
        for (int b = 0; b < a; b++) {
          ArrayMath.subtractProduct(component, triangle[b][a], gradients[i][b], count);
        }
        ArrayMath.divide(component, triangle[a][a], count);
      }
    }
  }

  private void factorise(int point) {
    if (framedAt == point || framedAt >= 0 && element.isAffine()) {
      return;
    }
    locate();
    framedAt = point;
    Arrays.fill(measure, 1);
    for (int a = 0; a < dimension; a++) {
      for (int axis = 0; axis < 3; axis++) {
        ArrayMath.combine(frame[a][axis], element.slopes()[point][a], offsets[axis], count);
      }
      for (int b = 0; b < a; b++) {
        ArrayMath.contract(triangle[b][a], frame[b], frame[a], count);
        for (int axis = 0; axis < 3; axis++) {
          ArrayMath.subtractProduct(frame[a][axis], triangle[b][a], frame[b][axis], count);
        }
      }
      double[] length = triangle[a][a];
      ArrayMath.contract(length, frame[a], frame[a], count);
      ArrayMath.sqrt(length, count);
      for (int axis = 0; axis < 3; axis++) {
        ArrayMath.divide(frame[a][axis], length, count);
      }
      ArrayMath.multiply(measure, length, count);
    }
  }

  private void locate() {
    for (int axis = 0; axis < 3 && !located; axis++) {
      locate(axis, 0, origin[axis]);
      for (int i = 1; i < element.nodes(); i++) {
        locate(axis, i, offsets[axis][i]);
        ArrayMath.addScaled(offsets[axis][i], -1, origin[axis], count);
      }
    }
    located = true;
  }

  private void locate(int axis, int position, double[] values) {
    int[] nodes = block.nodes()[position];
    for (int c = 0; c < count; c++) {
      values[c] = block.mesh().coordinate(nodes[first + c], axis);
    }
  }
}
