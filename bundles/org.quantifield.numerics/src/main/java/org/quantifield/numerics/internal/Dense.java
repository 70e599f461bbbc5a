package org.quantifield.numerics.internal;

import java.util.Arrays;
import java.util.List;

/** Products of dense vectors and matrices. */
public final class Dense {
  /** The rows in a panel of {@link #addLowerPanel}. */
  public static final int PANEL = 16;

  // Vectors save as much on one exponential as on so many multiply-adds.
  private static final long EXPONENTIAL_WORK = 30;

  private static final ScalarKernels SCALAR = new ScalarKernels();

  private Dense() {}

  private static ScalarKernels kernels() {
    return Simd.isOn() ? VectorKernels.get() : SCALAR;
  }

  /** The scalar product. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The scalar product of the first {@code count} entries. */
  public static double dot(double[] a, double[] b, int count) {
    Simd.count(count);
    return kernels().dot(a, b, count);
  }

  /** The Euclidean norm. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The square of the distance between two points. */
  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return sum;
  }

  /**
   * The distances from a point to so many others, which have a row for each coordinate. They come
   * from differences, since |a|² + |b|² - 2ab would lose the small ones.
   */
  public static double[] distances(double[] point, double[][] others, int count) {
    double[] distances = new double[count];
    int j = 0;
    for (; j + 3 <= point.length; j += 3) {
      addSquares(point, others, j, distances);
    }
    for (; j < point.length; j++) {
      double coordinate = point[j];
      double[] row = others[j];
      for (int i = 0; i < count; i++) {
        distances[i] += (row[i] - coordinate) * (row[i] - coordinate);
      }
    }
    for (int i = 0; i < count; i++) {
      distances[i] = Math.sqrt(distances[i]);
    }
    return distances;
  }

  /**
   * Three coordinates in one pass over the sums. The compiler vectorises this as well as the Vector
   * API would.
   */
  private static void addSquares(double[] point, double[][] others, int first, double[] sums) {
    double x = point[first];
    double y = point[first + 1];
    double z = point[first + 2];
    double[] xs = others[first];
    double[] ys = others[first + 1];
    double[] zs = others[first + 2];
    for (int i = 0; i < sums.length; i++) {
      sums[i] =
          sums[i]
              + (xs[i] - x) * (xs[i] - x)
              + (ys[i] - y) * (ys[i] - y)
              + (zs[i] - z) * (zs[i] - z);
    }
  }

  /** The sum of the squares of all entries. */
  public static double squares(double[][] a) {
    double sum = 0;
    for (double[] row : a) {
      sum += dot(row, row);
    }
    return sum;
  }

  /** Adds {@code factor * x} to {@code y}, which may be longer. */
  public static void add(double factor, double[] x, double[] y) {
    SCALAR.axpy(factor, x, y, 0, x.length);
  }

  /**
   * Replaces so many exponents by their exponentials times a factor, within a few roundings. An
   * exponent counts as at least -700, and as at most the largest, which is at most 700.
   */
  public static void exp(double factor, double[] x, int count, double largest) {
    Simd.count(EXPONENTIAL_WORK * count);
    kernels().exp(factor, x, 0, count, largest);
  }

  /** A new vector {@code factor * x}. */
  public static double[] scaled(double factor, double[] x) {
    double[] result = new double[x.length];
    add(factor, x, result);
    return result;
  }

  /**
   * Adds {@code a b} to columns {@code from} up to {@code to} of c, using the first {@code inner}
   * rows of b.
   */
  public static void multiplyAdd(
      double[][] a, double[][] b, double[][] c, int inner, int from, int to) {
    Simd.count((long) a.length * inner * (to - from));
    kernels().multiplyAdd(a, b, c, a.length, inner, from, to);
  }

  /** Writes the first {@code columns} columns of {@code a b} into c, which may be larger. */
  public static void multiply(double[][] a, double[][] b, double[][] c, int columns) {
    for (int i = 0; i < a.length; i++) {
      Arrays.fill(c[i], 0, columns, 0);
    }
    multiplyAdd(a, b, c, b.length, 0, columns);
  }

  /** Sets every entry. */
  public static void fill(double[][] a, double value) {
    for (double[] row : a) {
      Arrays.fill(row, value);
    }
  }

  /** The chosen values. */
  public static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    Arrays.setAll(picked, i -> values[indices[i]]);
    return picked;
  }

  /** The chosen rows; not copies. */
  public static double[][] pick(double[][] a, int[] rows) {
    double[][] picked = new double[rows.length][];
    Arrays.setAll(picked, i -> a[rows[i]]);
    return picked;
  }

  /**
   * Adds one panel of rows of {@code a b} to c, up to and including its diagonal block. For a
   * product that is known to be symmetric, this halves the work.
   */
  public static void addLowerPanel(double[][] a, double[][] b, double[][] c, int panel) {
    int top = panel * PANEL;
    int bottom = Math.min(a.length, top + PANEL);
    multiplyAdd(
        Arrays.copyOfRange(a, top, bottom),
        b,
        Arrays.copyOfRange(c, top, bottom),
        b.length,
        0,
        bottom);
  }

  /** The product aᵀa. */
  public static double[][] gram(double[][] a) {
    double[][] columns = transpose(a);
    double[][] gram = new double[columns.length][columns.length];
    for (int panel = 0; panel * PANEL < gram.length; panel++) {
      addLowerPanel(columns, a, gram, panel);
    }
    return mirrored(gram);
  }

  /** Copies the lower triangle of a square matrix into the upper one, and returns the matrix. */
  public static double[][] mirrored(double[][] a) {
    // A few rows at a time, so that they stay in the cache while their columns are read.
    for (int first = 0; first < a.length; first += PANEL) {
      int end = Math.min(a.length, first + PANEL);
      for (int i = 0; i < end; i++) {
        double[] row = a[i];
        for (int j = Math.max(first, i + 1); j < end; j++) {
          row[j] = a[j][i];
        }
      }
    }
    return a;
  }

  /** The product {@code a b}, with the number of columns given because b may have no rows. */
  public static double[][] multiply(double[][] a, double[][] b, int columns) {
    double[][] c = new double[a.length][columns];
    multiplyAdd(a, b, c, b.length, 0, columns);
    return c;
  }

  /** The product {@code a b}. */
  public static double[][] multiply(double[][] a, double[][] b) {
    return multiply(a, b, columns(b));
  }

  /** Adds aᵀb to a square matrix, where both have a row for each sample. */
  public static void addProducts(double[][] a, double[][] b, double[][] target) {
    multiplyAdd(transpose(a, target.length), b, target, a.length, 0, target.length);
  }

  /** Subtracts {@code b} from {@code a}, and returns a. */
  public static double[][] subtract(double[][] a, double[][] b) {
    for (int i = 0; i < a.length; i++) {
      add(-1, b[i], a[i]);
    }
    return a;
  }

  /** The transpose. */
  public static double[][] transpose(double[][] a) {
    return transpose(a, columns(a));
  }

  /** The transpose of the first {@code columns} columns. */
  public static double[][] transpose(double[][] a, int columns) {
    double[][] result = new double[columns][a.length];
    transpose(a, 0, columns, result);
    return result;
  }

  /** Copies {@code columns} columns, starting at {@code first}, into the rows of the target. */
  public static void transpose(double[][] a, int first, int columns, double[][] target) {
    int tile = 32; // Rows of the source that stay in the cache together.
    for (int top = 0; top < a.length; top += tile) {
      int bottom = Math.min(a.length, top + tile);
      for (int j = 0; j < columns; j++) {
        double[] row = target[j];
        for (int i = top; i < bottom; i++) {
          row[i] = a[i][first + j];
        }
      }
    }
  }

  /** The mean of the rows. */
  public static double[] meanRow(double[][] a) {
    double[] mean = new double[columns(a)];
    for (double[] row : a) {
      add(1.0 / a.length, row, mean);
    }
    return mean;
  }

  /** A copy with the mean row subtracted from each row. */
  public static double[][] centred(double[][] a) {
    double[] mean = meanRow(a);
    double[][] result = copy(a);
    for (double[] row : result) {
      add(-1, mean, row);
    }
    return result;
  }

  /** A copy that shares no row. */
  public static double[][] copy(double[][] a) {
    return Arrays.stream(a).map(row -> row.clone()).toArray(double[][]::new);
  }

  /** The matrix with these rows. */
  public static double[][] of(List<double[]> rows) {
    return rows.toArray(new double[0][]);
  }

  /** The identity matrix. */
  public static double[][] identity(int size) {
    double[][] result = new double[size][size];
    for (int i = 0; i < size; i++) {
      result[i][i] = 1;
    }
    return result;
  }

  /** The number of columns; 0 if there is no row. */
  public static int columns(double[][] a) {
    return a.length == 0 ? 0 : a[0].length;
  }

  /** The index of the point that is nearest to another. */
  public static int nearest(List<double[]> points, double[] other) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < points.size(); k++) {
      double distance = squaredDistance(points.get(k), other);
      if (distance < least) {
        least = distance;
        nearest = k;
      }
    }
    return nearest;
  }
}
