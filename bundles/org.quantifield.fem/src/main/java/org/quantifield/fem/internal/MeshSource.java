package org.quantifield.fem.internal;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Mesh;

/**
 * The mesh that a study names, facets and all.
 *
 * @param definition a digest of its content
 * @param generated whether it is built in, and so needs no checking
 */
record MeshSource(Mesh mesh, String definition, boolean generated) {
  static MeshSource read(Setting settings) {
    settings.allow("shape", "cells", "grading");
    settings.get("shape").asChoice(List.of("l-shape"));
    LShape shape = new LShape(settings);
    return new MeshSource(shape.mesh(), shape.definition(), true);
  }
}
