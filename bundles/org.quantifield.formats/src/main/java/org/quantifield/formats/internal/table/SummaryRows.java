package org.quantifield.formats.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;

/**
 * Keeps rows such as Mean, Total or Std dev out of a table's data. Rows go in one by one, and those
 * that are data come out in order. A row with such a label is held back until the rows after it
 * show whether it stands at the foot. A foot without such labels is known by its numbers.
 */
public final class SummaryRows {
  /** A foot has at most so many rows. */
  private static final int MAX_FOOT = 40;

  /** A foot that is known by its numbers alone has at most so many rows. */
  private static final int MAX_COMPUTED_FOOT = 10;

  /** A longer cell is a remark, not a label. */
  private static final int MAX_LABEL = 60;

  /**
   * The share of its size by which a statistic, rounded for print, may leave its column's range.
   */
  private static final double ROUNDING = 0.005;

  /** Statistics that lie within the range of their column. People also give runs these names. */
  private static final String LOCATION =
      "mean|average|avg|ave|median|min|max|minimum|maximum|mittelwert|mittel|durchschnitt|moyenne|m\u00e9diane|m[e\u00e9]dia|mediana|promedio"
          + "|m[i\u00ed]nimo|m[a\u00e1]ximo|massimo|gemiddelde|medel(?:v\u00e4rde)?|\u015brednia|\u00f8|\u0441\u0440\u0435\u0434\u043d\u0435\u0435|\u5e73\u5747[\u503c\u5024]?";

