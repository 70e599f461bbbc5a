package org.quantifield.acceptance;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.quantifield.cli.internal.Console;
import org.quantifield.cli.internal.Main;

/** The command line in this process, which is quick. {@link Product} starts the built product. */
final class Cli {
  static final Path ROOT = Path.of(System.getProperty("quantifield.root"));

  private Cli() {}

  /** Runs a command; each argument counts as its text. */
  static Reply run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
    int exit = Main.run(Arrays.stream(arguments).map(String::valueOf).toList(), console);
    return new Reply(exit, out.toString(), err.toString());
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  /** Writes a file, and returns it. */
  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
