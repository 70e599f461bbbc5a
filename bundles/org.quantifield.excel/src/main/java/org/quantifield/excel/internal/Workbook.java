package org.quantifield.excel.internal;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.Spreadsheet;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.table.Notation;

/** Finds the table in a workbook, and spells it as text. */
final class Workbook {
  /** A sheet with under 1 / this of the numbers of the fullest is taken for notes. */
  private static final int NOTES_SHARE = 4;

  /** The most that a workbook may unpack to, and the most characters in its tables. */
  private static final long MAX_BYTES = 1L << 30;

  private static final int MAX_CHARACTERS = 256 << 20;

  /** Excel's own limits. */
  private static final int MAX_ROWS = 1 << 20;

  private static final Pattern BEYOND_LAST_COLUMN =
      Pattern.compile("r\\s*=\\s*[\"']\\$?[A-Za-z]{4,}\\$?\\d+[\"']");

  /** What a cell says whose formula the writer did not calculate. */
  private static final String UNCALCULATED =
      "formula without a value: open and save the file in Excel";

  /** The literal texts, escapes and brackets of a number format, whose letters mean no date. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*\\]|[_*].");

  private record Page(String name, String text, int numbers) {}

  private final FileCursor source;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private long characters;

  private Workbook(FileCursor source) {
    this.source = source;
  }

  /** The first visible sheet that is not mere notes. */
  static Spreadsheet.Sheet read(Path file) throws IOException {
    Workbook workbook = new Workbook(FileCursor.openBinary(file));
    workbook.check();
    List<Page> pages = workbook.pages();
    int most =
        pages.stream()
            .mapToInt(Page::numbers)
            .max()
            .orElseThrow(
                () ->
                    workbook.source.error(
                        "the workbook has no visible sheet", "Show the sheet with the table."));
    List<Page> tables =
        pages.stream().filter(page -> (long) page.numbers * NOTES_SHARE >= most).toList();
    return new Spreadsheet.Sheet(
        tables.get(0).text,
        tables.size() == 1
            ? List.of()
            : List.of(
                Finding.of(
                    "several-sheets",
                    String.valueOf(file.getFileName()),
                    "%s has tables on the sheets %s, and the first is read. Hide the sheets that are not meant.",
                    file,
                    Names.list(tables.stream().map(page -> Names.quote(page.name)).toList()))));
  }

  /**
   * Unpacks every part once without keeping it, so that the library never meets a bomb or a DTD.
   */
  private void check() throws IOException {
    if (!source.matches(0, "PK")) {
      throw source.error(
          "this is no .xlsx workbook, or it has a password",
          "Save it as .xlsx without a password, or as CSV.");
    }
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(source.file().toFile())) {
      for (ZipEntry entry : zip.stream().toArray(ZipEntry[]::new)) {
        CRC32 sum = new CRC32();
        String tail = "";
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            sum.update(buffer, 0, read);
            total += source.claim(read, 1, "more bytes of content");
            // Without the zero bytes, UTF-16 shows its markup too.
            String text =
                tail + new String(buffer, 0, read, StandardCharsets.ISO_8859_1).replace("\0", "");
            if (total > MAX_BYTES) {
              throw source.error(
                  "the workbook unpacks to over the limit of 1 GiB", "Save the table as CSV.");
            }
            if (entry.getName().matches("(?s).*\\.(xml|rels)")
                && (text.contains("<!DOCTYPE")
                    || entry.getName().contains("sheets/")
                        && BEYOND_LAST_COLUMN.matcher(text).find())) {
              throw source.error(
                  "the workbook has a DOCTYPE or a cell beyond the last column, which Excel never writes",
                  "Save it again from Excel.");
            }
            tail = text.substring(Math.max(0, text.length() - 32));
          }
        }
        if (sum.getValue() != entry.getCrc()) {
          throw source.error("a part of the workbook fails its checksum");
        }
      }
    } catch (IllegalArgumentException e) {
      throw source.error("a name in the workbook is damaged");
    }
  }

  private List<Page> pages() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(source.file().toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet :
          book.getSheets().filter(one -> one.getVisibility() == SheetVisibility.VISIBLE).toList()) {
        try (Stream<Row> rows = sheet.openStream()) {
          pages.add(page(sheet.getName(), rows.iterator()));
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw source.error(
          "the workbook cannot be read (" + Names.quote(String.valueOf(e.getMessage())) + ")");
    }
    return pages;
  }

  /** Each row keeps its number as a line, and columns that are empty throughout are left out. */
  private Page page(String name, Iterator<Row> rows) {
    TreeMap<Integer, Map<Integer, String>> cells = new TreeMap<>();
    SortedSet<Integer> columns = new TreeSet<>();
    int numbers = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      spend(row.getCellCount());
      for (int column = 0; column < row.getCellCount(); column++) {
        String text = row.getOptionalCell(column).map(this::text).orElse("");
        if (!text.isEmpty()) {
          if (row.getRowNum() < 1 || row.getRowNum() > MAX_ROWS) {
            throw source.error("a row lies beyond the last one of a sheet");
          }
          spend(text.length());
          source.claim(1, 64, "more cell");
          cells.computeIfAbsent(row.getRowNum(), key -> new HashMap<>()).put(column, text);
          columns.add(column);
          numbers += Numbers.parse(text).isPresent() ? 1 : 0;
        }
      }
    }
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Map.Entry<Integer, Map<Integer, String>> row : cells.entrySet()) {
      spend(columns.size() + row.getKey() - line);
      text.append("\n".repeat(row.getKey() - line))
          .append(
              columns.stream()
                  .map(column -> row.getValue().getOrDefault(column, ""))
                  .collect(Collectors.joining("\t")));
      line = row.getKey();
    }
    return new Page(name, text.append('\n').toString(), numbers);
  }

  private void spend(int count) {
    characters += source.claim(count, 2, "more characters");
    if (characters > MAX_CHARACTERS) {
      throw source.error("the table is over the limit of 256 MiB", "Save it as .npy.");
    }
  }

  /**
   * A formula gives the value that was stored with it. A date stays a text, though it is stored as
   * a number.
   */
  private String text(Cell cell) {
    String raw = Objects.toString(cell.getRawValue(), "");
    if (cell.getValue() instanceof BigDecimal number) {
      if (isDate(cell)) {
        return quoted(String.valueOf(cell.asDate()).replace("T00:00", ""));
      }
      return Notation.unmistakable(Numbers.exact(Double.parseDouble(number.toString())));
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = Objects.toString(cell.getValue(), raw).replaceAll("\\p{Cntrl}", " ").strip();
    return text.isEmpty() && cell.getFormula() != null && cell.getValue() == null
        ? quoted(UNCALCULATED)
        : text.isEmpty() || Numbers.parse(text).isPresent() ? text : quoted(text);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return id >= 14 && id <= 22
        || dateFormats.computeIfAbsent(
            Objects.toString(cell.getDataFormatString(), ""),
            format -> LITERAL.matcher(format).replaceAll("").matches("(?is).*[dy].*"));
  }
}
