package org.quantifield.formats.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.Decimals;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.table.ColumnNames;
import org.quantifield.formats.internal.table.ColumnOrder;
import org.quantifield.formats.internal.table.ComplexNumber;
import org.quantifield.formats.internal.table.Delimiter;
import org.quantifield.formats.internal.table.Notation;
import org.quantifield.formats.internal.table.SummaryRows;
import org.quantifield.formats.internal.table.TableLayout;
import org.quantifield.formats.internal.table.TableRow;

/**
 * A table as people and programs save it: any common delimiter, encoding and decimal mark, with or
 * without a header, titles, comments and empty rows. Errors name file and line. Immutable.
 */
public final class Table {
  private static final int MAX_BYTES = 256 << 20;
  private static final int MAX_LINE = 16 << 20;

  /** Short rows are filled with empty cells; past so many for each character, it is no table. */
  private static final long MAX_CELLS_PER_CHARACTER = 10;

  private final Path file;
  private final TableLayout layout;
  private final Notation notation;
  private final List<Column> columns;
  private final List<TableRow> summaryRows;
  private final List<Finding> sheetFindings;
  private int[] lines = {};
  private int rowCount;
  private int widestRow;

  // One text and an offset for each cell take a tenth of the memory of a string for each.
  private final StringBuilder cells = new StringBuilder();
  private int[] ends = {0};

  /** Reads a table that has at least one row. A NumPy array is a table without a header. */
  public static Table read(Path file) {
    return read(new TableFile(file, ""));
  }

