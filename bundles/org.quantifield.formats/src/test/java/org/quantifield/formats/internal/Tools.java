package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quantifield.core.internal.TextFiles;

/** Runs the programs that tests compare with, or skips the test where one is absent. */
final class Tools {
  private static final String PYTHON = "/usr/bin/python3";

  private Tools() {}

  /** Runs a script that may use meshio and VTK, and returns what it prints. */
  static String python(Path folder, String script) throws Exception {
    assumeTrue(Files.isExecutable(Path.of(PYTHON)), "needs " + PYTHON);
    Files.writeString(
        folder.resolve("script.py"),
        """
        import sys
        try:
            import meshio, numpy as np
            from vtkmodules import vtkCommonCore, vtkCommonDataModel, vtkIOLegacy, vtkIOXML
            from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
        except ImportError:
            print('absent')
            sys.exit()
        sys.stdout.reconfigure(encoding='utf-8')
        """
            + script);
    String printed = run(folder, PYTHON, "script.py");
    assumeTrue(!printed.equals("absent"), "needs python3-meshio and python3-vtk9");
    return printed;
  }

  static String run(Path folder, String... command) throws Exception {
    Path errors = folder.resolve("stderr.log");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectError(errors.toFile())
              .start();
    } catch (IOException e) {
      assumeTrue(false, "needs " + command[0]);
      throw e;
    }
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed + TextFiles.read(errors, 1 << 24));
    return printed.strip();
  }
}
