package org.quantifield.simulation;

import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;

/** Maps a parameter point to outputs. {@link #simulate} is called from several threads at once. */
public interface Simulator {
  /** The declared parameters and any that the simulator adds, in the order of a point. */
  List<Parameter> parameters();

  /**
   * A digest of all that decides the results, besides the point: settings and the content of input
   * files. Stored runs are reused only while it stays the same. See {@link
   * org.quantifield.core.Fingerprint}.
   */
  String definition();

  /** The mesh of the results, where it is known before the first run. */
  default Optional<Mesh> mesh() {
    return Optional.empty();
  }

  /** What the user should know about how the settings were understood, as sentences. */
  default List<String> notices() {
    return List.of();
  }

  /**
   * Simulates one point. Every run returns fields of the same names, each with one component. The
   * result must not depend on which other runs came before. For an output over time, return the
   * fields of a {@link org.quantifield.mesh.History}.
   *
   * @throws SimulationException if this point has no result; other points go on
   */
  Dataset simulate(Run run) throws SimulationException;
}
