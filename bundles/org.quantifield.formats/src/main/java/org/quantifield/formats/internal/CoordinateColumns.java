package org.quantifield.formats.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/**
 * The columns of a result table that say where its rows lie.
 *
 * @param axes for each column, the axis of the mesh that it gives: 0, 1 or 2
 */
record CoordinateColumns(List<Table.Column> columns, List<Integer> axes) {
  static final CoordinateColumns NONE = new CoordinateColumns(List.of(), List.of());

  /** Points zigzag if a coordinate crosses its range more than once in so many rows. */
  private static final int ROWS_PER_CROSSING = 8;

  /** A text that starts like a number, and is no date or time of day. */
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile("(?!\\d+(:|[-/.]\\d+[-/.])\\d)\\(?[-+.]?\\d.*");

  /** The coordinates among the columns of numbers. At least one column is left as a result. */
  static CoordinateColumns find(List<Table.Column> numeric) {
    Map<Character, Table.Column> named = new HashMap<>();
    for (char letter : "xyzrtp".toCharArray()) {
      Pattern spelling = spelling(letter);
      numeric.stream()
          .filter(column -> spelling.matcher(column.bareName()).matches())
          .findFirst()
          .ifPresent(column -> named.put(letter, column));
    }
    boolean history = numeric.stream().anyMatch(CoordinateColumns::isTime);
    for (String frame :
        List.of("xyz", "xy", "xz", "xr", "x", "yz", "rtz", "rz", "rtp", "rt", "tz")) {
      List<Table.Column> columns =
          frame
              .chars()
              .mapToObj(letter -> (char) letter)
              .filter(named::containsKey)
              .map(named::get)
              .toList();
      if (columns.size() < frame.length() || columns.size() >= numeric.size()) {
        continue;
      }
      // Beside x alone, z may be a result along a line; beside a time, y and z may be a path.
      boolean results =
          switch (frame) {
            case "xyz", "xy", "x" -> false;
            case "xz", "xr", "rt", "tz" -> history || isCurve(columns);
            case "rtp" -> history || !needsThird(columns);
            default -> history;
          };
      if (!results) {
        boolean curvilinear = !frame.matches("[xyz]+");
        return new CoordinateColumns(
            columns,
            IntStream.range(0, frame.length())
                .mapToObj(i -> curvilinear ? i : frame.charAt(i) - 'x')
                .toList());
      }
    }
    return NONE;
  }

  /** Refuses a coordinate whose cells have units, which would else be dropped as text. */
  static void requireNumbers(List<Table.Column> all) {
    for (char letter : "xyzr".toCharArray()) {
      Pattern spelling = spelling(letter);
      all.stream()
          .filter(
              column ->
                  spelling.matcher(column.bareName()).matches()
                      && column.text(0).matches("[-+.]?\\d.*")
                      && !column.isNumeric())
          .forEach(Table.Column::numbers);
    }
    requireReadableResult(all);
  }

  /** If the result is dropped as text, the last coordinate would take its place. */
  private static void requireReadableResult(List<Table.Column> all) {
    List<Table.Column> numeric = all.stream().filter(Table.Column::isNumeric).toList();
    Pattern anyAxis =
        Pattern.compile(
            "xyzrt"
                .chars()
                .mapToObj(letter -> spelling((char) letter).pattern())
                .collect(Collectors.joining("|")));
    if (numeric.size() > 1
        && numeric.get(0).size() > 1
        && numeric.stream().allMatch(column -> anyAxis.matcher(column.bareName()).matches())) {
      all.stream()
          .skip(all.indexOf(numeric.get(numeric.size() - 1)) + 1L)
          .filter(
              column ->
                  MEANT_AS_NUMBER.matcher(column.text(0)).matches()
                      || column.isMissing(0) && !column.text(0).isEmpty())
          .forEach(Table.Column::numbers);
    }
  }

