package org.quantifield.formats.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.internal.io.Decimals;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.table.Delimiter;
import org.quantifield.formats.internal.table.Notation;
import org.quantifield.formats.internal.table.TableLayout;
import org.quantifield.formats.internal.table.TableRow;
import org.quantifield.mesh.Field;

/**
 * A table as people and programs save it: any common delimiter, encoding and decimal mark, with or
 * without a header, titles, comments and empty rows. Errors name file and line. Immutable.
 */
public final class Table {
  private static final int MAX_BYTES = 256 << 20;
  private static final int MAX_LINE = 16 << 20;

  private final Path file;
  private final TableLayout layout;
  private final Notation notation;
  private final List<Column> columns;
  private final int[] lines;

  // One text and an offset for each cell take a tenth of the memory of a string for each.
  private final StringBuilder cells = new StringBuilder();
  private final int[] ends;

  /** Reads a table that has at least one row. A NumPy array is a table without a header. */
  public static Table read(Path file) {
    FileCursor.requireFile(file);
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(
            Origin.of(file), "the table is over the limit of 256 MiB", "Save it as .npy or .vtu.");
      }
      boolean array = file.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
      return new Table(
          file,
          array
              ? spell(new NpyFormat().read(file).fields().get(0))
              : TextFiles.read(file, MAX_BYTES));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (OutOfMemoryError e) {
      throw FileCursor.outOfMemory(file);
    }
  }

  private static String spell(Field array) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < array.values().length; i++) {
      text.append(array.values()[i]).append((i + 1) % array.components() == 0 ? '\n' : '\t');
    }
    return text.toString();
  }

  private Table(Path file, String text) {
    this.file = file;
    requireText(text);
    layout = TableLayout.of(text, file);
    notation = new Notation(layout.delimiter());
    columns = IntStream.range(0, layout.width()).mapToObj(Column::new).toList();
    IntStream.Builder rowLines = IntStream.builder();
    IntStream.Builder cellEnds = IntStream.builder().add(0);
    long[] count = {0};
    OptionalInt openQuote =
        layout
            .delimiter()
            .split(
                TableLayout.withoutComments(text),
                row -> {
                  if (row.line() < layout.firstLine()
                      || row.cells().equals(layout.header().cells())) {
                    return; // Tables that were joined repeat their header.
                  }
                  count[0] += layout.width();
                  check(row, count[0] > text.length() * 10L);
                  rowLines.add(row.line());
                  for (int column = 0; column < layout.width(); column++) {
                    notation.observe(row.cell(column));
                    columns.get(column).columnNotation.observe(row.cell(column));
                    cellEnds.add(cells.append(row.cell(column)).length());
                  }
                });
    if (openQuote.isPresent()) {
      throw new InputException(
          Origin.of(file, openQuote.getAsInt()),
          "a quote opens here and never closes",
          "Close it, or write the file again if it is incomplete.");
    }
    lines = rowLines.build().toArray();
    ends = cellEnds.build().toArray();
    if (lines.length == 0) {
      throw new InputException(
          Origin.of(file), "the table has no rows of numbers", "Check that it is the right file.");
    }
  }

  private void requireText(String text) {
    if (text.chars().limit(1 << 16).anyMatch(c -> c < '\b')) {
      throw new InputException(
          Origin.of(file),
          "this is no text table, nor in another known format",
          "Save a spreadsheet as CSV; the command 'extensions' lists the formats of results.");
    }
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      if (end - start > MAX_LINE) {
        throw new InputException(
            Origin.of(file), "a line is over the limit of 16 MiB", "Save the table as .npy.");
      }
    }
  }

  private void check(TableRow row, boolean mostlyEmpty) {
    if (row.width() == layout.width()) {
      return;
    }
    String problem =
        "this row has " + row.width() + " cells, but the table has " + layout.width() + " columns";
    boolean spaces = layout.delimiter() == Delimiter.SPACES;
    if (row.width() > layout.width() || mostlyEmpty) {
      throw new InputException(
          Origin.of(file, row.line()),
          problem,
          layout.delimiter() == Delimiter.COMMA
              ? "Name every column. With decimal commas, part the cells by semicolons."
              : "Name every column, and put quotes round a text that holds the delimiter.");
    }
    if (spaces && row.width() < layout.width() && !layout.isDakota()) {
      throw new InputException(
          Origin.of(file, row.line()),
          problem,
          "Between spaces it is unclear which is missing: write nan there, or # before a remark.");
    }
  }

  /** The file that was read. */
  public Path file() {
    return file;
  }

  /** Whether the columns have names. Otherwise they are called 1, 2, and so on. */
  public boolean hasHeader() {
    return layout.header().width() > 0;
  }

  /** Whether this is one of Dakota's annotated tabular files. */
  public boolean isDakota() {
    return layout.isDakota();
  }

  /** The number of rows of data. */
  public int rowCount() {
    return lines.length;
  }

  /** Where a row, counted from 0, stands in the file. */
  public Origin origin(int row) {
    return Origin.of(file, lines[row]);
  }

  /** All columns, from left to right. */
  public List<Column> columns() {
    return columns;
  }

  /**
   * The column that a setting names, or gives by its number from 1. If the setting is absent, the
   * table must have just one column of numbers.
   */
  public Column column(Setting name) {
    List<String> names = columns.stream().map(Column::name).toList();
    if (!name.isPresent()) {
      List<Column> numeric =
          columns.size() == 1 ? columns : columns.stream().filter(Column::isNumeric).toList();
      if (numeric.size() != 1) {
        throw name.error(
            file + " has " + numeric.size() + " columns of numbers",
            "Name one of: " + Names.list(names) + ".");
      }
      return numeric.get(0);
    }
    return column(name.asText(), name);
  }

  /** The column of that name or number, or else an error at the given place in the study. */
  public Column column(String name, Setting place) {
    Optional<Column> found = find(name);
    if (found.isPresent()) {
      return found.get();
    }
    if (name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) <= columns.size()) {
      return columns.get(Integer.parseInt(name) - 1);
    }
    throw place.error(
        file + " has no column " + Names.quote(name),
        hasHeader()
            ? Names.suggest(name, columns.stream().map(Column::name).toList())
            : "It has no header with a name for each column; add one, or give a number from 1 to "
                + columns.size()
                + ".");
  }

  /** The column of that name; failing that, in other letter case; failing that, with a unit. */
  public Optional<Column> find(String name) {
    List<Predicate<Column>> tests =
        List.of(
            column -> column.name().equals(name),
            column -> column.name().equalsIgnoreCase(name),
            column -> column.bareName().equalsIgnoreCase(name));
    for (Predicate<Column> test : tests) {
      List<Column> found = columns.stream().filter(test).toList();
      if (found.size() > 1) {
        throw new InputException(
            Origin.of(file, layout.header().line()),
            found.size() + " columns are called " + Names.quote(name),
            "Rename all but one.");
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  static String withoutUnit(String name) {
    return name.replaceFirst("(?<=\\S) {0,9}[\\[(].{0,40}[\\])]$", "");
  }

  /** One column. Rows count from 0. */
  public final class Column {
    private final int index;
    private final Notation columnNotation = new Notation(layout.delimiter());

    private Column(int index) {
      this.index = index;
    }

    /** The name in the header, or the column's number from 1. */
    public String name() {
      String name = CsvWriter.unguard(layout.header().cell(index));
      return name.isEmpty() ? String.valueOf(index + 1) : name;
    }

    /** Whether the header, if there is one, has nothing for this column. */
    public boolean isUnnamed() {
      return layout.header().cell(index).isEmpty();
    }

    /** Whether a cell says that it has no value: it is empty, or NA, NaN, FAIL or the like. */
    public boolean isMissing(int row) {
      return Notation.isMissing(text(row)) || text(row).equalsIgnoreCase("nan");
    }

    /** The name without a unit in brackets. */
    public String bareName() {
      return withoutUnit(name());
    }

    /** A cell as it is written. */
    public String text(int row) {
      int cell = row * columns.size() + index;
      return CsvWriter.unguard(cells.substring(ends[cell], ends[cell + 1]));
    }

    /** Whether at least half of the cells that hold anything are numbers, and one is. */
    public boolean isNumeric() {
      int numbers = 0;
      int texts = 0;
      for (int row = 0; row < rowCount() && numbers + texts < 1000; row++) {
        String text = text(row);
        if (Notation.isNumber(text) || text.contains("**")) {
          numbers++;
        } else if (!Notation.isMissing(text)) {
          texts++;
        }
      }
      return numbers > 0 && numbers >= texts;
    }

    /** A cell as a number that may be infinite, or NaN where the cell says that it has none. */
    public double value(int row) {
      String text = text(row);
      if (columnNotation.orElse(notation).isAmbiguous(text)) {
        throw error(
            row,
            "which may have a decimal mark or a thousands separator",
            "Save the table without thousands separators and with one kind of decimal mark.");
      }
      OptionalDouble number = columnNotation.orElse(notation).parse(text);
      if (number.isEmpty() && !Notation.isMissing(text)) {
        throw error(row, "which is no number", Decimals.remedy(text));
      }
      return number.orElse(Double.NaN);
    }

    /** A cell as a finite number. */
    public double number(int row) {
      double value = value(row);
      if (!Double.isFinite(value)) {
        throw error(row, "where a number is needed", "Fill it in, or remove the row.");
      }
      return value;
    }

    /** Every cell as a finite number. */
    public double[] numbers() {
      return IntStream.range(0, rowCount()).mapToDouble(this::number).toArray();
    }

    private InputException error(int row, String clause, String remedy) {
      String found = text(row).isEmpty() ? "nothing" : Names.quote(text(row));
      return new InputException(
          origin(row),
          "the column " + Names.quote(name()) + " holds " + found + ", " + clause,
          remedy);
    }
  }
}
