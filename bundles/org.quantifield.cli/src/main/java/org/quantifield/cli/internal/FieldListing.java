package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.Extremes;

/** The fields of a file and their steps, as {@code inspect} shows them. */
final class FieldListing {
  /** Scripts rely on these formats' entry for each step, named T, T (2) and so on. */
  private static final Set<String> ENTRY_FOR_EACH_STEP = Set.of("frd", "gmsh");

  /** These formats give values on boundary patches, beside those in the cells. */
  private static final Set<String> WITH_PATCHES =
      Set.of("openfoam", "ensight", "vtm", "series", "pvd");

  /** What is shown of one step of one field. */
  private record Entry(
      String location, int components, int size, Extremes extremes, Optional<Step> step) {}

  private final boolean numbersSteps;
  private final boolean countsFacets;
  private final Map<String, List<Entry>> byName = new LinkedHashMap<>();
  private final Map<String, String> namesOfTimed = new HashMap<>();
  private final SortedSet<Double> times = new TreeSet<>();
  private Optional<Mesh> mesh = Optional.empty();

  private FieldListing(Extension<ResultFormat> format) {
    numbersSteps = ENTRY_FOR_EACH_STEP.contains(format.id());
    countsFacets = !WITH_PATCHES.contains(format.id());
  }

  /** Reads a file. A series is read a step at a time, so it need not fit the heap. */
  static FieldListing read(Path file, Extension<ResultFormat> format) {
    FieldListing listing = new FieldListing(format);
    List<Frame> frames = ResultFiles.frames(file, format);
    if (frames.isEmpty()) {
      listing.add(ResultFiles.readContent(file, format));
    }
    frames.forEach(frame -> listing.add(ResultFiles.join(List.of(frame), file, format)));
    return listing;
  }

  private void add(FileContent content) {
    mesh = content.dataset().mesh().or(() -> mesh);
    for (Field field : content.dataset().fields()) {
      Optional<Step> step = content.step(field);
      step.filter(Step::hasTime).ifPresent(state -> times.add(state.value()));
      content.times(field).ifPresent(rows -> Arrays.stream(rows).forEach(times::add));
      String location = Names.word(field.location());
      String name =
          step.isEmpty() || numbersSteps
              ? unused(field.name())
              : namesOfTimed.computeIfAbsent(
                  location + " " + field.name(), key -> unused(field.name()));
      byName
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(
              new Entry(
                  location, field.components(), field.size(), Extremes.of(inside(field)), step));
    }
  }

  /**
   * The range of a cell field is that of the cells, without the values that a solver gives its
   * boundary patches.
   */
  private double[] inside(Field field) {
    if (countsFacets || field.location() != Location.CELL) {
      return field.values();
    }
    Mesh whole = mesh.orElseThrow();
    double[] values =
        IntStream.range(0, field.values().length)
            .filter(i -> whole.type(i / field.components()).dimension() != whole.dimension() - 1)
            .mapToDouble(i -> field.values()[i])
            .toArray();
    return Arrays.stream(values).allMatch(Double::isNaN) ? field.values() : values;
  }

  private String unused(String plain) {
    String name = plain;
    for (int copy = 2; byName.containsKey(name); copy++) {
      name = plain + " (" + copy + ")";
    }
    return name;
  }

  /** That of the last step. */
  Optional<Mesh> mesh() {
    return mesh;
  }

  /** All times of all fields. */
  Timeline times() {
    return new Timeline(times.stream().mapToDouble(time -> time).toArray());
  }

  /**
   * An object for each name. That of a field with several steps describes the last, and lists all.
   */
  Json json() {
    return Json.of(
        byName,
        entries -> {
          Entry last = entries.get(entries.size() - 1);
          Json json =
              new Json()
                  .put("location", last.location)
                  .put("components", last.components)
                  .put("size", last.size)
                  .putAll(json(last));
          return entries.size() == 1
              ? json
              : json.put("steps", entries.stream().map(FieldListing::json).toList());
        });
  }

  private static Json json(Entry entry) {
    Json json = entry.extremes.json();
    entry.step.ifPresent(
        step -> {
          json.put("kind", Names.word(step.kind())).put(measure(step), step.value());
          if (step.loadStep() > 0) {
            json.put("loadStep", step.loadStep());
          }
        });
    return json;
  }

  private static String measure(Step step) {
    return switch (step.kind()) {
      case STATIC -> "time";
      case MODE -> "frequency";
      case BUCKLING -> "factor";
    };
  }

  /** A table with a row for each step, after an empty line; nothing if there are no fields. */
  String text() {
    boolean stepped = byName.values().stream().anyMatch(entries -> entries.get(0).step.isPresent());
    TextTable table =
        new TextTable().row(cells(stepped, "Field", "Location", "Components", "Values", "Step"));
    byName.forEach(
        (name, entries) ->
            entries.forEach(
                entry ->
                    table.row(
                        cells(
                            stepped,
                            name,
                            entry.location,
                            String.valueOf(entry.components),
                            ResultText.span(entry.extremes),
                            entry.step.map(FieldListing::text).orElse("")))));
    return byName.isEmpty() ? "" : "\n" + table;
  }

  private static String[] cells(boolean stepped, String... all) {
    return stepped ? all : Stream.of(all).limit(all.length - 1L).toArray(String[]::new);
  }

  private static String text(Step step) {
    return (step.hasTime() ? "" : Names.word(step.kind()) + ", ")
        + measure(step)
        + " "
        + Timeline.text(step.value())
        + (step.loadStep() > 0 ? ", load step " + step.loadStep() : "");
  }
}