  private static final String OTHER =
      "(?:grand |sub ?)?totals?|sum|count|n|range|variance|var|cv|cov|c o v|coeff?(?:icient)? of var(?:iation)?"
          + "|s ?d|st ?d|st ?dev(?: ?[ps])?|(?:std|standard) ?(?:dev|deviation|err|error)|sem|sigma|\u03c3|\u03a3|rms|skewness|kurtosis"
          + "|summe|gesamt|anzahl|standardabweichung|std ?abw|stabw|varianz|somme|\u00e9cart type|suma|totale"
          + "|gesamt(?:summe|ergebnis)|total g\u00e9n\u00e9ral|totaal|soma|somma|summa|desviaci\u00f3n (?:est\u00e1ndar|t\u00edpica)|desvio padr\u00e3o|dev(?:iazione)? st(?:andard)?|standaard(?:afwijking|deviatie)"
          + "|\u0438\u0442\u043e\u0433\u043e|\u0441\u0443\u043c\u043c\u0430|\u5408[\u8ba1\u8a08]|\u6807\u51c6\u5dee|\u6a19\u6e96\u504f\u5dee";

  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)(?:(?:sample|overall|arithmetic|column) )?(?:("
              + LOCATION
              + ")|"
              + OTHER
              + ")(?: (?:values?|of all.*|of \\d.*))?");

  private static final Pattern DECORATION = Pattern.compile("[\\[(].*|[:=].*|[-_.<>*\\s]+");

  /** The numbers of the rows that have come out so far. */
  public interface Data {
    /** The least and greatest number of a column, and their count. */
    DoubleSummaryStatistics range(int column);

    /** The number in a cell of a column, or NaN. */
    double parse(int column, String cell);
  }

  private final Consumer<TableRow> output;
  private final Data data;
  private final ComputedRows computed;
  private final Deque<TableRow> latest = new ArrayDeque<>();
  private final List<TableRow> held = new ArrayList<>();
  private final List<TableRow> skipped = new ArrayList<>();

  /** Labels that rows of data bear. In this table they are categories, not statistics. */
  private final Set<String> categories = new HashSet<>();

  private TableRow lastData = new TableRow(0, List.of());

  /** Whether the first row has such a label. Then statistics are what the table is about. */
  private boolean listsStatistics;

  /** A filter that hands the rows of data to the output. */
  public SummaryRows(Consumer<TableRow> output, Data data) {
    this.output = output;
    this.data = data;
    computed = new ComputedRows(data);
  }

  /** Takes the next row. */
  public void accept(TableRow row) {
    latest.add(row);
    if (latest.size() > MAX_COMPUTED_FOOT) {
      sortByLabel(latest.remove());
    }
  }

  private void sortByLabel(TableRow row) {
    listsStatistics |= lastData.line() == 0 && isLabelled(row);
    if (listsStatistics || held.isEmpty() && !isLabelled(row) && !isSetApart(row)) {
      emit(row);
      return;
    }
    held.add(row);
    while (!held.isEmpty() && (held.size() > MAX_FOOT || !mayStartFoot())) {
      releaseFirst();
    }
  }

  /** Ends the table, and returns the rows that were left out. */
  public List<TableRow> finish() {
    while (!latest.isEmpty()) {
      if (!skipComputedFoot()) {
        sortByLabel(latest.remove());
      }
    }
    while (!held.isEmpty() && !isFoot()) {
      releaseFirst();
    }
    skipped.addAll(held);
    return skipped;
  }

  /** Leaves out all the remaining rows if their numbers show them to be statistics. */
  private boolean skipComputedFoot() {
    List<TableRow> rows = Stream.concat(held.stream(), latest.stream()).toList();
    if (listsStatistics || computed.match(rows.get(0)).isEmpty()) {
      return false;
    }
    boolean marked = looksUnlikeData(rows.get(0));
    List<ComputedRows.Match> matches = new ArrayList<>();
    List<TableRow> named = new ArrayList<>();
    for (TableRow row : rows) {
      Optional<ComputedRows.Match> match = computed.match(row);
      match.ifPresent(matches::add);
      boolean otherStatistic = isLabelled(row) || !label(row).isEmpty() && looksUnlikeData(row);
      if (match.isEmpty() && row.numbers() > 0 && !otherStatistic) {
        return false;
      }
      // The user is told of a row by its label.
      named.add(
          match
              .filter(found -> label(row).isEmpty())
              .map(found -> new TableRow(row.line(), List.of(Names.word(found.statistic()))))
              .orElse(row));
    }
    if (!computed.areConvincing(matches, marked)) {
      return false;
    }
    skipped.addAll(named);
    held.clear();
    latest.clear();
    return true;
  }

  /** Whether a row breaks a habit of all rows above: no gaps, one kind of label, or a counter. */
  private boolean looksUnlikeData(TableRow row) {
    List<TableRow> above = computed.above();
    int count = above.size();
    boolean gapless = count > 0 && lastData.line() - above.get(0).line() == count - 1;
    String usual = pattern(lastData);
    return gapless && row.line() > lastData.line() + 1
        || !pattern(row).equals(usual) && above.stream().allMatch(r -> pattern(r).equals(usual))
        || row.cell(0).isEmpty()
            && IntStream.range(1, count)
                .allMatch(
                    i ->
                        data.parse(0, above.get(i).cell(0))
                            == data.parse(0, above.get(i - 1).cell(0)) + 1);
  }

  /**
   * The first text of a row, without punctuation, a remark in brackets or a value after a colon.
   * Cells of text that follow each other are joined, as between spaces they are one label.
   */
  public static String label(TableRow row) {
    String text =
        row.cells().stream()
            .dropWhile(cell -> !isText(cell))
            .takeWhile(SummaryRows::isText)
            .collect(Collectors.joining(" "));
    return text.isEmpty() || text.length() > MAX_LABEL
        ? text
        : DECORATION.matcher(text).replaceAll(" ").strip();
  }

  private static boolean isText(String cell) {
    return !cell.isEmpty() && !Notation.isValue(cell) && !Notation.isMissing(cell);
  }

  private boolean isLabelled(TableRow row) {
    String label = label(row);
    return !label.isEmpty() && LABEL.matcher(label).matches() && !categories.contains(label);
  }

  /** Whether a row follows an empty one, and has another kind of label than the data. */
  private boolean isSetApart(TableRow row) {
    return lastData.line() > 0
        && row.line() > lastData.line() + 1
        && !label(row).isEmpty()
        && !pattern(row).equals(pattern(lastData));
  }

  /**
   * A foot starts with a known label, or with one row that is set apart and has such a label below.
   */
  private boolean mayStartFoot() {
    return isLabelled(held.get(0))
        || isSetApart(held.get(0)) && (held.size() == 1 || isLabelled(held.get(1)));
  }

  /** Away from the foot, only subtotals and blocks of statistics are left out. */
  private void releaseFirst() {
    int block = (int) held.stream().takeWhile(this::isLabelled).count();
    List<TableRow> rows = held.subList(0, block);
    boolean statistics =
        block > 1 && !rows.stream().allMatch(SummaryRows::isLocation)
            || block == 1 && label(rows.get(0)).matches("(?i)sub ?total");
    if (statistics) {
      skipped.addAll(rows);
      rows.clear();
    } else {
      if (block > 0) {
        categories.add(label(held.get(0)));
      }
      emit(held.remove(0));
    }
  }

  private void emit(TableRow row) {
    lastData = row;
    computed.add(row);
    output.accept(row);
  }

  /** Whether the rows held back, which are the last of the table, are all statistics. */
  private boolean isFoot() {
    List<TableRow> labelled = held.stream().filter(this::isLabelled).toList();
    if (labelled.isEmpty() || !mayStartFoot()) {
      return false;
    }
    if (labelled.stream().allMatch(SummaryRows::isLocation)
        && labelled.stream().anyMatch(this::leavesRange)) {
      return false; // Runs that are called min and max.
    }
    // A block that is set apart, or has several known labels, may have others such as "95 %".
    boolean evident = labelled.size() > 1 || isSetApart(held.get(0));
    for (int i = 1; i < held.size(); i++) {
      TableRow row = held.get(i);
      boolean valueBelowLabel = held.get(i - 1).numbers() == 0 && isLabelled(held.get(i - 1));
      boolean otherStatistic =
          evident && !label(row).isEmpty() && !pattern(row).equals(pattern(lastData));
      if (!isLabelled(row) && row.numbers() > 0 && !valueBelowLabel && !otherStatistic) {
        return false;
      }
    }
    return true;
  }

  /** The label without its digits, which S9 and S10 have in common. */
  private static String pattern(TableRow row) {
    return label(row).replaceAll("\\d+", "0");
  }

  private static boolean isLocation(TableRow row) {
    Matcher label = LABEL.matcher(label(row));
    return label.matches() && label.start(1) >= 0;
  }

  /** Whether one of the row's numbers lies outside the range of the column above it. */
  private boolean leavesRange(TableRow row) {
    for (int column = 0; column < Math.min(row.width(), lastData.width()); column++) {
      DoubleSummaryStatistics range = data.range(column);
      double value = data.parse(column, row.cell(column));
      double slack = ROUNDING * Math.abs(value);
      if (range.getCount() > 0
          && (value < range.getMin() - slack || value > range.getMax() + slack)) {
        return true;
      }
    }
    return false;
  }
}
