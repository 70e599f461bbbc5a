package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example for plain Java compiles and runs with the installed jars alone. */
class JavaExampleTest {
  @Test
  void givesTheClosedForm(@TempDir Path folder) {
    Path plugins = Product.script().resolveSibling("plugins");
    Reply reply =
        Product.run(
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    plugins + "/*",
                    Cli.example("java/Cantilever.java").toString())
                .directory(folder.toFile()));
    assertEquals("", reply.err());
    Map<String, Double> printed =
        reply
            .out()
            .lines()
            .map(line -> line.split(": "))
            .collect(Collectors.toMap(words -> words[0], words -> Double.valueOf(words[1])));

    double factor = 1e9 * 12 / (3 * 210e3 * 20);
    double meanOfInverseCube = (1 / (38.0 * 38) - 1 / (42.0 * 42)) / 8;
    // The study's tolerance is 0.001 of the standard deviation, 2; the estimate may be 3 times off.
    double allowed = 3 * 0.001 * 2;
    assertEquals(1000 * factor * meanOfInverseCube, printed.get("mean"), allowed);
    assertEquals(1100 * factor / (40 * 40 * 40), printed.get("at 1,100 N"), allowed);
  }
}
