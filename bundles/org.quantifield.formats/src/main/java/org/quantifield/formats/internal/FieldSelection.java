package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.table.ColumnNames;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Transfer;

/**
 * The keys of a study's output that pick one field with one component from a result file. Faults
 * are input errors that name the key's line and the file. Immutable.
 */
public final class FieldSelection {
  /** The keys that {@link #parse} reads, all optional. */
  public static final List<String> KEYS =
      List.of("field", "component", "step", "location", "format");

  private static final int LAST = -1;

  private final Setting keys;
  private final Component component;
  private final int step;
  private final Location location;
  private final Optional<Extension<ResultFormat>> format;

  private FieldSelection(Setting keys) {
    this.keys = keys;
    keys.get("field").asText("");
    component = Component.parse(keys.get("component"));
    Setting chosen = keys.get("step");
    if (chosen.isNumber()) {
      step = chosen.asInt(1, 1_000_000);
    } else {
      step =
          chosen.isPresent() && chosen.asChoice(List.of("first", "last")).equals("first")
              ? 1
              : LAST;
    }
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
    return select(ResultFiles.readContent(file, format(file)), file, name);
  }

  /**
   * The chosen field of a file's content under the output's name, with the mesh if the field lives
   * on it. Without the key {@code field}, it is the one of the output's name, or the only one.
   */
  public Dataset select(FileContent whole, Path file, String name) {
    FileContent content = withJoinedComponents(whole, name);
    List<Field> steps = steps(content, file, name);
    if (step > steps.size()) {
      throw keys.get("step")
          .error(
              "%s has %d step(s) of %s"
                  .formatted(file, steps.size(), Names.quote(steps.get(0).name())),
              "Give a number from 1 to " + steps.size() + ", first or last.");
    }
    Field field = steps.get(step == LAST ? steps.size() - 1 : step - 1);
    Field chosen =
        new Field(name, field.location(), component.of(field, content.labels(field), file));
    if (field.location() == Location.GLOBAL) {
      return Dataset.of(chosen);
    }
    Mesh mesh = content.dataset().mesh().orElseThrow();
    return Dataset.on(mesh, field.location() == Location.CELL ? withFacets(chosen, mesh) : chosen);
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
    String sought = wanted.asText(name);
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
  private static Field withFacets(Field field, Mesh mesh) {
    double[] values = field.values().clone();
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
    return new Field(field.name(), Location.CELL, values);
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
        fields.add(transfer.map(move -> move.apply(field)).orElse(field));
      }
    }
    return new Dataset(mesh, fields);
  }
}
