package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The archives that the build has just made, and commands to try them with. */
final class Archives {
  static final String VERSION = Cli.run("--version").out().strip().replace("Quantifield ", "");

  private static final Path FOLDER =
      Cli.ROOT.resolve("releng/org.quantifield.archives/target/archives");

  private Archives() {}

  /** Skips the test if something is missing, but not in CI. */
  static void need(boolean present, String what) {
    assumeTrue(present || System.getenv("QUANTIFIELD_CI") != null, "This needs " + what + ".");
  }

  /** An archive, such as that of {@code quantifield} with the ending {@code -linux.tar.gz}. */
  static Path file(String product, String ending) {
    Product.requireFullBuild();
    need(Files.isDirectory(FOLDER), "the archives, which ./build package makes");
    return FOLDER.resolve(product + "-" + VERSION + ending);
  }

  /** Unpacks a tar archive under a path with spaces, and returns the installation. */
  static Path unpack(String product, String platform, Path folder) throws IOException {
    Path parent = Files.createDirectories(folder.resolve("my tools (new, spare)"));
    succeed("tar", "-xzf", file(product, "-" + platform + ".tar.gz"), "-C", parent);
    return parent.resolve(product + "-" + VERSION);
  }

  /** A command in a folder, which is also its user's home. */
  static ProcessBuilder command(Path folder, Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    builder.environment().keySet().removeIf(name -> name.matches("XDG_.*_HOME|QUANTIFIELD_.*"));
    builder.environment().put("HOME", folder.toString());
    // These studies are over before the optimising compiler pays, and the Vector API needs it.
    builder.environment().put("QUANTIFIELD_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("QUANTIFIELD_SCALAR", "1");
    return builder.directory(folder.toFile());
  }

  /** Runs a command that must succeed, and returns what it printed. */
  static String succeed(Object... words) {
    Reply reply = Product.run(command(Cli.ROOT, words));
    assertEquals(0, reply.exit(), reply.err());
    return reply.out();
  }
}
