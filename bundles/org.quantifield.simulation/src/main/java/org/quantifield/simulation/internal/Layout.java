package org.quantifield.simulation.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.Mesh;

/** What all snapshots of a campaign have in common: the reference mesh and the outputs. */
public record Layout(Optional<Mesh> mesh, List<Output> outputs) {}
