package org.quantifield.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people and solvers write them, and as people like to read them. */
public final class Numbers {
  // Fortran writes D for E, and drops the letter before an exponent of three digits.
  private static final Pattern DECIMAL =
      Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[eEdD]([-+]?\\d++)|([-+]\\d{3}))?");

  private Numbers() {}

  /** The finite number that the text spells, with a decimal point and any Fortran exponent. */
  public static OptionalDouble parse(String text) {
    Matcher matcher = DECIMAL.matcher(text.strip().replace('\u2212', '-'));
    if (!matcher.matches()) {
      return OptionalDouble.empty();
    }
    String mantissa = matcher.group(1);
    String exponent = matcher.group(2);
    if (matcher.group(3) != null) {
      if (!mantissa.contains(".")) {
        return OptionalDouble.empty(); // "100-200" is a span, not 1e-198.
      }
      exponent = matcher.group(3);
    }
    double value = Double.parseDouble(exponent == null ? mantissa : mantissa + "e" + exponent);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A short text that reads back as exactly this number. */
  public static String exact(double value) {
    return Double.isFinite(value) ? show(BigDecimal.valueOf(value)) : String.valueOf(value);
  }

  /** The number rounded to {@code digits} significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? show(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : String.valueOf(value);
  }

  /** A count with thousands separators. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private static String show(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    int exponent = plain.precision() - plain.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? plain.toPlainString()
        : plain.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