  /** Beside r and theta, phi is an angle if points would coincide without it; else a potential. */
  private static boolean needsThird(List<Table.Column> triple) {
    double[] r = values(triple.get(0));
    double[] theta = values(triple.get(1));
    return triple.get(1) != triple.get(2)
        && IntStream.range(0, r.length)
                .mapToObj(row -> List.of(r[row], theta[row]))
                .distinct()
                .count()
            < r.length;
  }

  /** Whether a column is a time that runs down the rows. */
  private static boolean isTime(Table.Column column) {
    if (!column.bareName().matches("(?i)time")
        && !column.name().matches("t( ?[\\[(](m?s|min|h)[\\])])?")) {
      return false;
    }
    double[] times = values(column);
    return IntStream.range(1, times.length).allMatch(row -> times[row] > times[row - 1]);
  }

  private static Pattern spelling(char letter) {
    String name =
        switch (letter) {
          case 'r' -> "(r|radius)";
          case 't' -> "(theta|phi)";
          case 'p' -> "phi";
          default -> String.valueOf(letter);
        };
    String unit = "((_| ?/ ?| in )([kcmun\u00b5]?m|deg|rad))?";
    String word = "(coord(inate)?s?|location|pos(ition)?)";
    int number = letter - 'x';
    String numbered =
        number < 0 ? "" : "|points[:_]" + number + "|(coord?\\.)?coord?" + (number + 1);
    return Pattern.compile(
        "(?i)([%%#] ?)?%1$s([-_ ]?%2$s)?%4$s|(%2$s|points)[-_ .:]?%1$s%3$s"
            .formatted(name, word, numbered, unit));
  }

  /** Whether the first coordinate only rises or only falls, and the second follows it smoothly. */
  private static boolean isCurve(List<Table.Column> pair) {
    double[] along = values(pair.get(0));
    double[] across = values(pair.get(1));
    double direction = Math.signum(along[1] - along[0]);
    double travel = 0;
    for (int row = 1; row < along.length; row++) {
      if (!(direction * (along[row] - along[row - 1]) > 0)) {
        return false;
      }
      travel += Math.abs(across[row] - across[row - 1]);
    }
    DoubleSummaryStatistics range = Arrays.stream(across).summaryStatistics();
    return !(travel
        > (range.getMax() - range.getMin())
            * Math.max(2.0, (double) along.length / ROWS_PER_CROSSING));
  }

  private static double[] values(Table.Column column) {
    return IntStream.range(0, column.size())
        .mapToDouble(row -> column.complexValue(row)[0])
        .toArray();
  }

  /** Whether these cannot be places: they never change, or a single one goes to and fro. */
  boolean areResultsOverTime() {
    if (columns.stream()
        .allMatch(column -> Arrays.stream(values(column)).distinct().count() == 1)) {
      return true;
    }
    double[] x = values(columns.get(0));
    return columns.size() == 1
        && IntStream.range(1, x.length).anyMatch(row -> x[row] > x[row - 1])
        && IntStream.range(1, x.length).anyMatch(row -> x[row] < x[row - 1]);
  }

  /** Some rows as a line if there is one coordinate, and as a cloud of points otherwise. */
  Optional<Mesh> mesh(int[] rows) {
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    int count = rows.length;
    double[] coordinates = new double[3 * count];
    for (int i = 0; i < columns.size(); i++) {
      for (int row = 0; row < count; row++) {
        coordinates[3 * row + axes.get(i)] = columns.get(i).number(rows[row]);
      }
    }
    int[] order =
        IntStream.range(0, columns.size() == 1 ? count : 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> coordinates[3 * row]))
            .mapToInt(row -> row)
            .toArray();
    int lines = Math.max(order.length - 1, 0);
    return Optional.of(
        new Mesh(
            coordinates,
            Collections.nCopies(lines, CellType.LINE).toArray(CellType[]::new),
            IntStream.rangeClosed(0, lines).map(line -> 2 * line).toArray(),
            IntStream.range(0, 2 * lines).map(i -> order[(i + 1) / 2]).toArray(),
            Map.of()));
  }
}
