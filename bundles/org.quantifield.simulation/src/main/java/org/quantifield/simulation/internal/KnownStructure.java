package org.quantifield.simulation.internal;

import java.util.List;
import java.util.Map;
import org.quantifield.mesh.Mesh;

/** A simulator that can tell more about its inputs and outputs before any run. */
public interface KnownStructure {
  /** The names of its outputs. */
  List<String> outputNames();

  /** The named groups that the results leave out, as a mesh on the nodes of the results. */
  Mesh boundaries();

  /**
   * The parameters that together make one input, such as a random field's terms, by that input's
   * name.
   */
  Map<String, List<String>> parameterGroups();
}
