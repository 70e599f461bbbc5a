package org.quantifield.mesh;

import java.util.List;
import java.util.Optional;

/** What a result file or a simulation holds: fields, and the mesh if there is one. */
public record Dataset(Optional<Mesh> mesh, List<Field> fields) {
  /** Copies the list. */
  public Dataset {
    fields = List.copyOf(fields);
  }

  /** Fields on a mesh. */
  public static Dataset on(Mesh mesh, Field... fields) {
    return new Dataset(Optional.of(mesh), List.of(fields));
  }

  /** Fields with no mesh. */
  public static Dataset of(Field... fields) {
    return new Dataset(Optional.empty(), List.of(fields));
  }

  /** The first field of that name. */
  public Optional<Field> field(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst();
  }
}
