package org.quantifield.ui.internal.change;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names in an expression. */
public final class Formulas {
  /** The names that mean something in expressions or placeholders without being declared. */
  static final List<String> BUILT_IN = List.of("x", "y", "z", "u", "t", "pi", "e");

  // A whole name that is not the exponent of a number, a function, or a label. A choice looks like
  // a function, but its brackets hold labels: material(steel = 50, alu = 237).
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?![^(),=]*=|\\s*\\((?![^(),]*=))");

  private Formulas() {}

  /** Whether an expression can hold a name among others. */
  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Whether an expression uses a name, which may be any text if it stands alone. */
  public static boolean uses(String formula, String name) {
    return formula.strip().equals(name)
        || NAME.matcher(formula).results().anyMatch(found -> found.group().equals(name));
  }

  /** The expression with something else in place of a name. */
  static String substitute(String formula, String name, String replacement) {
    return formula.strip().equals(name)
        ? formula.replace(name, replacement)
        : NAME.matcher(formula)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group().equals(name) ? replacement : found.group()));
  }
}
