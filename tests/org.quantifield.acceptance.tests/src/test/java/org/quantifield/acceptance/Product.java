package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The product that the build has just made, in a process of its own. */
final class Product {
  private static final int PATIENCE_MINUTES = 5;

  private Product() {}

  /** Fails in the quick build, where any product on disk is left over from older sources. */
  static void requireFullBuild() {
    assertFalse(
        Boolean.getBoolean("quantifield.quick"),
        "The quick build makes no product, so give this test @Tag(\"slow\").");
  }

  /** The start script. */
  static Path script() {
    requireFullBuild();
    Path products = Cli.ROOT.resolve("releng/org.quantifield.repository/target/products");
    try (Stream<Path> files = Files.walk(products.resolve("org.quantifield.headless"), 4)) {
      return files.filter(file -> file.endsWith("quantifield")).findFirst().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException("Build the product first: ./build package", e);
    }
  }

  /** A command, to be adjusted and started. The script gives way to Java under the same pid. */
  static ProcessBuilder command(Object... arguments) {
    List<String> words = new ArrayList<>(List.of(script().toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
    ProcessBuilder builder = new ProcessBuilder(words);
    Path cache = Cli.ROOT.resolve("tests/org.quantifield.acceptance.tests/target/cache");
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    // Short runs spend half their time in the optimising compiler.
    builder.environment().put("QUANTIFIELD_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return builder;
  }

  static Reply run(Object... arguments) {
    return run(command(arguments));
  }

  /** Runs any command to its end. */
  static Reply run(ProcessBuilder command) {
    try {
      Path out = Files.createTempFile("quantifield", ".out");
      Path err = Files.createTempFile("quantifield", ".err");
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        assertTrue(
            process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "Hangs: " + command.command());
        return new Reply(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
