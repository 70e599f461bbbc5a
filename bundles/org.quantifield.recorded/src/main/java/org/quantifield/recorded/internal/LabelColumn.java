package org.quantifield.recorded.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Choice;
import org.quantifield.formats.internal.Table;

/** Reads a column of text, which the study does not declare, as the labels of a choice. */
final class LabelColumn {
  private LabelColumn() {}

  /** Whether a column holds words rather than numbers. */
  static boolean isText(Table.Column column) {
    return !column.isNumeric()
        && IntStream.range(0, column.size()).anyMatch(row -> !column.isMissing(row));
  }

  /** Whether its words recur as those of a choice do, and unlike names of runs or remarks. */
  static boolean recurs(Table.Column column) {
    long words = IntStream.range(0, column.size()).mapToObj(column::text).distinct().count();
    return isText(column) && words > 1 && words <= Math.min(Choice.MAX_LABELS, column.size() / 2);
  }

  /**
   * The number of rows with each label, in the order of their first rows.
   *
   * @param alone whether it is the only parameter, so that each label may well have one run
   */
  static Map<String, Integer> counts(Table table, Table.Column column, boolean alone) {
    String name = "the column " + Names.quote(column.name());
    Map<String, Integer> counts = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (int row = 0; row < column.size() && counts.size() <= Choice.MAX_LABELS; row++) {
      String label = column.text(row).strip();
      if (label.isEmpty() || label.chars().anyMatch(Character::isISOControl)) {
        throw new InputException(
            table.origin(row),
            name
                + " holds "
                + (label.isEmpty() ? "nothing" : "a line break or a tab")
                + " where a value of a choice is needed",
            "Fill in one line of text, or remove the row.");
      }
      String known = spellings.computeIfAbsent(plain(label), key -> label);
      if (!known.equals(label)) {
        throw new InputException(
            table.origin(row),
            name + " holds " + Names.quote(label) + " here, and " + Names.quote(known) + " above",
            "Spell them alike, or declare the parameter as a choice with the values that you mean.");
      }
      counts.merge(label, 1, (a, b) -> a + b);
    }
    if (counts.size() > Choice.MAX_LABELS || counts.size() == column.size() && !alone) {
      throw new InputException(
          table.origin(0),
          name
              + " holds "
              + Names.quote(column.text(0))
              + ", which is no number, and too many different texts for a choice",
          "Write numbers without units, or leave the column out of the parameters.");
    }
    return counts;
  }

  /** What is left of a label without the differences that people overlook. */
  private static String plain(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .replaceAll("\\s", "")
        .toLowerCase(Locale.ROOT);
  }
}
