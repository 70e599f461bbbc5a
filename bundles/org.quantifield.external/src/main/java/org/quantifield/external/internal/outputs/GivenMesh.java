package org.quantifield.external.internal.outputs;

import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.formats.internal.MeshFile;
import org.quantifield.mesh.Mesh;

/** The mesh that a simulator's settings name, which then is the reference for all runs. */
public record GivenMesh(Optional<Mesh> mesh, String digest) {
  public static GivenMesh of(Setting settings) {
    Setting key = settings.get("mesh");
    if (!key.isPresent()) {
      return new GivenMesh(Optional.empty(), "");
    }
    MeshFile file =
        MeshFile.read(key.asExistingPath(), key, "Name a mesh or a result file that has one.");
    return new GivenMesh(Optional.of(file.mesh()), file.digest());
  }
}
