package org.quantifield.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The tables that OpenFOAM writes under {@code postProcessing}. Vectors stand in parentheses, and
 * the header of probes takes several lines. They become plain tables with one column for each
 * component.
 */
public final class FoamTable {
  private static final Pattern TIME = Pattern.compile("#\\s*Time(\\s.*)?");
  private static final Pattern PROBE = Pattern.compile("#\\s*Probe 0 \\(");

  /** What OpenFOAM writes for a probe outside the mesh. */
  private static final Pattern NOT_FOUND =
      Pattern.compile("-1(\\.0*)?e\\+300|-1\\.79769\\d*e\\+307");

  private static final Map<Integer, String> COMPONENTS =
      Map.of(2, "x y", 3, "x y z", 6, "xx xy xz yy yz zz", 9, "xx xy xz yx yy yz zx zy zz");

  private FoamTable() {}

  /** The same table with the same line numbers and no parentheses; any other text as it is. */
  public static String plain(String text) {
    List<String> head = text.lines().takeWhile(line -> line.startsWith("#")).toList();
    String row = text.lines().skip(head.size()).findFirst().orElse("");
    if (head.isEmpty() || !TIME.matcher(head.get(head.size() - 1)).matches() || row.contains(",")) {
      return text;
    }
    List<String> names = items(head.get(head.size() - 1).substring(1));
    List<String> cells = items(row);
    if (cells.stream().noneMatch(cell -> cell.startsWith("("))
        && (names.size() == cells.size() || !PROBE.matcher(text).lookingAt())) {
      return text;
    }
    if (PROBE.matcher(text).lookingAt()) {
      names =
          IntStream.range(0, cells.size())
              .mapToObj(i -> i == 0 ? "Time" : "probe" + (i - 1))
              .toList();
    }
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < cells.size() && names.size() == cells.size(); i++) {
      columns.addAll(columns(names.get(i), cells.get(i)));
    }
    if (columns.isEmpty()) {
      names.forEach(name -> columns.addAll(name.startsWith("(") ? words(name) : List.of(name)));
    }
    StringBuilder plain =
        new StringBuilder("\n".repeat(head.size() - 1))
            .append(String.join("\t", columns))
            .append('\n');
    text.lines()
        .skip(head.size())
        .forEach(
            line ->
                plain
                    .append(
                        line.startsWith("#")
                            ? ""
                            : NOT_FOUND.matcher(String.join("\t", words(line))).replaceAll("nan"))
                    .append('\n'));
    return plain.toString();
  }

  /** The columns of probes answer to their numbers too, as those of a table without a header do. */
  public static String byNumber(String sought, List<String> names) {
    boolean isProbes = names.size() > 1 && names.get(1).startsWith("probe0");
    return isProbes && sought.matches("[1-9]\\d{0,8}") && Integer.parseInt(sought) <= names.size()
        ? names.get(Integer.parseInt(sought) - 1)
        : sought;
  }

  /**
   * The names of a cell's numbers. The Foundation's releases write forces(pressure viscous) over
   * ((x y z) (x y z)).
   */
  private static List<String> columns(String name, String cell) {
    int count = words(cell).size();
    if (name.startsWith("(") && words(name).size() == count) {
      return words(name);
    }
    List<String> parts = words(name);
    if (cell.startsWith("((") && parts.size() > 1 && count == 3 * (parts.size() - 1)) {
      return parts.stream()
          .skip(1)
          .flatMap(part -> components(parts.get(0) + "_" + part, 3).stream())
          .toList();
    }
    return count == 1 ? List.of(name) : components(name, count);
  }

  private static List<String> components(String name, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                name
                    + "_"
                    + (COMPONENTS.containsKey(count)
                        ? COMPONENTS.get(count).split(" ")[i]
                        : String.valueOf(i)))
        .toList();
  }

  private static List<String> words(String text) {
    return Collections.list(new StringTokenizer(text, " \t()")).stream()
        .map(String::valueOf)
        .toList();
  }

  /** Splits at the white space outside parentheses. */
  private static List<String> items(String line) {
    List<String> items = new ArrayList<>();
    for (int at = 0, start = 0, depth = 0; at <= line.length(); at++) {
      char c = at < line.length() ? line.charAt(at) : ' ';
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (Character.isWhitespace(c) && (depth <= 0 || at == line.length())) {
        if (at > start) {
          items.add(line.substring(start, at));
        }
        start = at + 1;
      }
    }
    return items;
  }
}
