package org.quantifield.external.internal.outputs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.simulation.SimulationException;

/**
 * An output that arrives as bare numbers. The user says what they belong to.
 *
 * @param size 0 where any number of values will do
 */
public record Series(String name, Location location, int size) {
  /** 800 MB for each run; a larger size is taken for a slip. */
  private static final int MAX_SIZE = 100_000_000;

  /** Reads the keys {@code location} and {@code size}. */
  public static Series of(String name, Setting settings, Optional<Mesh> mesh, int fallbackSize) {
    Setting place = settings.get("location");
    Location location = place.asChoice(Location.GLOBAL);
    int size = fallbackSize;
    if (location != Location.GLOBAL) {
      Mesh given =
          mesh.orElseThrow(
              () ->
                  place.error(
                      "there is no mesh for these values",
                      "Name its file with the simulator's key 'mesh'."));
      size = Measures.entries(given, location);
      if (settings.get("size").asInt(1, MAX_SIZE, size) != size) {
        throw settings
            .get("size")
            .error(
                "the mesh has " + size + " " + Names.word(location) + "s",
                "Leave out the size, or name another mesh.");
      }
    }
    return new Series(name, location, settings.get("size").asInt(1, MAX_SIZE, size));
  }

  /** A list of names, or a map from names to their location and size, or a mixture, in order. */
  public static List<Series> list(Setting list, Optional<Mesh> mesh, int fallbackSize) {
    List<Series> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Setting item : list.asList()) {
      if (item.isMap()) {
        item.asMap()
            .forEach(
                (name, shape) ->
                    all.add(of(name, shape.allow("location", "size"), mesh, fallbackSize)));
      } else {
        all.add(new Series(item.asText(), Location.GLOBAL, fallbackSize));
      }
      for (Series added : all.subList(names.size(), all.size())) {
        if (added.name().isBlank() || !names.add(added.name())) {
          throw item.error("a name is empty or given twice", "Give each output a name of its own.");
        }
      }
    }
    return all;
  }

  public Field field(double[] values) throws SimulationException {
    if (size > 0 && values.length != size) {
      throw SimulationException.setupFault(
          "the output '" + name + "' has " + values.length + " values instead of " + size);
    }
    return new Field(name, location, values);
  }

  /** The output alone, on the given mesh if it has a place there. */
  public Dataset dataset(double[] values, Optional<Mesh> mesh) throws SimulationException {
    return new Dataset(
        location == Location.GLOBAL ? Optional.empty() : mesh, List.of(field(values)));
  }

  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(name).add(location.name()).add(size);
  }
}
