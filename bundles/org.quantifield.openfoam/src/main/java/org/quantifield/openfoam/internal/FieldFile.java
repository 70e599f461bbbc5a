package org.quantifield.openfoam.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Measures;

/** One field at one time, from the file of each piece. */
final class FieldFile {
  private static final Pattern CLASS = Pattern.compile("(vol|point)(\\w+)Field(::Internal)?");

  private final FieldType type;
  private final Location location;
  private final int width;
  private final double[] values;

  private FieldFile(CaseMesh mesh, FieldType type, Location location) {
    this.type = type;
    this.location = location;
    width = type.components();
    values = new double[Measures.entries(mesh.mesh(), location) * width];
  }

  /**
   * Adds the field with the names of its components, unless it lives on faces or would have to be
   * computed.
   */
  static void read(
      String name, List<FoamInput> files, CaseMesh mesh, Map<Field, List<String>> fields) {
    if (files.get(0).header("class").isEmpty() && files.get(0).peek() < 0) {
      throw files.get(0).source.error("the file ends before its header");
    }
    Matcher kind = CLASS.matcher(files.get(0).header("class"));
    Optional<FieldType> type = kind.matches() ? FieldType.named(kind.group(2)) : Optional.empty();
    if (type.isEmpty()) {
      return;
    }
    if (files.size() != mesh.pieces().size()) {
      throw files
          .get(0)
          .source
          .error(
              "the field has "
                  + files.size()
                  + " pieces, but the mesh has "
                  + mesh.pieces().size());
    }
    FieldFile field =
        new FieldFile(
            mesh, type.get(), kind.group(1).equals("vol") ? Location.CELL : Location.NODE);
    if (IntStream.range(0, files.size())
        .allMatch(k -> field.add(files.get(k), mesh.pieces().get(k)))) {
      fields.put(new Field(name, field.location, field.width, field.values), field.type.labels());
    }
  }

  private boolean add(FoamInput in, CaseMesh.Piece piece) {
    FoamDictionary entries = FoamDictionary.read(in);
    int[] places = location == Location.CELL ? piece.cells() : piece.nodes();
    boolean internalOnly = in.header("class").endsWith("Internal");
    FoamDictionary.Entry entry =
        entries
            .entry(internalOnly ? "value" : "internalField")
            .orElseThrow(() -> in.source.error("the file lacks the field's values"));
    Optional<FoamDictionary> patches = entries.child("boundaryField");
    if (patches.isEmpty() && !internalOnly) {
      throw in.source.error("the file lacks the entry boundaryField");
    }
    Optional<double[]> inner = numbers(entry, places.length, in);
    if (inner.isEmpty()) {
      return false;
    }
    for (int i = 0; i < places.length; i++) {
      System.arraycopy(inner.get(), i * width, values, places[i] * width, width);
    }
    for (CaseMesh.Boundary boundary :
        location == Location.CELL ? piece.boundaries() : List.<CaseMesh.Boundary>of()) {
      Optional<double[]> given =
          patches
              .flatMap(all -> condition(all, boundary.patch()))
              .flatMap(condition -> onPatch(condition, boundary.owners().length, in));
      // Conditions such as zeroGradient store no value, since it is that of the cell.
      for (int face = 0; face < boundary.owners().length; face++) {
        System.arraycopy(
            given.orElse(inner.get()),
            (given.isPresent() ? face : boundary.owners()[face]) * width,
            values,
            (boundary.firstCell() + face) * width,
            width);
      }
    }
    return true;
  }

  /** By the patch's name, else by one of its groups, else by a pattern. */
  private static Optional<FoamDictionary> condition(FoamDictionary all, PolyMesh.Patch patch) {
    return Stream.concat(Stream.of(patch.name()), patch.groups().stream())
        .flatMap(name -> all.child(name).stream())
        .findFirst()
        .or(() -> all.childMatching(patch.name()));
  }

  private Optional<double[]> onPatch(FoamDictionary condition, int faces, FoamInput in) {
    return condition.words("type").equals(List.of("noSlip"))
        ? Optional.of(new double[faces * width])
        : condition.entry("value").flatMap(entry -> numbers(entry, faces, in));
  }

  /** The values of so many places; empty if they would have to be computed. */
  private Optional<double[]> numbers(FoamDictionary.Entry entry, int count, FoamInput in) {
    List<String> words = entry.words();
    if (words.stream().anyMatch(word -> word.startsWith("#") || word.startsWith("$"))) {
      return Optional.empty();
    }
    if (words.size() == width + 1 && words.get(0).equals("uniform")) {
      double[] one = words.stream().skip(1).mapToDouble(in.source::number).toArray();
      return Optional.of(
          IntStream.range(0, count * width).mapToDouble(i -> one[i % width]).toArray());
    }
    double[] list = entry.list().orElse(new double[0]);
    if (list.length != (long) count * width) {
      throw new InputException(
          Origin.of(in.source.file()),
          "the field has %s values where the mesh needs %s"
              .formatted(Numbers.count(list.length / width), Numbers.count(count)),
          "It is damaged, or belongs to another mesh; write it again.");
    }
    return Optional.of(list);
  }
}
