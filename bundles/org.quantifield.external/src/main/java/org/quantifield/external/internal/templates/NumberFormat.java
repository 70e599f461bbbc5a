package org.quantifield.external.internal.templates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.internal.Numbers;

/**
 * Writes a number into an input deck. Digits are rounded from the exact binary value, as C does.
 *
 * @param flags any of - (flush left), + (always a sign) and 0 (pad with zeros)
 * @param width 0 for as wide as needed
 * @param precision -1 where none is given
 * @param kind e, E, D, f, g, G or d; a blank for all the digits that fit
 */
public record NumberFormat(String flags, int width, int precision, char kind) implements Spelling {
  static final NumberFormat EXACT = new NumberFormat("", 0, -1, ' ');
  static final String EXAMPLES =
      "Write a format like 10.3f, 12.5e or .10g, a width alone like 8, or d for a whole number.";

  private static final int MAX_DIGITS = 17;
  private static final int DEFAULT_PRECISION = 6;
  private static final Pattern SYNTAX =
      Pattern.compile("%?([-+0]*)([1-9]\\d?)?(?:(?:\\.(\\d\\d?))?([eEDfgG])|(d))?");

  public static Optional<NumberFormat> parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    if (text.isBlank() || !parts.matches()) {
      return Optional.empty();
    }
    String kind = Objects.toString(parts.group(4), Objects.toString(parts.group(5), " "));
    return Optional.of(
        new NumberFormat(
            parts.group(1),
            Integer.parseInt(Objects.toString(parts.group(2), "0")),
            Integer.parseInt(Objects.toString(parts.group(3), "-1")),
            kind.charAt(0)));
  }

  /** The same columns for a whole number. */
  NumberFormat whole() {
    return new NumberFormat(flags, width, -1, 'd');
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(flags).add(width, precision, kind);
  }

  @Override
  public Optional<String> apply(double value) {
    String sign = value < 0 ? "-" : flags.contains("+") ? "+" : "";
    BigDecimal size = new BigDecimal(Math.abs(value));
    int places = precision < 0 ? DEFAULT_PRECISION : precision;
    String digits =
        switch (kind) {
          case 'e', 'E', 'D' -> scientific(size, places, kind);
          case 'f' -> size.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
          case 'd' -> size.setScale(0, RoundingMode.HALF_EVEN).toPlainString();
          case 'g', 'G' -> general(size, Math.max(places, 1), kind == 'g' ? 'e' : 'E');
          default ->
              width == 0 ? exact(Math.abs(value)) : fitting(Math.abs(value), width - sign.length());
        };
    int room = width - sign.length() - digits.length();
    if (room <= 0) {
      return room < 0 && width > 0 ? Optional.empty() : Optional.of(sign + digits);
    }
    if (flags.contains("-")) {
      return Optional.of(sign + digits + " ".repeat(room));
    }
    return Optional.of(
        flags.contains("0") ? sign + "0".repeat(room) + digits : " ".repeat(room) + sign + digits);
  }

  /**
   * Always with a point: without one, C divides as integers and Fortran's F10.3 divides by 1000.
   */
  private static String exact(double size) {
    return Numbers.exact(size).replaceFirst("^(\\d+)(?=e|$)", "$1.0");
  }

  /** The most digits that the room holds, in whichever notation is shorter. */
  private static String fitting(double size, int room) {
    String text = exact(size);
    for (int digits = MAX_DIGITS; digits > 0 && text.length() > room; digits--) {
      BigDecimal number = round(BigDecimal.valueOf(size), digits).stripTrailingZeros();
      int exponent = exponent(number);
      String plain = pointed(number).replaceFirst("^0(?=\\.\\d)", "");
      text =
          plain.length() <= room
              ? plain
              : pointed(number.movePointLeft(exponent).stripTrailingZeros()) + "e" + exponent;
    }
    return text;
  }

  private static String pointed(BigDecimal number) {
    return number.toPlainString() + (number.scale() > 0 ? "" : ".");
  }

  private static String scientific(BigDecimal size, int places, char letter) {
    BigDecimal number = round(size, places + 1);
    return number.movePointLeft(exponent(number)).setScale(places).toPlainString()
        + power(number, letter);
  }

  private static String general(BigDecimal size, int digits, char letter) {
    BigDecimal number = round(size, digits).stripTrailingZeros();
    int exponent = exponent(number);
    return exponent >= -4 && exponent < digits
        ? number.toPlainString()
        : number.movePointLeft(exponent).stripTrailingZeros().toPlainString()
            + power(number, letter);
  }

  private static String power(BigDecimal number, char letter) {
    return String.format(Locale.ROOT, "%c%+03d", letter, exponent(number));
  }

  private static BigDecimal round(BigDecimal number, int digits) {
    return number.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }
}
