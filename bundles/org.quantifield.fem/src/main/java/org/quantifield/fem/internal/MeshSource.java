package org.quantifield.fem.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.internal.MeshFile;
import org.quantifield.mesh.Mesh;

/**
 * The mesh that a study names, facets and all.
 *
 * @param definition a digest of its content
 * @param generated whether it is built in, and so needs no checking
 */
record MeshSource(Mesh mesh, String definition, boolean generated) {
  private static final Pattern SOLID =
      Pattern.compile("\\b(Volume|Box|Sphere|Cylinder|Cone|Torus)\\b");

  static MeshSource read(Setting settings) {
    if (!settings.isPresent()) {
      throw settings.error(
          "this is missing", "Add {file: part.msh} or {shape: l-shape, cells: 16}.");
    }
    if (!settings.isMap()) {
      return readFile(settings);
    }
    settings.allow("file", "shape", "cells", "grading");
    if (settings.get("file").isPresent()) {
      for (String key : List.of("shape", "cells", "grading")) {
        if (settings.get(key).isPresent()) {
          throw settings
              .get(key)
              .error("this does not apply to a mesh file", "Remove it, or remove 'file'.");
        }
      }
      return readFile(settings.get("file"));
    }
    settings.get("shape").asChoice(List.of("l-shape"));
    LShape shape = new LShape(settings);
    return new MeshSource(shape.mesh(), shape.definition(), true);
  }

  private static MeshSource readFile(Setting setting) {
    MeshFile file =
        MeshFile.read(existing(setting), setting, "Name a mesh with groups, such as Gmsh's .msh.");
    return new MeshSource(file.mesh(), file.digest(), false);
  }

  /** The file, or an error that tells how to make it if its Gmsh geometry is at hand. */
  private static Path existing(Setting setting) {
    String name = setting.asText();
    if (name.toLowerCase(Locale.ROOT).endsWith(".geo")) {
      throw setting.error(
          "this is a geometry, not a mesh",
          "Run " + command(setting.asExistingPath()) + " and name the .msh file.");
    }
    try {
      return setting.asExistingPath();
    } catch (InputException missing) {
      if (name.endsWith(".msh") && name.indexOf('\0') < 0) {
        Path geometry = setting.folder().resolve(name.replace('\\', '/').replaceAll("msh$", "geo"));
        if (Files.isRegularFile(geometry)) {
          throw new InputException(
              missing.origin(), missing.problem(), "Make it with: " + command(geometry));
        }
      }
      throw missing;
    }
  }

  private static String command(Path geometry) {
    boolean solid = SOLID.matcher(TextFiles.read(geometry, 1 << 26)).find();
    String path = geometry.normalize().toString();
    String quoted =
        path.matches("[\\w./][\\w./-]*") ? path : "'" + path.replace("'", "'\\''") + "'";
    return "gmsh " + (solid ? "-3 " : "-2 ") + quoted;
  }
}
