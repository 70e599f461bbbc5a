package org.quantifield.external.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Mesh;

/** The mesh that a simulator's settings name, which then is the reference for all runs. */
record GivenMesh(Optional<Mesh> mesh, String digest) {
  static GivenMesh of(Setting settings) {
    Setting key = settings.get("mesh");
    if (!key.isPresent()) {
      return new GivenMesh(Optional.empty(), "");
    }
    Path file = key.asExistingPath();
    Extension<ResultFormat> format = ResultFiles.formatOf(file);
    Fingerprint fingerprint = new Fingerprint().addContent(file);
    ResultFiles.companions(file, format).forEach(fingerprint::addContent);
    Mesh mesh =
        ResultFiles.read(file, format)
            .mesh()
            .orElseThrow(
                () ->
                    key.error(
                        "this file holds no mesh", "Name a mesh or a result file that has one."));
    return new GivenMesh(Optional.of(mesh), fingerprint.finish());
  }
}
