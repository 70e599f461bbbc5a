package org.quantifield.formats.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What separates the cells of a row. Of two that fit a table equally well, the first counts. */
public enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\H++");

  /** A decimal comma with no digit after it, as Ansys writes 0, and 1,e-002 in many locales. */
  private static final Pattern BARE_COMMA = Pattern.compile("(-?\\d+,)([eE][-+]?\\d+)?");

  final char character;

  Delimiter(char character) {
    this.character = character;
  }

  /**
   * Hands over each row that is not blank.
   *
   * @return the line where a quote opens that never closes, if there is one
   */
  public OptionalInt split(String text, Consumer<TableRow> rows) {
    Consumer<TableRow> filled =
        row -> {
          if (!row.isBlank()) {
            rows.accept(row);
          }
        };
    if (this == SPACES) {
      int[] line = {0};
      text.lines().forEach(words -> filled.accept(new TableRow(++line[0], words(words))));
      return OptionalInt.empty();
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(character)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        filled.accept(
            new TableRow(line, withDecimals(record.stream().map(Delimiter::trim).toList())));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      return OptionalInt.of(line);
    }
    return OptionalInt.empty();
  }

  /** The rows of a text; a quote that never closes is no reason to doubt the delimiter. */
  List<TableRow> rows(String text) {
    List<TableRow> rows = new ArrayList<>();
    return split(text, rows::add).isEmpty() ? rows : rows(text.replace("\"", ""));
  }

  /** Completes bare decimal commas. If the first cell ends in a comma, commas part the cells. */
  private List<String> withDecimals(List<String> cells) {
    return this == COMMA || cells.size() < 2 || cells.get(0).endsWith(",")
        ? cells
        : cells.stream().map(cell -> cell.indexOf(',') < 0 ? cell : withDecimal(cell)).toList();
  }

  private static String withDecimal(String cell) {
    Matcher bare = BARE_COMMA.matcher(cell);
    return bare.matches() ? bare.group(1) + "0" + cell.substring(bare.end(1)) : cell;
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      words.add(trim(word.group(word.start(1) < 0 ? 0 : 1)));
    }
    return words;
  }

  private static String trim(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "").strip();
  }
}
