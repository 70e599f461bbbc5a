package org.quantifield.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.Decimals;

/**
 * What the first lines of a table show under one delimiter: its header, and where its data starts.
 * A line is passed over as a title only if it could not be a row of data.
 */
public final class TableLayout {
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^\\h*+(?:#(?!N/?[AV]|[A-Z/0]++[!?])|%|!|//|```)[#%!/]*+(.*+)");
  private static final Pattern HINT = Pattern.compile("(?i)\\A\"?sep=(.)\"?.*");
  private static final Pattern UNIT =
      Pattern.compile(
          "|[\\[(].*[\\])]|[-1%]|\u00b0.?|bar|deg|rad|mol|min|h|rpm"
              + "|[kMGcmu\u00b5\u03bc]?(m|s|g|N|Nm|Pa|W|J|K|V|A|Hz)([/*\u00b7^\u00b2\u00b3].*)?");

  /** A number with a delimiter stuck to it: the row was split at the wrong character. */
  private static final Pattern UNSPLIT =
      Pattern.compile("(?s)[-+\\d.]*\\d(\\h*[;\t|,].*| +[-+.\\d].*)|.*[;\t|,]\\h*[-+.\\d]+");

  /** The layout is detected from so many lines at the start of the file. */
  private static final int SAMPLE_LINES = 300;

  /** Past so many characters, four lines are enough: the table is very wide. */
  private static final int SAMPLE_CHARACTERS = 1 << 16;

  private final Delimiter delimiter;
  private final List<TableRow> rows;
  private final List<TableRow> numeric;
  private final int width;
  private TableRow header = new TableRow(0, List.of());
  private int firstLine;

  /** The text with its comments and Excel's {@code sep=} line left blank. */
  public static String withoutComments(String text) {
    return COMMENT.matcher(HINT.matcher(text).replaceFirst("")).replaceAll("");
  }

  /** The layout that explains the start of the text best. */
  public static TableLayout of(String text, Path file) {
    String sample = sample(text);
    Matcher hint = HINT.matcher(sample);
    String given = hint.find() ? hint.group(1) : "";
    TableLayout best = new TableLayout(sample, Delimiter.SEMICOLON);
    long[] bestScore = best.score(given);
    for (Delimiter delimiter : EnumSet.complementOf(EnumSet.of(best.delimiter))) {
      TableLayout layout = new TableLayout(sample, delimiter);
      long[] score = layout.score(given);
      if (Arrays.compare(score, bestScore) > 0) {
        best = layout;
        bestScore = score;
      }
    }
    if (given.isEmpty() && best.mayBeDecimalCommas(sample)) {
      throw new InputException(
          Origin.of(file, best.numeric.get(0).line()),
          Names.quote(String.join(",", best.numeric.get(0).cells()))
              + " may be two numbers, or one with a decimal comma",
          "Put a header such as 'a,b' or 'value' above it, or use decimal points.");
    }
    return best;
  }

  /** The start of a text, with enough lines that are neither empty nor comments to judge by. */
  private static String sample(String text) {
    int end = 0;
    for (int filled = 0;
        end < text.length() && filled < (end > SAMPLE_CHARACTERS ? 4 : SAMPLE_LINES); ) {
      int next = text.indexOf('\n', end);
      String line = text.substring(end, next < 0 ? text.length() : next + 1);
      filled += line.isBlank() || COMMENT.matcher(line).lookingAt() ? 0 : 1;
      end += line.length();
    }
    return text.substring(0, end);
  }

  private TableLayout(String sample, Delimiter delimiter) {
    this.delimiter = delimiter;
    rows = delimiter.rows(withoutComments(sample));
    numeric = rows.stream().filter(row -> row.numbers() > 0).toList();
    List<TableRow> body = numeric.isEmpty() ? rows : numeric;
    Map<Integer, Long> counts =
        body.stream()
            .collect(Collectors.groupingBy(TableRow::width, TreeMap::new, Collectors.counting()));
    width =
        counts.keySet().stream()
            .reduce(0, (a, b) -> a > 0 && counts.get(a) > counts.get(b) ? a : b);
    int data = firstData();
    List<TableRow> above = rows.stream().filter(row -> row.line() < data).toList();
    List<TableRow> names = above.stream().map(this::asNames).filter(this::fits).toList();
    if (names.isEmpty()) {
      names = comments(sample, data).stream().map(this::asNames).filter(this::fits).toList();
    }
    if (!names.isEmpty()) {
      header =
          names.stream().reduce((upper, lower) -> isUnits(lower) ? upper : lower).orElseThrow();
      firstLine =
          above.stream()
              .filter(row -> row.line() > header.line() && !isUnits(row))
              .mapToInt(TableRow::line)
              .min()
              .orElse(data);
    } else {
      // Too short a header is kept, so that the rows are refused rather than misread.
      above.stream()
          .filter(row -> delimiter != Delimiter.SPACES && row.width() > 1 && row.numbers() == 0)
          .filter(row -> row.width() < width)
          .forEach(row -> header = row);
      firstLine =
          above.stream().filter(this::mayBeData).mapToInt(TableRow::line).min().orElse(data);
    }
  }

  /** The first line with numbers where most lines have them. */
  private int firstData() {
    if (numeric.isEmpty()) {
      return rows.stream().filter(this::fits).mapToInt(row -> row.line() + 1).findFirst().orElse(0);
    }
    int[] columns =
        IntStream.range(0, width)
            .filter(
                c ->
                    2 * numeric.stream().filter(row -> Notation.isNumber(row.cell(c))).count()
                        > numeric.size())
            .toArray();
    for (TableRow row : numeric) {
      long found = Arrays.stream(columns).filter(c -> Notation.isNumber(row.cell(c))).count();
      if (2 * found > columns.length || found > 0 && Notation.isNumber(row.cell(columns[0]))) {
        return row.line();
      }
    }
    return numeric.get(0).line();
  }

  private List<TableRow> comments(String sample, int before) {
    List<TableRow> comments = new ArrayList<>();
    List<String> lines =
        sample.lines().limit(Math.max(before - 1, numeric.isEmpty() ? SAMPLE_LINES : 0)).toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = COMMENT.matcher(lines.get(i));
      for (TableRow row : delimiter.rows(comment.matches() ? comment.group(1) : "")) {
        comments.add(new TableRow(i + 1, row.cells()));
      }
    }
    return comments;
  }

