package org.quantifield.fem.internal.algebra;

import java.util.Arrays;

/** Loops over the first entries of arrays, each simple enough for the compiler to vectorise. */
public final class ArrayMath {
  private ArrayMath() {}

  /** y = a x. */
  public static void setScaled(double[] y, double a, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      y[i] = a * x[i];
    }
  }

  /** y += a x. */
  public static void addScaled(double[] y, double a, double[] x, int count) {
    if (a != 0) {
      for (int i = 0; i < count; i++) {
        y[i] += a * x[i];
      }
    }
  }

  /** y += a b. */
  public static void addProduct(double[] y, double[] a, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      y[i] += a[i] * b[i];
    }
  }

  /** y = a b. */
  public static void setProduct(double[] y, double[] a, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      y[i] = a[i] * b[i];
    }
  }

  /** y -= a b. */
  public static void subtractProduct(double[] y, double[] a, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      y[i] -= a[i] * b[i];
    }
  }

  /** y *= a. */
  public static void multiply(double[] y, double[] a, int count) {
    for (int i = 0; i < count; i++) {
      y[i] *= a[i];
    }
  }

  /** y /= a. */
  public static void divide(double[] y, double[] a, int count) {
    for (int i = 0; i < count; i++) {
      y[i] /= a[i];
    }
  }

  /** y = √y. */
  public static void sqrt(double[] y, int count) {
    for (int i = 0; i < count; i++) {
      y[i] = Math.sqrt(y[i]);
    }
  }

  /** y = the sum of weight[k] x[k]. */
  public static void combine(double[] y, double[] weights, double[][] x, int count) {
    Arrays.fill(y, 0, count, 0);
    for (int k = 0; k < weights.length; k++) {
      addScaled(y, weights[k], x[k], count);
    }
  }

  /** y = the sum of a[k] b[k]. */
  public static void contract(double[] y, double[][] a, double[][] b, int count) {
    Arrays.fill(y, 0, count, 0);
    addContraction(y, a, b, count);
  }

  /** y += a[k] b[k], for each k in turn. */
  public static void addContraction(double[] y, double[][] a, double[][] b, int count) {
    if (a.length != 3) {
      for (int k = 0; k < a.length; k++) {
        addProduct(y, a[k], b[k], count);
      }
      return;
    }
    double[] a0 = a[0];
    double[] a1 = a[1];
    double[] a2 = a[2];
    double[] b0 = b[0];
    double[] b1 = b[1];
    double[] b2 = b[2];
    for (int i = 0; i < count; i++) {
      y[i] = y[i] + a0[i] * b0[i] + a1[i] * b1[i] + a2[i] * b2[i];
    }
  }

  /** y[k] = x[places[k]]. */
  public static void gather(double[] y, double[] x, int[] places) {
    for (int k = 0; k < places.length; k++) {
      y[k] = x[places[k]];
    }
  }

  /** y[places[k]] = x[k]. */
  public static void scatter(double[] y, double[] x, int[] places) {
    for (int k = 0; k < places.length; k++) {
      y[places[k]] = x[k];
    }
  }

  /** y[places[k]] += a x[k]. */
  public static void addScaled(double[] y, double a, double[] x, int[] places) {
    for (int k = 0; k < places.length; k++) {
      y[places[k]] += a * x[k];
    }
  }

  /** Counts how often each key occurs in a range. */
  public static void count(int[] counts, int[] keys, int from, int to) {
    for (int k = from; k < to; k++) {
      counts[keys[k]]++;
    }
  }

  /** Replaces each number by the sum up to and including it. */
  public static void accumulate(int[] numbers) {
    for (int i = 1; i < numbers.length; i++) {
      numbers[i] += numbers[i - 1];
    }
  }

  /** The numbers from 0 to count - 1. */
  public static int[] range(int count) {
    int[] range = new int[count];
    for (int i = 0; i < count; i++) {
      range[i] = i;
    }
    return range;
  }

  /** The inner product, summed in four independent chains. */
  public static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return s0 + s1 + s2 + s3;
  }

  /** The Euclidean norm. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The largest magnitude of a - b. */
  public static double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > largest) {
        largest = Math.abs(a[i] - b[i]);
      }
    }
    return largest;
  }

  /** The largest magnitude; entries that are not numbers are passed over. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double value : a) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }
}
