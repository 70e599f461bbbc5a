package org.quantifield.cae.internal.ensight;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.ListedFiles;
import org.quantifield.mesh.Location;

/** The case file, which names the files of the geometry and the variables, and their times. */
final class CaseFile {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern VARIABLE =
      Pattern.compile("(scalar|vector|tensor symm|tensor asym) per (node|element)");
  private static final Map<String, String> COMPONENTS =
      Map.of(
          "scalar",
          "",
          "vector",
          "x y z",
          "tensor symm",
          "xx yy zz xy xz yz",
          "tensor asym",
          "xx xy xz yx yy yz zx zy zz");

  /** The file of one step, and which of its steps that is. */
  record Slot(Path file, int step) {}

  /** The geometry or a variable. Sets are named by their numbers, and are empty if it has none. */
  record Item(
      String name,
      Location location,
      List<String> labels,
      String timeSet,
      String fileSet,
      String pattern) {}

  /** A value for the whole case: one for each time, or one for all. */
  record Constant(String name, String timeSet, double[] values) {}

  final FileCursor source;
  final List<Item> variables = new ArrayList<>();
  final List<Constant> constants = new ArrayList<>();
  final Item geometry;

  /** The entries of each time set and file set, as in "time set 1". */
  private final Map<String, Map<String, List<String>>> sets = new LinkedHashMap<>();

  private final Map<String, double[]> times = new HashMap<>();

  private record Line(String key, List<String> words) {}

  CaseFile(Path file) throws IOException {
    source = FileCursor.open(file);
    List<Line> lines = lines();
    if (lines.stream()
        .noneMatch(
            line ->
                line.key.equals("type")
                    && String.join(" ", line.words).equalsIgnoreCase("ensight gold"))) {
      throw error(
          "this is no case file of EnSight Gold",
          "Export as EnSight Gold, not as EnSight 6 or a server of servers.");
    }
    Map<String, List<String>> set = new HashMap<>();
    for (Line line : lines) {
      if (line.key.matches("(time|file) set") && !line.words.isEmpty()) {
        set = sets.computeIfAbsent(line.key + " " + line.words.get(0), key -> new HashMap<>());
      }
      set.computeIfAbsent(line.key, key -> new ArrayList<>()).addAll(line.words);
    }
    List<String> model =
        lines.stream()
            .filter(line -> line.key.equals("model"))
            .map(Line::words)
            .findFirst()
            .orElse(List.of());
    geometry =
        item(
            Stream.concat(
                    Stream.of(""),
                    model.stream().takeWhile(word -> !word.equals("change_coords_only")))
                .toList(),
            Location.GLOBAL,
            "",
            true);
    lines.forEach(this::addVariable);
  }

