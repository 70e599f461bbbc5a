package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.table.ColumnNames;
import org.quantifield.formats.internal.table.FoamTable;
import org.quantifield.formats.internal.time.ContentBuilder;
import org.quantifield.formats.internal.time.StepChoice;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Transfer;

/**
 * The keys of a study's output that pick one field with one component from a result file. Faults
 * are input errors that name the key's line and the file. Immutable.
 */
public final class FieldSelection {
  /** The keys that {@link #parse} reads, all optional. */
  public static final List<String> KEYS =
      List.of("field", "component", "step", "time", "loadStep", "location", "format");

  private final Setting keys;
  private final Component component;
  private final StepChoice choice;
  private final Location location;
  private final Optional<Extension<ResultFormat>> format;

  private FieldSelection(Setting keys) {
    this.keys = keys;
    keys.get("field").asText("");
    component = Component.parse(keys.get("component"));
    choice = new StepChoice(keys);
    location = keys.get("location").asChoice(Location.NODE);
    format =
        keys.get("format").isPresent()
            ? Optional.of(ResultFiles.POINT.choose(keys.get("format"), ""))
            : Optional.empty();
  }

  /** Parses an output's map, and refuses any key but {@link #KEYS} and the other keys given. */
  public static FieldSelection parse(Setting output, String... otherKeys) {
    return new FieldSelection(
        output.allow(Stream.concat(Stream.of(otherKeys), KEYS.stream()).toArray(String[]::new)));
  }

  /** The format that the file is read in. */
  public Extension<ResultFormat> format(Path file) {
    return format.orElseGet(() -> ResultFiles.formatOf(file));
  }

  /** Reads the file; see {@link #select}. */
  public Dataset read(Path file, String name) {
    return select(content(ResultSource.of(file), name, new HashMap<>()), file, name);
  }

  /**
   * The chosen field of a file's content under the output's name, with the mesh if the field lives
   * on it. Without the key {@code field}, it is the one of the output's name, or the only one. The
   * dataset's first field holds the values, and any others are its {@link Annex}es.
   *
   * @throws MissingTimeException if the run did not get as far as the keys ask
   */
  public Dataset select(FileContent whole, Path file, String name) {
    FileContent content = withJoinedComponents(whole, name);
    List<Field> steps = steps(content, file, name);
    Optional<Mesh> mesh = content.dataset().mesh();
    List<Field> chosen =
        choice(content, steps, file)
            .take(
                new StepChoice.Steps(
                    file,
                    content,
                    steps,
                    field -> {
                      double[] values = component.of(field, content.labels(field), file);
                      return field.location() == Location.CELL
                          ? withFacets(values, mesh.orElseThrow())
                          : values;
                    }),
                name);
    return new Dataset(
        chosen.get(0).location() == Location.GLOBAL ? Optional.empty() : mesh, chosen);
  }

  /**
   * What {@link #select} needs of a source. Of a series, that is one field at some of its steps.
   *
   * @param parsed what other outputs of the same run have read
   */
  public FileContent content(ResultSource source, String name, Map<String, FileContent> parsed) {
    Path file = source.path();
    Extension<ResultFormat> used = format(source.files().get(0));
    List<Frame> frames = source.isSeries() ? source.frames(used) : ResultFiles.frames(file, used);
    if (frames.isEmpty()) {
      return parsed.computeIfAbsent(
          used.id() + " " + file, key -> ResultFiles.readContent(file, used));
    }
    return parsed.computeIfAbsent(
        used.id() + " " + file + " for " + name,
        key -> {
          List<Frame> needed = choice.needed(frames);
          Set<Frame> lacking = new HashSet<>();
          FileContent content = ResultFiles.join(narrowed(needed, file, name, lacking), file, used);
          boolean hasRows =
              content.dataset().fields().stream()
                  .anyMatch(field -> content.times(field).isPresent());
          if (needed.size() == frames.size()
              ? lacking.size() < frames.size()
              : lacking.isEmpty() && !hasRows) {
            return content;
          }
          // Fields may exist at some steps only. If none has this one, the last shows what there
          // is.
          FileContent all =
              needed.size() == frames.size()
                  ? content
                  : ResultFiles.join(narrowed(frames, file, name, lacking), file, used);
          return lacking.size() < frames.size()
              ? all
              : ResultFiles.join(frames.subList(frames.size() - 1, frames.size()), file, used);
        });
  }

  /** Each run of a steady case ends when it has converged, so its own end is what is meant. */
  private StepChoice choice(FileContent content, List<Field> steps, Path file) {
    if (StepChoice.KEYS.stream().anyMatch(key -> keys.get(key).isPresent())
        || !FoamCases.isSteady(file)) {
      return choice;
    }
    if (content.step(steps.get(steps.size() - 1)).equals(Optional.of(Step.at(0)))) {
      throw new MissingTimeException(
          "it ended early: the case "
              + file
              + " holds only its initial time. If that is meant, write 'time: 0'");
    }
    return new StepChoice(keys.override("time=last"));
  }

