package org.quantifield.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Mask;
import org.quantifield.mesh.internal.Timeline;

/**
 * What all snapshots of a campaign have in common: the reference mesh and the outputs.
 *
 * @param masks of the outputs that exist on part of the mesh only. Snapshots hold 0 elsewhere
 */
public record Layout(Optional<Mesh> mesh, List<Output> outputs, Map<Output, Mask> masks) {

  /** The same with some histories at other times, by the output's name. */
  public Layout at(Map<String, Timeline> times) {
    List<Output> moved = new ArrayList<>();
    Map<Output, Mask> movedMasks = new LinkedHashMap<>();
    for (Output output : outputs) {
      Output now = output.at(times.getOrDefault(output.name(), output.times()));
      moved.add(now);
      if (masks.containsKey(output)) {
        movedMasks.put(now, masks.get(output).repeated(now.stateSize(), now.states()));
      }
    }
    return new Layout(mesh, List.copyOf(moved), movedMasks);
  }
}
