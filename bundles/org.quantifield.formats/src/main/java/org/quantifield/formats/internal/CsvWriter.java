package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Numbers;

/**
 * Builds a comma-separated table. Numbers read back exactly. A text that a spreadsheet would take
 * for a formula, a number or a date gets an apostrophe in front, which {@link Table} takes off.
 */
public final class CsvWriter {
  private static final Pattern UNSAFE =
      Pattern.compile("(?si)'*\\s*([-=+@%#!\t\r].*|[.\\d][-\\d\\s.,:/e%]*|true|false)");
  private static final CSVFormat QUOTED =
      CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

  private final StringBuilder text = new StringBuilder();
  private final int width;

  /** A table with these column names. */
  public CsvWriter(List<String> header) {
    width = header.size();
    row(header);
  }

  /** Adds a row of numbers. */
  public CsvWriter row(double... numbers) {
    return row(Arrays.stream(numbers).boxed().toList());
  }

  /** Adds a row of numbers and texts. A shorter row is filled with empty cells, as is NaN. */
  public CsvWriter row(List<?> cells) {
    if (cells.size() > width) {
      throw new IllegalArgumentException(cells.size() + " cells in " + width + " columns");
    }
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (int i = 0; i < width; i++) {
      line.add(i < cells.size() ? cell(cells.get(i)) : "");
    }
    text.append(line);
    return this;
  }

  /** Writes the table atomically; with a byte-order mark if Excel needs one to see UTF-8. */
  public void write(Path file) {
    AtomicFiles.write(file, (text.chars().allMatch(c -> c < 128) ? "" : "\ufeff") + text);
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? "" : Numbers.exact(number.doubleValue());
    }
    String plain = String.valueOf(value);
    String guarded = UNSAFE.matcher(plain).matches() ? "'" + plain : plain;
    return guarded.matches("[\\p{L}\\w.]*") ? guarded : QUOTED.format(guarded);
  }

  /** The text that a cell stands for. */
  static String unguard(String cell) {
    return cell.startsWith("'") && UNSAFE.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