  /** Frames that hold only the chosen field, and enter themselves in a set if they lack it. */
  private List<Frame> narrowed(List<Frame> frames, Path file, String name, Set<Frame> lacking) {
    return frames.stream()
        .map(
            frame ->
                new Frame(
                    frame.step(),
                    () -> {
                      FileContent content = withJoinedComponents(frame.read(), name);
                      ContentBuilder kept = new ContentBuilder();
                      try {
                        steps(content, file, name)
                            .forEach(
                                field -> kept.add(field, content.labels(field), content, field));
                      } catch (InputException e) {
                        lacking.add(frame);
                        return kept.build(Optional.empty());
                      }
                      return kept.build(content.dataset().mesh());
                    }))
        .toList();
  }

  /** Where no field has the name sought, its components may be separate fields. */
  private FileContent withJoinedComponents(FileContent content, String name) {
    String sought = keys.get("field").asText(name);
    List<String> names = names(content.dataset().fields().stream());
    return keys.get("component").isPresent() && ColumnNames.matching(sought, names).isEmpty()
        ? SplitFields.join(content, sought).orElse(content)
        : content;
  }

  /** One part of a complex number: the magnitude, or what the setting {@code component} names. */
  public static double part(double[] complex, Setting component, Table.Column column, Path file) {
    Field field = new Field(column.name(), Location.GLOBAL, 2, complex);
    return Component.parse(component).of(field, TableFormat.COMPLEX_LABELS, file)[0];
  }

  /** Whether the output is the magnitude of complex numbers because no component was named. */
  public boolean takesMagnitudeUnasked(FileContent content, Path file, String name) {
    Field field = steps(content, file, name).get(0);
    return !keys.get("component").isPresent()
        && ComponentLayout.of(field.components(), content.labels(field)).kind()
            == ComponentLayout.Kind.COMPLEX;
  }

  /** Every step of the chosen field, with all its components. */
  public List<Field> steps(FileContent whole, Path file, String name) {
    Dataset content = withJoinedComponents(whole, name).dataset();
    Setting wanted = keys.get("field");
    List<String> names = names(content.fields().stream());
    List<String> placed =
        names(content.fields().stream().filter(f -> f.location() != Location.GLOBAL));
    List<String> likely = placed.isEmpty() ? names : placed;
    String sought = FoamTable.byNumber(wanted.asText(name), names);
    List<String> matching = ColumnNames.matching(sought, names);
    if (matching.size() > 1 && Names.find(sought, names).isEmpty()) {
      throw wanted.error(
          "%d fields of %s fit %s".formatted(matching.size(), file, Names.quote(sought)),
          "Set field to one of: " + Names.list(matching.stream().map(Names::quote).toList()) + ".");
    }
    String found =
        Names.find(sought, names)
            .or(() -> only(matching))
            .or(() -> wanted.isPresent() ? Optional.empty() : only(likely))
            .orElseThrow(
                () ->
                    names.isEmpty()
                        ? wanted.error(
                            file + " holds no fields", "Have the solver write its results.")
                        : wanted.error(
                            file + " has no field " + Names.quote(sought),
                            Names.suggest(sought, names)));
    List<Field> all = content.fields().stream().filter(f -> f.name().equals(found)).toList();
    boolean exists = all.stream().anyMatch(field -> field.location() == location);
    if (!exists && keys.get("location").isPresent()) {
      throw keys.get("location")
          .error(
              "%s has no %s field %s".formatted(file, Names.word(location), Names.quote(found)),
              "It is a " + Names.word(all.get(0).location()) + " field.");
    }
    Location place = exists ? location : all.get(0).location();
    return all.stream().filter(field -> field.location() == place).toList();
  }

  private static List<String> names(Stream<Field> fields) {
    return fields.map(Field::name).distinct().toList();
  }

  private static Optional<String> only(List<String> names) {
    return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }

  /** Solvers leave out a mesh's boundary facets; each takes the value of a cell that it touches. */
  private static double[] withFacets(double[] given, Mesh mesh) {
    double[] values = given.clone();
    int[] facets =
        IntStream.range(0, values.length)
            .filter(
                cell ->
                    Double.isNaN(values[cell]) && mesh.type(cell).dimension() < mesh.dimension())
            .toArray();
    if (facets.length > 0) {
      Locator locator = new Locator(mesh);
      for (int facet : facets) {
        values[facet] = values[locator.cellBeside(facet)];
      }
    }
    return values;
  }

  /**
   * The outputs of one run as one dataset, on the mesh of the first that has any. The others'
   * meshes may be numbered differently, but must hold its nodes and cells.
   */
  public static Dataset combine(List<Dataset> outputs) {
    Optional<Mesh> mesh = outputs.stream().flatMap(output -> output.mesh().stream()).findFirst();
    List<Field> fields = new ArrayList<>();
    for (Dataset output : outputs) {
      Optional<Transfer> transfer =
          output.mesh().map(outputMesh -> Transfer.between(outputMesh, mesh.orElseThrow()));
      for (Field field : output.fields()) {
        if (transfer.isPresent() && transfer.get().kind() == Transfer.Kind.INTERPOLATED) {
          throw new InputException(
              new Origin("output " + Names.quote(field.name()), 0),
              "its mesh differs from that of the outputs before it",
              "Write all outputs on one mesh, or give this one a study of its own.");
        }
        fields.add(
            transfer
                .map(move -> move.apply(field, Annex.timeCount(output, field.name())))
                .orElse(field));
      }
    }
    return new Dataset(mesh, fields);
  }
}
