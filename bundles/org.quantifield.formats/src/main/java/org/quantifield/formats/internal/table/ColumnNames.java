package org.quantifield.formats.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a column or field by a shorter name than the one that a program exported. */
public final class ColumnNames {
  /** Ansys Workbench calls a parameter "P1 - thickness". */
  private static final Pattern WORKBENCH = Pattern.compile("(?s)(P\\d+) - (.+)");

  private ColumnNames() {}

  /** The name without a unit in brackets at its end. */
  public static String withoutUnit(String name) {
    return name.replaceFirst("(?<=\\S) {0,9}[\\[(].{0,40}[\\])]$", "");
  }

  /**
   * The names that fit the one sought. Any that fits but for case and unit excludes looser fits.
   */
  public static List<String> matching(String sought, List<String> names) {
    List<String> close = names.stream().filter(name -> fitsButForUnit(sought, name)).toList();
    return close.isEmpty()
        ? names.stream().filter(name -> abbreviates(sought, name)).toList()
        : close;
  }

  /**
   * Whether the name sought is the full one with parts left out: the unit, either half of
   * Workbench's "P1 - thickness", or any of the conditions in COMSOL's "p (Pa) @ t=1, k=2".
   */
  public static boolean abbreviates(String sought, String full) {
    Matcher workbench = WORKBENCH.matcher(full);
    if (workbench.matches()
        && (sought.equalsIgnoreCase(workbench.group(1))
            || fitsButForUnit(sought, workbench.group(2)))) {
      return true;
    }
    String[] wanted = sought.split("@", 2);
    String[] given = full.split("@", 2);
    return fitsButForUnit(wanted[0].strip(), given[0].strip())
        && conditions(given).containsAll(conditions(wanted));
  }

  private static boolean fitsButForUnit(String sought, String name) {
    // The second form keeps brackets that belong to the name, as in "abs(p) (Pa)".
    return name.equalsIgnoreCase(sought)
        || withoutUnit(name).equalsIgnoreCase(sought)
        || name.regionMatches(true, 0, sought, 0, sought.length())
            && name.substring(sought.length()).matches(" +[\\[(].*[\\])]");
  }

  private static List<String> conditions(String[] halves) {
    return halves.length < 2 ? List.of() : List.of(halves[1].replace(" ", "").split(","));
  }
}
