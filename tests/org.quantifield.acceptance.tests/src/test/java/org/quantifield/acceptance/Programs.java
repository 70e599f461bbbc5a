package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Programs of others that tests need. */
final class Programs {
  private Programs() {}

  /** Skips the test if a Debian package's file is absent, except in CI, which installs them all. */
  static void require(String file) {
    assumeTrue(
        Files.exists(Path.of(file)) || System.getenv("QUANTIFIELD_CI") != null, "needs " + file);
  }
}