  /** Between spaces, a unit in brackets belongs to the name before it. */
  private TableRow asNames(TableRow row) {
    if (delimiter != Delimiter.SPACES || row.width() <= width) {
      return row;
    }
    String joined = String.join("\n", row.cells()).replaceAll("\n(?=[\\[(])", " ");
    return new TableRow(row.line(), List.of(joined.split("\n")));
  }

  private boolean fits(TableRow row) {
    long named = row.cells().stream().filter(TableLayout::isName).count();
    boolean mayBeWider = delimiter != Delimiter.SPACES || isDakota(row);
    return row.numbers() == 0
        && 2 * named >= width
        && named > 0
        && (row.width() == width || row.width() > width && mayBeWider);
  }

  private static boolean isUnits(TableRow row) {
    return row.cells().stream().allMatch(UNIT.asMatchPredicate())
        && (row.width() > 1 || isName(row.cell(0)));
  }

  private static boolean isName(String cell) {
    return !Notation.isMissing(cell) && !cell.matches("(?s)[-+.]?\\d.*|\\*+");
  }

  private boolean mayBeData(TableRow row) {
    return row.width() == width && row.cells().stream().anyMatch(cell -> !isName(cell));
  }

  private static boolean isDakota(TableRow header) {
    return header.cell(0).equals("eval_id");
  }

  /** How well this delimiter explains the sample. Scores are compared lexicographically. */
  private long[] score(String given) {
    boolean headed = header.width() >= width;
    return new long[] {
      given.equals(String.valueOf(delimiter.character)) ? 1 : 0,
      numeric.stream()
          .filter(
              row ->
                  row.line() >= firstLine && row.cells().stream().noneMatch(TableLayout::isUnsplit))
          .count(),
      numeric.stream().filter(row -> row.line() >= firstLine).count(),
      headed ? 1 : 0,
      width > 1 && (delimiter != Delimiter.SPACES || !numeric.isEmpty()) ? 1 : 0,
      numeric.stream().filter(row -> row.line() >= firstLine).mapToLong(TableRow::numbers).sum()
    };
  }

  private static boolean isUnsplit(String cell) {
    return cell.length() > Decimals.MAX_LENGTH
        || !Notation.isNumber(cell) && UNSPLIT.matcher(cell).matches();
  }

  /** A column of decimal commas looks like two of whole numbers, also under "Load, kN". */
  private boolean mayBeDecimalCommas(String sample) {
    List<String> lines = sample.lines().toList();
    return delimiter == Delimiter.COMMA
        && width == 2
        && !numeric.isEmpty()
        && (header.width() < 2 || lines.get(header.line() - 1).contains(", "))
        && numeric.stream()
            .allMatch(row -> lines.get(row.line() - 1).strip().matches("[-+]?\\d+(,\\d+)?"));
  }

  /** What separates the cells. */
  public Delimiter delimiter() {
    return delimiter;
  }

  /** The names of the columns; no cells if the table has no header. */
  public TableRow header() {
    return header;
  }

  /** The line from which on every row is data. */
  public int firstLine() {
    return firstLine;
  }

  /** The number of columns. */
  public int width() {
    return header.width() > 0 ? header.width() : width;
  }

  /** Whether this is a tabular file of Dakota's, whose rows may stop before the responses. */
  public boolean isDakota() {
    return isDakota(header);
  }
}
