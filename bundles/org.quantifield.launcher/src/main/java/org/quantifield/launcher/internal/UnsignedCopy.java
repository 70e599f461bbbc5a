package org.quantifield.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies a jar without its signature, for the start script's {@code prepare}. */
public final class UnsignedCopy {
  private UnsignedCopy() {}

  /** The arguments are the jar and its copy. */
  public static void main(String[] arguments) throws IOException {
    // Not Files.copy, which would keep a read-only mode.
    Path copy = Files.write(Path.of(arguments[1]), Files.readAllBytes(Path.of(arguments[0])));
    try (FileSystem jar = FileSystems.newFileSystem(copy);
        DirectoryStream<Path> signatures =
            Files.newDirectoryStream(jar.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
      for (Path signature : signatures) {
        Files.delete(signature);
      }
    }
  }
}
