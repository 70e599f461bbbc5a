package org.quantifield.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.Step;

/** The columns of a result table that say when each row was written. */
final class StepColumns {
  private static final String TIME = "t|(?i)((total|step|flow|physical|solution)[-_ ]?)?time";
  private static final String FRAME = "(?i)frame|increment|time[-_ ]?step";
  private static final String LOAD_STEP = "(?i)(load[-_ ]?)?step([-_ ]?name)?";

  /** The value in a frame's text, as Abaqus writes "Increment 2: Step Time = 1.000". */
  private static final Pattern VALUE =
      Pattern.compile("(?i)(time|arc length|freq|eigenvalue) *= *([-+.\\dE]+)");

  private final Optional<Table.Column> time;
  private final Optional<Table.Column> frame;
  private final Optional<Table.Column> loadStep;
  private final int rows;

  StepColumns(Table table) {
    rows = table.rowCount();
    time = find(table, TIME, column -> isFinite(column));
    frame =
        find(
            table,
            FRAME,
            column ->
                isFinite(column)
                    || IntStream.range(0, rows)
                        .allMatch(row -> valueIn(column.text(row)).isPresent()));
    loadStep =
        find(
            table,
            LOAD_STEP,
            column ->
                !column.isNumeric()
                    || isFinite(column)
                        && Arrays.stream(column.numbers()).allMatch(n -> n >= 0 && n == (int) n));
  }

  private static Optional<Table.Column> find(
      Table table, String name, Predicate<Table.Column> fits) {
    // Beside a column named time, t is something else.
    return table.columns().stream()
        .filter(column -> column.bareName().matches(name))
        .filter(fits)
        .min(Comparator.comparing(column -> column.bareName().equals("t")));
  }

  private static boolean isFinite(Table.Column column) {
    return column.isNumeric()
        && IntStream.range(0, column.size()).allMatch(row -> isNumber(column, row));
  }

  private static boolean isNumber(Table.Column column, int row) {
    try {
      return Double.isFinite(column.value(row));
    } catch (InputException e) {
      return false;
    }
  }

  private static OptionalDouble valueIn(String frame) {
    Matcher found = VALUE.matcher(frame);
    return found.find() ? Numbers.parse(found.group(2)) : OptionalDouble.empty();
  }

  /** The first row that has no time in a column named for it, if the other rows have one. */
  static OptionalInt rowWithoutTime(Table table) {
    return table.columns().stream()
        .filter(
            column ->
                column.isNumeric()
                    && column.bareName().matches(TIME)
                    && !column.bareName().equals("t"))
        .flatMapToInt(
            column -> IntStream.range(0, column.size()).filter(row -> !isNumber(column, row)))
        .findFirst();
  }

  /** Whether the times come from this column. */
  boolean givesTime(Table.Column column) {
    return time.or(() -> frame).equals(Optional.of(column));
  }

  /** Whether a column is named for time beyond doubt, which t and step are not. */
  boolean isCertain() {
    return frame.isPresent() || time.filter(column -> !column.bareName().equals("t")).isPresent();
  }

  /** Whether a column counts time, and not only load steps. */
  boolean hasTime() {
    return time.isPresent() || frame.isPresent();
  }

  /** The step of each row; none if no column gives them. */
  List<Step> steps() {
    if (!hasTime() && loadStep.isEmpty()) {
      return List.of();
    }
    Map<String, Integer> named = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int number = 0;
      if (loadStep.isPresent()) {
        Table.Column column = loadStep.get();
        number =
            column.isNumeric()
                ? (int) column.number(row)
                : named.computeIfAbsent(column.text(row), name -> number(name, named));
      }
      steps.add(step(row, number));
    }
    return countsWithinSteps(steps) ? inTotalTime(steps) : steps;
  }

  /** Step-2 is load step 2 even where the table lacks the first. Other names count in order. */
  private static int number(String name, Map<String, Integer> earlier) {
    int next = earlier.values().stream().mapToInt(number -> number).max().orElse(0) + 1;
    return name.matches("(?i)step[-_ ]?\\d{1,6}")
        ? Math.max(next, Integer.parseInt(name.replaceAll("\\D", "")))
        : next;
  }

  private Step step(int row, int number) {
    if (frame.isPresent() && !frame.get().isNumeric()) {
      String text = frame.get().text(row).toLowerCase(Locale.ROOT);
      Step.Kind kind =
          !text.strip().startsWith("mode")
              ? Step.Kind.STATIC
              : text.contains("freq") ? Step.Kind.MODE : Step.Kind.BUCKLING;
      return new Step(
          kind,
          time.isPresent() && kind == Step.Kind.STATIC
              ? time.get().number(row)
              : valueIn(text).orElseThrow(),
          number);
    }
    return new Step(
        Step.Kind.STATIC,
        time.or(() -> frame).map(column -> column.number(row)).orElse((double) number),
        number);
  }

  /** Whether the time starts again with each load step. */
  private boolean countsWithinSteps(List<Step> steps) {
    if (time.isEmpty()
        ? frame.filter(column -> !column.isNumeric()).isPresent()
        : time.get().bareName().matches("(?i)step.*")) {
      return true;
    }
    double end = Double.NEGATIVE_INFINITY;
    for (DoubleSummaryStatistics span : spans(steps).values()) {
      if (span.getMin() < end) {
        return true;
      }
      end = span.getMax();
    }
    return false;
  }

  private static Map<Integer, DoubleSummaryStatistics> spans(List<Step> steps) {
    return steps.stream()
        .filter(Step::hasTime)
        .collect(
            Collectors.groupingBy(
                Step::loadStep, TreeMap::new, Collectors.summarizingDouble(Step::value)));
  }

  private static List<Step> inTotalTime(List<Step> steps) {
    Map<Integer, Double> starts = new HashMap<>();
    double start = 0;
    for (Map.Entry<Integer, DoubleSummaryStatistics> span : spans(steps).entrySet()) {
      starts.put(span.getKey(), start);
      start += span.getValue().getMax();
    }
    return steps.stream()
        .map(
            step ->
                step.hasTime()
                    ? new Step(
                        step.kind(),
                        starts.getOrDefault(step.loadStep(), 0.0) + step.value(),
                        step.loadStep())
                    : step)
        .toList();
  }
}
