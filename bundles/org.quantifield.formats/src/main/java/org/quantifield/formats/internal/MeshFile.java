package org.quantifield.formats.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.formats.ResultFormat;
import org.quantifield.mesh.Mesh;

/**
 * The mesh in a file that a simulator's settings name.
 *
 * @param digest of the content of the file and its companions; part of the key of stored runs
 */
public record MeshFile(Mesh mesh, String digest) {
  /** Reads a file; one without a mesh is blamed on the setting, with the given remedy. */
  public static MeshFile read(Path file, Setting setting, String remedy) {
    Extension<ResultFormat> format = ResultFiles.formatOf(file);
    Fingerprint content = new Fingerprint();
    if (!Files.isDirectory(file) && !FoamCases.isMarker(file)) {
      content.addContent(file);
    }
    ResultFiles.companions(file, format).forEach(content::addContent);
    Mesh mesh =
        ResultFiles.read(file, format)
            .mesh()
            .orElseThrow(() -> setting.error("this file holds no mesh", remedy));
    return new MeshFile(mesh, content.finish());
  }
}