  static Table read(TableFile named) {
    Path file = named.file();
    FileCursor.requireFile(file);
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(
            Origin.of(file), "the table is over the limit of 256 MiB", "Save it as .npy or .vtu.");
      }
      return new Table(file, TableText.of(named, MAX_BYTES));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (OutOfMemoryError e) {
      throw FileCursor.outOfMemory(file);
    }
  }

  private Table(Path file, Spreadsheet.Sheet sheet) {
    this.file = file;
    sheetFindings = sheet.findings();
    String text = sheet.text();
    requireText(text);
    layout = TableLayout.of(text, file);
    notation = new Notation(layout.delimiter());
    columns = IntStream.range(0, layout.width()).mapToObj(Column::new).toList();
    long maxCells = text.length() * MAX_CELLS_PER_CHARACTER;
    SummaryRows summaries = new SummaryRows(row -> add(row, maxCells), new StoredNumbers());
    ColumnOrder order = new ColumnOrder(layout, text);
    OptionalInt openQuote =
        layout
            .delimiter()
            .split(
                TableLayout.withoutComments(text),
                row -> order.asData(row).ifPresent(summaries::accept));
    if (openQuote.isPresent()) {
      throw new InputException(
          Origin.of(file, openQuote.getAsInt()),
          "a quote opens here and never closes",
          "Close it, or write the file again if it is incomplete.");
    }
    summaryRows = summaries.finish();
    if (rowCount == 0) {
      throw new InputException(
          Origin.of(file), "the table has no rows of numbers", "Check that it is the right file.");
    }
    if (widestRow < layout.width() && !layout.isDakota()) {
      throw headerTooWide(widestRow);
    }
  }

  private InputException headerTooWide(int cellCount) {
    return new InputException(
        Origin.of(file, layout.header().line()),
        "the header has %d names, but the rows have only %d cells"
            .formatted(layout.width(), cellCount),
        "Put quotes round a name that holds the delimiter, and remove names that have no column.");
  }

  private void add(TableRow row, long maxCells) {
    int width = layout.width();
    check(row, (rowCount + 1L) * width > maxCells);
    widestRow = Math.max(widestRow, row.cells().size());
    if (rowCount == lines.length) {
      lines = Arrays.copyOf(lines, rowCount + rowCount / 2 + 1);
      ends = Arrays.copyOf(ends, lines.length * width + 1);
    }
    for (int column = 0; column < width; column++) {
      notation.observe(row.cell(column));
      columns.get(column).columnNotation.observe(row.cell(column));
      ends[rowCount * width + column + 1] = cells.append(row.cell(column)).length();
    }
    lines[rowCount++] = row.line();
  }

  /** The rows that have been added, for judging whether a later one sums them up. */
  private final class StoredNumbers implements SummaryRows.Data {
    @Override
    public DoubleSummaryStatistics range(int column) {
      return IntStream.range(0, rowCount)
          .mapToDouble(row -> parse(column, columns.get(column).text(row)))
          .filter(Double::isFinite)
          .summaryStatistics();
    }

    @Override
    public double parse(int column, String cell) {
      return columns.get(column).columnNotation.orElse(notation).parse(cell).orElse(Double.NaN);
    }
  }

  /** What was passed over although it holds numbers: other sheets, and rows of statistics. */
  public List<Finding> findings() {
    return Stream.concat(sheetFindings.stream(), summaryFindings().stream()).toList();
  }

  private List<Finding> summaryFindings() {
    List<String> rows =
        summaryRows.stream()
            .filter(row -> !SummaryRows.label(row).isEmpty())
            .map(row -> Names.quote(SummaryRows.label(row)) + " in line " + row.line())
            .toList();
    return rows.isEmpty()
        ? List.of()
        : List.of(
            Finding.of(
                "summary-rows",
                String.valueOf(file.getFileName()),
                "These rows of %s are taken for statistics and left out: %s. If they are data, give them other labels.",
                file,
                Names.list(rows)));
  }

  private void requireText(String text) {
    if (text.chars().limit(1 << 16).anyMatch(c -> c < '\b')) {
      throw new InputException(
          Origin.of(file),
          "this is no text table, nor in another known format",
          "Save a spreadsheet as .xlsx or CSV; the command 'extensions' lists the formats of results.");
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
      if (layout.widestRow() < layout.width()) {
        throw headerTooWide(layout.widestRow());
      }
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
    return rowCount;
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
            ? Names.suggest(
                name, columns.stream().map(column -> layout.longName(column.name())).toList())
            : "It has no header with a name for each column; add one, or give a number from 1 to "
                + columns.size()
                + ".");
  }

  /** The column of that name; failing that, in other letter case; failing that, by a short form. */
  public Optional<Column> find(String name) {
    List<Predicate<Column>> tests =
        List.of(
            column -> column.name().equals(name),
            column -> column.name().equalsIgnoreCase(name),
            column -> column.bareName().equalsIgnoreCase(name),
            column -> ColumnNames.abbreviates(name, layout.longName(column.name())));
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
      return ColumnNames.withoutUnit(name());
    }

    /** The number of rows. */
    public int size() {
      return rowCount;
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
        if (Notation.isValue(text) || text.contains("**")) {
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
        throw ComplexNumber.parse(text).isPresent()
            ? error(
                row,
                "a complex number where a real one is needed",
                "Export its magnitude or its real part.")
            : error(row, "which is no number", Decimals.remedy(text));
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

    /**
     * The numbers down to the last cell that holds one: columns of measurements differ in length.
     */
    public double[] measurements() {
      int count = rowCount;
      while (count > 0 && isMissing(count - 1)) {
        count--;
      }
      return IntStream.range(0, count).mapToDouble(this::number).toArray();
    }

    /** Whether any cell holds a number with an imaginary part. */
    public boolean isComplex() {
      return IntStream.range(0, rowCount)
          .anyMatch(row -> ComplexNumber.parse(text(row)).isPresent());
    }

    /** The real and the imaginary part of a cell; NaN where the cell says that it has no value. */
    public double[] complexValue(int row) {
      return ComplexNumber.parse(text(row))
          .map(number -> new double[] {number.real(), number.imaginary()})
          .orElseGet(() -> new double[] {value(row), 0 * value(row)});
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
