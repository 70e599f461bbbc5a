package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs Gmsh and CalculiX, or skips the test where they are absent. */
final class ExternalPrograms {
  private ExternalPrograms() {}

  /** Meshes a geometry into part.msh. */
  static void gmsh(Path folder, String geometry, String... options) throws Exception {
    Files.writeString(folder.resolve("part.geo"), geometry + "\n");
    run(
        folder,
        Stream.concat(Stream.of("gmsh", "-3", "-v", "2", "part.geo"), Stream.of(options))
            .toArray(String[]::new));
  }

  static void run(Path folder, String... command) throws Exception {
    Path log = folder.resolve("program.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Process process;
    try {
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      process = abort("needs " + command[0]);
    }
    int status = process.waitFor();
    assertEquals(0, status, Files.readString(log));
  }
}