  /** Lines without a colon continue the one before, as long lists of times do. */
  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    while (source.hasWord()) {
      String line = source.line().replaceFirst("(^|\\s)#.*", "").strip();
      int colon = line.indexOf(':');
      if (colon >= 0 || lines.isEmpty() || line.matches("[A-Z_]+")) {
        lines.add(
            new Line(
                line.substring(0, Math.max(colon, 0))
                    .strip()
                    .replaceAll("\\s+", " ")
                    .toLowerCase(Locale.ROOT),
                new ArrayList<>()));
      }
      WORD.matcher(line.substring(colon + 1))
          .results()
          .forEach(
              word ->
                  lines.get(lines.size() - 1).words.add(word.group(word.start(1) >= 0 ? 1 : 0)));
    }
    return lines;
  }

  private void addVariable(Line line) {
    Matcher kind = VARIABLE.matcher(line.key);
    if (kind.matches()) {
      variables.add(
          item(
              line.words,
              kind.group(2).equals("node") ? Location.NODE : Location.CELL,
              Objects.toString(COMPONENTS.get(kind.group(1))),
              false));
    } else if (line.key.equals("constant per case") && line.words.size() > 1) {
      int name = line.words.size() > 2 && line.words.get(0).matches("\\d+") ? 1 : 0;
      constants.add(
          new Constant(
              line.words.get(name),
              name == 1 ? line.words.get(0) : "",
              line.words.stream().skip(name + 1L).mapToDouble(source::number).toArray()));
    }
  }

  /** From "[time set] [file set] name file". */
  private Item item(List<String> given, Location location, String labels, boolean isGeometry) {
    if (given.size() < 2) {
      throw error(
          isGeometry ? "the case names no geometry" : "a variable lacks its name or its file",
          FileCursor.DAMAGED);
    }
    List<String> numbers =
        isGeometry ? given.subList(1, given.size() - 1) : given.subList(0, given.size() - 2);
    String pattern = given.get(given.size() - 1);
    String timeSet =
        !numbers.isEmpty()
            ? numbers.get(0)
            : pattern.contains("*")
                ? sets.keySet().stream()
                    .filter(key -> key.startsWith("time"))
                    .findFirst()
                    .orElse("time set 1")
                    .substring("time set ".length())
                : "";
    return new Item(
        isGeometry ? "" : given.get(given.size() - 2),
        location,
        labels.isEmpty() ? List.of() : List.of(labels.split(" ")),
        timeSet,
        numbers.size() > 1 ? numbers.get(1) : "",
        pattern);
  }

  /** The times of a set; none for what does not change, or names a set that the case lacks. */
  double[] times(String timeSet) {
    return times.computeIfAbsent(
        timeSet,
        key -> {
          double[] values = numbers("time set " + timeSet, "time values");
          double[] announced = numbers("time set " + timeSet, "number of steps");
          if (announced.length > 0 && values.length != announced[0]
              || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw error(
                "time set " + timeSet + " does not list a time for each of its steps",
                FileCursor.DAMAGED);
          }
          return values;
        });
  }

  /** A list of a set, which may stand in a file of its own. */
  private double[] numbers(String set, String key) {
    return words(set, key).stream().mapToDouble(source::number).toArray();
  }

  private List<String> words(String set, String key) {
    Map<String, List<String>> entries = sets.getOrDefault(set, new HashMap<>());
    for (String name :
        entries.containsKey(key)
            ? List.<String>of()
            : entries.getOrDefault(key + " file", List.of())) {
      FileCursor list =
          ListedFiles.open(
              ListedFiles.resolve(source.file(), name, Origin.of(source.file())), false);
      while (list.hasWord()) {
        entries.computeIfAbsent(key, absent -> new ArrayList<>()).add(list.word());
      }
    }
    return entries.getOrDefault(key, List.of());
  }

  /** Where a step of an item lies. Stars in its file's name stand for a number. */
  Slot slot(Item item, int step) {
    String timeSet = "time set " + item.timeSet;
    List<String> listed = words(timeSet, "filename numbers");
    double number =
        step < listed.size()
            ? source.number(listed.get(step))
            : first(timeSet, "filename start number", 0)
                + step * first(timeSet, "filename increment", 1);
    int within = 0;
    if (!item.fileSet.isEmpty()) {
      double[] counts = numbers("file set " + item.fileSet, "number of steps");
      double[] indices = numbers("file set " + item.fileSet, "filename index");
      int file = 0;
      for (within = step; file < counts.length - 1 && within >= counts[file]; file++) {
        within -= (int) counts[file];
      }
      number = file < indices.length ? indices[file] : number;
    }
    String digits = String.valueOf((long) number);
    String name =
        Pattern.compile("\\*+")
            .matcher(item.pattern)
            .replaceAll(
                stars ->
                    "0".repeat(Math.max(0, stars.group().length() - digits.length())) + digits);
    return new Slot(ListedFiles.resolve(source.file(), name, Origin.of(source.file())), within);
  }

  private double first(String set, String key, double fallback) {
    return Arrays.stream(numbers(set, key)).findFirst().orElse(fallback);
  }

  private InputException error(String problem, String remedy) {
    return new InputException(Origin.of(source.file()), problem, remedy);
  }
}
