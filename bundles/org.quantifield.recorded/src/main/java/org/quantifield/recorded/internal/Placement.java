package org.quantifield.recorded.internal;

import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;

/** Lays a plain list of values onto the study's mesh, in the order of its nodes or cells. */
record Placement(Mesh mesh, Setting location) {
  /** The placement that an output's keys ask for; none without a mesh, or for {@code global}. */
  static Optional<Placement> parse(Setting keys, Optional<Mesh> mesh) {
    Setting location = keys.get("location");
    boolean global = location.asChoice(Location.NODE) == Location.GLOBAL;
    if (location.isPresent() && !global && mesh.isEmpty()) {
      throw location.error(
          "there is no mesh to put the values on", "Add the key mesh beside table.");
    }
    return global ? Optional.empty() : mesh.map(given -> new Placement(given, location));
  }

  static Dataset place(Optional<Placement> placement, String name, double[] values, Origin origin) {
    return placement.isEmpty() || values.length == 1 && !placement.get().location.isPresent()
        ? Dataset.of(new Field(name, Location.GLOBAL, values))
        : placement.get().place(name, values, origin);
  }

  private Dataset place(String name, double[] values, Origin origin) {
    Location place =
        location.asChoice(values.length == mesh.nodeCount() ? Location.NODE : Location.CELL);
    if (values.length != Measures.entries(mesh, place)) {
      throw new InputException(
          origin,
          "%s has %d values, but the mesh has %d nodes and %d cells"
              .formatted(Names.quote(name), values.length, mesh.nodeCount(), mesh.cellCount()),
          "Check the mesh, or give the output 'location: global' if it is a plain list.");
    }
    return Dataset.on(mesh, new Field(name, place, values));
  }
}
