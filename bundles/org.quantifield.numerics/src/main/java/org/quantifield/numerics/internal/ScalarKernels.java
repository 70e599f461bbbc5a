package org.quantifield.numerics.internal;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The inner loops of dense algebra in plain Java; {@link VectorKernels} overrides them. */
class ScalarKernels {
  /** A scalar product uses this many partial sums on every processor, so that it rounds alike. */
  static final int SUMS = 8;

  /** Below this exponent, 2 to its power is no longer a normal double. */
  static final double LEAST_EXPONENT = -700;

  static final double LOG2_E = 1 / StrictMath.log(2);

  /**
   * Adding this rounds a number to a whole one, and leaves in the last bits the exponent field of 2
   * to that power.
   */
  static final double ROUNDER = 0x1.8p52 + 1023;

  /**
   * The logarithm of 2 in two parts, of which the first is so short that its whole multiples are
   * exact.
   */
  static final double LOG_2_HEAD = 0x1.62e42feep-1;

  static final double LOG_2_TAIL = 0x1.a39ef35793c76p-33;

  /** 1 / n! from n = 12 down to 0. Up to half the logarithm of 2, the next term is one rounding. */
  static final double[] TAYLOR =
      IntStream.rangeClosed(0, 12)
          .mapToDouble(k -> 1.0 / LongStream.rangeClosed(1, 12 - k).reduce(1, (a, b) -> a * b))
          .toArray();

  /** As {@link Dense#exp} on a span, by exp(x) = 2ᵏ exp(x - k log 2) (Cody and Waite, 1980). */
  void exp(double factor, double[] x, int from, int to, double largest) {
    for (int i = from; i < to; i++) {
      double exponent = x[i] > largest ? largest : x[i] < LEAST_EXPONENT ? LEAST_EXPONENT : x[i];
      double rounded = exponent * LOG2_E + ROUNDER;
      double rest = exponent - (rounded - ROUNDER) * LOG_2_HEAD - (rounded - ROUNDER) * LOG_2_TAIL;
      double square = rest * rest;
      // Even and odd terms apart, so that neither waits for the other.
      double even = TAYLOR[0];
      double odd = 0;
      for (int k = 1; k < TAYLOR.length; k += 2) {
        odd = odd * square + TAYLOR[k];
        even = even * square + TAYLOR[k + 1];
      }
      x[i] =
          (even + odd * rest)
              * Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << 52)
              * factor;
    }
  }

  double dot(double[] a, double[] b, int count) {
    double sum = 0;
    int whole = count - count % SUMS;
    for (int lane = 0; lane < SUMS && whole > 0; lane += 4) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int i = lane; i < whole; i += SUMS) {
        sum0 += a[i] * b[i];
        sum1 += a[i + 1] * b[i + 1];
        sum2 += a[i + 2] * b[i + 2];
        sum3 += a[i + 3] * b[i + 3];
      }
      sum += sum0 + sum1 + (sum2 + sum3);
    }
    return addRest(a, b, whole, count, sum);
  }

  static double addRest(double[] a, double[] b, int from, int to, double start) {
    double sum = start;
    for (int i = from; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds {@code factor * x} to {@code y} on the given span. */
  final void axpy(double factor, double[] x, double[] y, int from, int to) {
    // The compiler vectorises this loop by itself.
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  /**
   * Adds {@code a b} to a span of columns of {@code c}, using the first {@code rows} rows of a and
   * {@code inner} rows of b.
   */
  void multiplyAdd(
      double[][] a, double[][] b, double[][] c, int rows, int inner, int from, int to) {
    for (int i = 0; i < rows; i++) {
      double[] factors = a[i];
      int k = 0;
      for (; k <= inner - 4; k += 4) {
        addFour(factors, b, k, c[i], from, to);
      }
      for (; k < inner; k++) {
        axpy(factors[k], b[k], c[i], from, to);
      }
    }
  }

  /** Four rows of b at once, which spares three of four passes over the target. */
  private static void addFour(double[] factors, double[][] b, int k, double[] y, int from, int to) {
    double f0 = factors[k];
    double f1 = factors[k + 1];
    double f2 = factors[k + 2];
    double f3 = factors[k + 3];
    double[] b0 = b[k];
    double[] b1 = b[k + 1];
    double[] b2 = b[k + 2];
    double[] b3 = b[k + 3];
    for (int j = from; j < to; j++) {
      y[j] = y[j] + f0 * b0[j] + f1 * b1[j] + f2 * b2[j] + f3 * b3[j];
    }
  }
}
