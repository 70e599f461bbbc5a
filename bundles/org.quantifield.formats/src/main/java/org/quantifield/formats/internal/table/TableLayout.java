package org.quantifield.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** The lines with which COMSOL describes an export. The comment after them is its header. */
  private static final Pattern COMSOL_PREAMBLE =
      Pattern.compile(
          "\\h*(Model|Version|Date|Table|Dimension|Nodes|Elements|Expressions|Description|Length unit)[:,;\t].*");

  private static final Pattern COMSOL_VERSION = Pattern.compile("(?m)^%\\h*Version\\W+COMSOL");

  /** An entry of the comment in which Ansys Workbench says what P1, P2 and so on stand for. */
  private static final Pattern WORKBENCH_ENTRY =
      Pattern.compile("\\b(P\\d+) - .*?(?=\"?\\h*[,;\t]\\h*\"?P\\d+ - |[\",;\\h]*$)");

  private final List<String> lines;
  private final Delimiter delimiter;
  private final List<TableRow> rows;
  private final List<TableRow> numeric;
  private final int width;
  private final int widest;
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
    if (given.isEmpty() && best.mayBeDecimalCommas()) {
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
    lines = sample.lines().toList();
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
    widest =
        numeric.stream()
            .filter(row -> row.line() >= data)
            .mapToInt(TableRow::width)
            .max()
            .orElse(width);
    List<TableRow> above = rows.stream().filter(row -> row.line() < data).toList();
    List<TableRow> names = headerCandidates(sample, above, data);
    if (!names.isEmpty()) {
      header =
          names.stream()
              .reduce(
                  (upper, lower) -> isUnits(lower) || resemblesData(lower, data) ? upper : lower)
              .orElseThrow();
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
                    2 * numeric.stream().filter(row -> Notation.isValue(row.cell(c))).count()
                        > numeric.size())
            .toArray();
    for (TableRow row : numeric) {
      long found = Arrays.stream(columns).filter(c -> Notation.isValue(row.cell(c))).count();
      if (2 * found > columns.length || found > 0 && Notation.isValue(row.cell(columns[0]))) {
        return row.line();
      }
    }
    return numeric.get(0).line();
  }

  /** The lines that may be the header: lines of text above the data or, failing those, comments. */
  private List<TableRow> headerCandidates(String sample, List<TableRow> above, int data) {
    List<TableRow> names = fitting(above, row -> lines.get(row.line() - 1));
    if (!names.stream().allMatch(TableLayout::isBracketedUnits)) {
      return names;
    }
    List<TableRow> commented = commentedHeaders(sample, data);
    return commented.isEmpty() ? names : commented;
  }

  /** Names such as h, m and s look like units too, so only brackets make it certain. */
  private static boolean isBracketedUnits(TableRow row) {
    return isUnits(row) && row.cells().stream().anyMatch(cell -> cell.matches("[\\[(].*"));
  }

  private List<TableRow> commentedHeaders(String sample, int data) {
    List<TableRow> comments = new ArrayList<>();
    int end = Math.min(lines.size(), Math.max(data - 1, numeric.isEmpty() ? SAMPLE_LINES : 0));
    for (int line = 1; line <= end; line++) {
      if (!comment(line).matches("[-=,;\\s]*")) {
        comments.add(asRow(line, comment(line)));
      }
    }
    if (!COMSOL_VERSION.matcher(sample).find() || comments.isEmpty()) {
      return fitting(comments, row -> comment(row.line()));
    }
    TableRow last = comments.get(comments.size() - 1);
    String text = comment(last.line());
    boolean isPreamble = COMSOL_PREAMBLE.matcher(text).matches();
    // A header that cannot be split is kept, so that the table is refused rather than left unnamed.
    return isPreamble ? List.of() : List.of(resplit(last, text));
  }

  private String comment(int line) {
    Matcher comment = COMMENT.matcher(lines.get(line - 1));
    return comment.matches() ? comment.group(1) : "";
  }

  private TableRow asRow(int line, String text) {
    return new TableRow(
        line, delimiter.rows(text).stream().findFirst().map(TableRow::cells).orElse(List.of()));
  }

  /** The rows that can be read as names. Between spaces, single words are tried before phrases. */
  private List<TableRow> fitting(List<TableRow> candidates, Function<TableRow, String> text) {
    List<TableRow> plain = candidates.stream().map(this::asNames).filter(this::fits).toList();
    return delimiter == Delimiter.SPACES && (!plain.isEmpty() || width < 2)
        ? plain
        : candidates.stream().map(row -> resplit(row, text.apply(row))).filter(this::fits).toList();
  }

  /** A row with more parts than the widest row of data, split anew so that it fits if it can. */
  private TableRow resplit(TableRow row, String text) {

    return row.width() <= widest || isDakota(row)
        ? row
        : HeaderSplitter.split(text, delimiter, widest)
            .map(names -> new TableRow(row.line(), names))
            .orElse(row);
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

  /** Whether a row gives the units of the columns. */
  public static boolean isUnits(TableRow row) {
    return row.cell(0).matches("(?i)units?:?")
            && row.numbers() == 0
            && row.cells().stream()
                .skip(1)
                .anyMatch(cell -> !cell.isEmpty() && UNIT.matcher(cell).matches())
        || row.cells().stream().allMatch(UNIT.asMatchPredicate())
            && (row.width() > 1 || isName(row.cell(0)));
  }

  private static boolean isName(String cell) {
    return !Notation.isMissing(cell) && !cell.matches("(?s)[-+.]?\\d.*|\\*+");
  }

  /** Whether a row without numbers is a run all the same, as "S1,n/a" above "S2,3.5" is. */
  private boolean resemblesData(TableRow row, int data) {
    TableRow first = numeric.stream().filter(other -> other.line() == data).findFirst().orElse(row);
    return first != row
        && IntStream.range(0, row.width())
            .anyMatch(
                c ->
                    isName(first.cell(c))
                        && row.cell(c)
                            .replaceAll("\\d+", "0")
                            .equals(first.cell(c).replaceAll("\\d+", "0")));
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
        || !Notation.isValue(cell) && UNSPLIT.matcher(cell).matches();
  }

  /** A column of decimal commas looks like two of whole numbers, also under "Load, kN". */
  private boolean mayBeDecimalCommas() {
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

  /**
   * A longer name that a comment gives a column, as "P1 - thickness" for P1; else the name itself.
   */
  public String longName(String name) {
    return !name.matches("P\\d+")
        ? name
        : lines.stream()
            .limit(header.line())
            .flatMap(line -> WORKBENCH_ENTRY.matcher(line).results())
            .filter(entry -> entry.group(1).equals(name))
            .map(entry -> entry.group())
            .findFirst()
            .orElse(name);
  }

  /** The comments after the header that repeat its names, perhaps in another order. */
  public List<TableRow> laterCommentHeaders(String text) {
    List<TableRow> found = new ArrayList<>();
    if (header.width() > 0 && COMMENT.matcher(lines.get(header.line() - 1)).matches()) {
      int number = 0;
      for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
        Matcher comment = COMMENT.matcher(all.next());
        if (++number > firstLine && comment.matches()) {
          TableRow row = asRow(number, comment.group(1));
          Stream.of(asNames(row), resplit(row, comment.group(1)))
              .filter(this::repeatsHeader)
              .limit(1)
              .forEach(found::add);
        }
      }
    }
    return found;
  }

  /** Whether a row is the header again, as in joined tables: in any order, or with fewer names. */
  public boolean repeatsHeader(TableRow row) {
    if (row.cells().equals(header.cells())) {
      return true;
    }
    return row.width() > 1
        && row.cells().stream().allMatch(cell -> cell.isEmpty() || header.cells().contains(cell))
        && row.numbers() == 0
        && row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count() > 1;
  }

  /** The line from which on every row is data. */
  public int firstLine() {
    return firstLine;
  }

  /** The number of columns. */
  public int width() {
    return header.width() > 0 ? header.width() : width;
  }

  /** The most cells that a row has, among the first rows of data. */
  public int widestRow() {
    return widest;
  }

  /** Whether this is a tabular file of Dakota's, whose rows may stop before the responses. */
  public boolean isDakota() {
    return isDakota(header);
  }
}
