package org.quantifield.simulation.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Mask;

/**
 * What all snapshots of a campaign have in common: the reference mesh and the outputs.
 *
 * @param masks of the outputs that exist on part of the mesh only. Snapshots hold 0 elsewhere
 */
public record Layout(Optional<Mesh> mesh, List<Output> outputs, Map<Output, Mask> masks) {}
