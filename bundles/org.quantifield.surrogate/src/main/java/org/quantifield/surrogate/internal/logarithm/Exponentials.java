package org.quantifield.surrogate.internal.logarithm;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/**
 * Turns the modes of a logarithm into values: an entry is {@code factor * exp(loadings *
 * coefficients)}. A sum of such entries, as a probe or a mean is, keeps them as its terms. Its
 * factor and its loadings are then those of the one exponential that is most like it, and serve
 * only for its error.
 *
 * @param sign that of the output, 1 or -1
 * @param errors the RMS error of each entry's logarithm; empty if unknown
 * @param terms for each entry, with their factors as the offsets; empty if no entry is a sum
 */
public record Exponentials(int sign, double[] factors, double[] errors, List<Modes.Block> terms) {

  /**
   * Far out in the tails a surrogate may grow without bound. Its exponent stops here, so that
   * squares still fit a double.
   */
  static final double LARGEST_EXPONENT = 150;

  // Stands for the logarithm of 0, and lies below that of any double.
  private static final double LOG_ZERO = -750;

  /** Those of an output, which are no sums. */
  public static Exponentials of(double[] factors, double[] errors) {
    return new Exponentials(
        Arrays.stream(factors).anyMatch(factor -> factor < 0) ? -1 : 1, factors, errors, List.of());
  }

  /** The exponential function, which does not overflow. */
  public static double exp(double exponent) {
    return Math.exp(Math.min(exponent, LARGEST_EXPONENT));
  }

  /** Replaces so many exponents by their exponentials times a factor. */
  static void exp(double factor, double[] row, int count) {
    Dense.exp(factor, row, count, LARGEST_EXPONENT);
  }

  /**
   * A value on the scale on which an output of this sign is fitted. It rises with the value, also
   * through 0, so that maxima and limits can be decided on it. The sign 0 stands for no logarithm.
   */
  public static double scaled(int sign, double value) {
    double size = sign * value;
    return sign == 0
        ? value
        : sign * (size > 0 ? Math.log(size) : size == 0 ? LOG_ZERO : 2 * LOG_ZERO);
  }

  /** The modes of some entries on the {@link #scaled} scale, given the entry of each row. */
  public Modes.Block scaled(Modes.Block block, IntUnaryOperator entryOfRow) {
    double[] offset = new double[block.offset().length];
    Arrays.setAll(offset, i -> scaled(sign, factors[entryOfRow.applyAsInt(i)]));
    return new Modes.Block(
        block.from(),
        offset,
        sign > 0
            ? block.loadings()
            : Arrays.stream(block.loadings())
                .map(row -> Dense.scaled(-1, row))
                .toArray(double[][]::new));
  }

  /**
   * The value of an entry that is no sum, from its {@link #scaled} one. A constant comes out
   * exactly.
   */
  public double unscaled(int entry, double scaled) {
    return factors[entry] * exp(sign * (scaled - scaled(sign, factors[entry])));
  }

  /** The terms of an entry that has these loadings. */
  public Modes.Block terms(int entry, double[] loadings) {
    return terms.isEmpty()
        ? new Modes.Block(0, new double[] {factors[entry]}, new double[][] {loadings})
        : terms.get(entry);
  }

  /** The number of exponentials in one sample of all entries. */
  public long termCount() {
    return terms.isEmpty()
        ? factors.length
        : terms.stream().mapToLong(sum -> sum.offset().length).sum();
  }

  /** The sum of some terms at the given coefficients. */
  public static double sum(Modes.Block terms, double[] coefficients) {
    double sum = 0;
    for (int k = 0; k < terms.offset().length; k++) {
      sum += terms.offset()[k] * exp(Dense.dot(terms.loadings()[k], coefficients));
    }
    return sum;
  }

  /** All entries at the given coefficients. */
  public double[] expand(ModeBlocks modes, double[] coefficients, Parallel parallel) {
    if (!terms.isEmpty()) {
      return terms.stream().mapToDouble(sum -> sum(sum, coefficients)).toArray();
    }
    double[] values = modes.expand(coefficients, parallel);
    Arrays.setAll(values, i -> factors[i] * exp(values[i]));
    return values;
  }

  /**
   * Fills each row with so many samples of one entry of a block, from a first one on.
   *
   * @param byMode a row of samples for each coefficient
   */
  public void sample(Modes.Block block, int first, double[][] byMode, double[][] rows, int count) {
    int from = block.from() + first;
    if (terms.isEmpty()) {
      Dense.multiply(
          Arrays.copyOfRange(block.loadings(), first, first + rows.length), byMode, rows, count);
      for (int i = 0; i < rows.length; i++) {
        exp(factors[from + i], rows[i], count);
      }
      return;
    }
    double[][] exponents = new double[4][count];
    for (int i = 0; i < rows.length; i++) {
      Modes.Block sum = terms.get(from + i);
      Arrays.fill(rows[i], 0);
      for (int k = 0; k < sum.offset().length; k += exponents.length) {
        double[][] some =
            Arrays.copyOfRange(
                sum.loadings(), k, Math.min(sum.offset().length, k + exponents.length));
        Dense.multiply(some, byMode, exponents, count);
        for (int j = 0; j < some.length; j++) {
          exp(sum.offset()[k + j], exponents[j], count);
          Dense.add(1, exponents[j], rows[i]);
        }
      }
    }
  }

  /** The error of each entry in the output's units, where its value is its factor. */
  public double[] errorsAtFactors() {
    return IntStream.range(0, errors.length)
        .mapToDouble(i -> errors[i] * Math.abs(factors[i]))
        .toArray();
  }

  /** Some of the entries. */
  public Exponentials at(int[] entries) {
    return new Exponentials(
        sign,
        Dense.pick(factors, entries),
        errors.length == 0 ? errors : Dense.pick(errors, entries),
        terms.isEmpty() ? terms : Arrays.stream(entries).mapToObj(terms::get).toList());
  }
}
