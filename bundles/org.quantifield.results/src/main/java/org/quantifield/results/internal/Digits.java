package org.quantifield.results.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.quantifield.core.internal.Numbers;

/** Numbers with no more digits than their interval supports. */
public final class Digits {
  // Even an exact number is shown with so many digits at most.
  private static final int MOST = 6;

  private Digits() {}

  /**
   * The power of ten of the last digit to show: that of the error's first digit, or its second
   * after a 1.
   */
  private static int lastPlace(double value, double error) {
    return (int)
        Math.max(
            Math.floor(Math.log10(error / 2)),
            Math.floor(Math.log10(Math.abs(value))) - (MOST - 1));
  }

  /** A value rounded for an error, such as 97.1 for 97.13 with 0.2. */
  public static String rounded(double value, double error) {
    return error > 0 && Double.isFinite(error) && Double.isFinite(value)
        ? spell(value, lastPlace(value, error), RoundingMode.HALF_EVEN)
        : Numbers.rounded(value, MOST);
  }

  /**
   * A value with the half-width of its interval, such as "97.1 ± 0.2". The half-width is rounded
   * up, and is left out where it is below half of the sixth digit.
   */
  public static String withError(double value, double half) {
    int place = half > 0 ? lastPlace(value, half) : 0;
    return half >= Math.pow(10, place) / 2
        ? rounded(value, half) + " \u00b1 " + spell(half, place, RoundingMode.UP)
        : Numbers.rounded(value, MOST);
  }

  /**
   * A probability with its interval, such as "3.1e-4 (2.8e-4 to 3.5e-4)". The ends are rounded
   * outwards.
   */
  static String probability(double value, double low, double high) {
    int place =
        Math.min(
            lastPlace(value, 2 * Math.max(high - value, value - low)),
            (int) Math.floor(Math.log10(value)));
    return spell(value, place, RoundingMode.HALF_EVEN)
        + " ("
        + end(low, value, place, RoundingMode.DOWN)
        + " to "
        + end(high, value, place, RoundingMode.UP)
        + ")";
  }

  /**
   * An end of an interval. It keeps at least one digit, and gets no more if it is far from the
   * value.
   */
  private static String end(double end, double value, int place, RoundingMode mode) {
    int coarse = Math.max(place, (int) Math.floor(Math.log10(Math.abs(end - value))));
    return end == 0 ? "0" : spell(end, Math.min(coarse, (int) Math.floor(Math.log10(end))), mode);
  }

  /** An upper bound, rounded up to two digits. */
  static String bound(double value) {
    return Numbers.exact(
        new BigDecimal(value, MathContext.DECIMAL32)
            .round(new MathContext(2, RoundingMode.UP))
            .doubleValue());
  }

  /** Keeps the zeros that are significant. */
  private static String spell(double value, int place, RoundingMode mode) {
    BigDecimal number = BigDecimal.valueOf(value).setScale(-place, mode);
    int exponent = number.precision() - number.scale() - 1;
    if (number.signum() == 0) {
      return "0";
    }
    return exponent >= -3 && exponent < MOST
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
