package org.quantifield.formats.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Recognises rows of statistics by their numbers, for a foot that has no labels or unknown ones.
 * Every number of such a row is the same statistic of the column above it, to its last digit.
 */
final class ComputedRows {
  /** A larger table comes from a program, and is not kept a second time for this check. */
  private static final int MAX_CELLS = 200_000;

  /** Fewer numbers agree with a statistic too easily. */
  private static final int MIN_COUNT = 3;

  /** However few digits a statistic is printed with, it is within this share of its value. */
  private static final double COARSEST_ROUNDING = 0.02;

  /** The share of a column's size that another order of summation may change. */
  private static final double ROUND_OFF = 1e-12;

  /** So many digits do not agree by chance. One fewer will do outside the column's range. */
  private static final int TELLING_DIGITS = 4;

  /** What people compute below a column. */
  enum Statistic {
    MEAN,
    SUM,
    STD,
    VARIANCE,
    MIN,
    MAX,
    MEDIAN,
    COUNT;

    /** The others are often the value of an ordinary row. */
    boolean isEvidence() {
      return compareTo(VARIANCE) <= 0;
    }
  }

  /**
   * A row that holds a statistic.
   *
   * @param digits how many significant digits agree, in the columns that vary
   * @param foreign whether a number does not look like those above it, by its size or its decimals
   */
  record Match(Statistic statistic, int digits, boolean foreign) {}

  /** The sorted numbers of a column. */
  private record Column(double[] values, double mean, double squares) {
    static Column of(double[] values) {
      double mean = Arrays.stream(values).average().orElse(0);
      return new Column(
          values, mean, Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum());
    }

    double min() {
      return values[0];
    }

    double max() {
      return values[values.length - 1];
    }

    /** The spread may be that of a sample or of a population. */
    double[] candidates(Statistic statistic) {
      int n = values.length;
      return switch (statistic) {
        case MEAN -> new double[] {mean};
        case SUM -> new double[] {n * mean};
        case STD -> new double[] {Math.sqrt(squares / (n - 1)), Math.sqrt(squares / n)};
        case VARIANCE -> new double[] {squares / (n - 1), squares / n};
        case MIN -> new double[] {min()};
        case MAX -> new double[] {max()};
        case MEDIAN -> new double[] {(values[(n - 1) / 2] + values[n / 2]) / 2};
        case COUNT -> new double[] {n};
      };
    }

    boolean has(Statistic statistic, double printed) {
      double lastDigit = Math.pow(10, -Math.max(0, decimal(printed).scale()));
      double tolerance =
          Math.min(lastDigit / 2, COARSEST_ROUNDING * Math.abs(printed))
              + ROUND_OFF * (Math.abs(printed) + Math.max(-min(), max()));
      return values.length >= MIN_COUNT
          && Arrays.stream(candidates(statistic)).anyMatch(v -> Math.abs(v - printed) <= tolerance);
    }

    boolean isForeign(double value) {
      BigDecimal printed = decimal(value);
      return value < min() || value > max()
          ? printed.precision() >= TELLING_DIGITS - 1 && values.length > MIN_COUNT
          : printed.precision() >= TELLING_DIGITS
              && Arrays.stream(values).allMatch(v -> decimal(v).scale() + 1 < printed.scale());
    }
  }

  private final SummaryRows.Data data;
  private final List<TableRow> above = new ArrayList<>();
  private final Map<Integer, List<Double>> numbers = new HashMap<>();
  private final Map<Integer, Integer> rowsParsed = new HashMap<>();
  private long cellCount;
  private int width;

  ComputedRows(SummaryRows.Data data) {
    this.data = data;
  }

  /** Takes the next row of data. */
  void add(TableRow row) {
    cellCount += row.cells().size();
    width = Math.max(width, row.width());
    if (cellCount <= MAX_CELLS) {
      above.add(row);
    } else {
      above.clear();
    }
  }

  /** The rows of data so far; none if there are too many to check. */
  List<TableRow> above() {
    return above;
  }

  /** The statistic of the rows above that this row holds, if any. */
  Optional<Match> match(TableRow row) {
    Set<Statistic> possible = EnumSet.allOf(Statistic.class);
    int digits = 0;
    boolean foreign = false;
    boolean any = false;
    for (int c = 0; c < Math.min(width, row.width()) && !possible.isEmpty(); c++) {
      double value = data.parse(c, row.cell(c));
      if (Double.isFinite(value)) {
        Column column = column(c);
        if (column.values().length < MIN_COUNT) {
          return Optional.empty();
        }
        possible.removeIf(statistic -> !column.has(statistic, value));
        any = true;
        if (!possible.isEmpty() && column.min() < column.max() && value != 0) {
          digits += decimal(value).precision();
          foreign |= column.isForeign(value);
        }
      }
    }
    return any && !possible.isEmpty()
        ? Optional.of(new Match(possible.iterator().next(), digits, foreign))
        : Optional.empty();
  }

  /**
   * Whether these rows cannot have matched by chance. The centre of a design equals the mean of the
   * other runs, so a lone mean needs more than that.
   *
   * @param marked whether the first row also looks different from the data
   */
  boolean areConvincing(List<Match> matches, boolean marked) {
    // A bare list of numbers is a solver's vector, which may well end in the sum of its parts.
    boolean headed = !above.isEmpty() && above.get(0).line() > 1;
    List<Match> evidence =
        matches.stream()
            .filter(match -> match.statistic().isEvidence() && match.digits() > 0)
            .toList();
    return marked && !evidence.isEmpty()
        || headed && evidence.stream().anyMatch(Match::foreign)
        || evidence.stream().map(Match::statistic).distinct().count() > 1
            && evidence.stream().mapToInt(Match::digits).sum() > TELLING_DIGITS;
  }

  private Column column(int index) {
    List<Double> found = numbers.computeIfAbsent(index, key -> new ArrayList<>());
    IntStream.range(rowsParsed.getOrDefault(index, 0), above.size())
        .mapToDouble(row -> data.parse(index, above.get(row).cell(index)))
        .filter(Double::isFinite)
        .forEach(found::add);
    rowsParsed.put(index, above.size());
    found.sort(Comparator.naturalOrder());
    return Column.of(
        above.isEmpty() ? new double[0] : found.stream().mapToDouble(v -> v).toArray());
  }

  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros();
  }
}
