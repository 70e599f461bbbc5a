package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example for plain Java compiles and runs with the installed jars alone. */
@Tag("slow")
class JavaExampleTest {
  @Test
  void givesTheClosedForm(@TempDir Path folder) {
    Reply reply = java(Cli.example("java/Cantilever.java"), folder);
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

  @Test
  void manualsSnippetRuns(@TempDir Path folder) throws IOException {
    Cli.run("init", "t4", "--out", folder, "--json").json();
    String statements =
        Snippet.of("docs/java-api.md").stream()
            .filter(snippet -> snippet.language().equals("java"))
            .map(Snippet::text)
            .collect(Collectors.joining());
    String program =
        """
        import java.nio.file.*; import java.util.*;
        import org.quantifield.mesh.*; import org.quantifield.study.*;
        class Manual { public static void main(String[] none) { %s System.out.print(atProbe); } }
        """;
    Reply reply = java(Cli.write(folder, "Manual.java", program.formatted(statements)), folder);
    // NAFEMS T4 gives 18.25 at the centre of the ranges, and less than twice that with half the
    // cooling.
    assertTrue(18.25 < Double.parseDouble(reply.out()) && Double.parseDouble(reply.out()) < 36.5);
  }

  private static Reply java(Path source, Path folder) {
    Reply reply =
        Product.run(
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    // These runs are too short for the optimising compiler to pay.
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    Product.script().resolveSibling("plugins") + "/*",
                    source.toString())
                .directory(folder.toFile()));
    assertEquals("", reply.err());
    return reply;
  }
}
