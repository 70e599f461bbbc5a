package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the built product, inside Equinox, can show. */
@Tag("slow")
class ProductTest {
  @TempDir Path out;

  @Test
  void equinoxFindsEveryBuiltInExtension() {
    JsonNode inside = Product.run("extensions", "--json").json();
    JsonNode plain = Cli.run("extensions", "--json").json();
    assertEquals(5, inside.size());
    plain
        .fieldNames()
        .forEachRemaining(
            point -> {
              Set<String> expected = new TreeSet<>(plain.get(point).findValuesAsText("id"));
              expected.removeAll(List.of("formula", "function"));
              assertEquals(expected, new TreeSet<>(inside.get(point).findValuesAsText("id")));
            });
  }

  @Test
  void headlessProductHasNoSwt() throws IOException {
    try (Stream<Path> plugins = Files.list(Product.script().resolveSibling("plugins"))) {
      List<String> names = plugins.map(plugin -> plugin.getFileName().toString()).toList();
      assertTrue(names.stream().anyMatch(name -> name.startsWith("org.eclipse.osgi_")));
      assertEquals(
          List.of(),
          names.stream().filter(name -> name.matches("org.eclipse.(swt|jface|ui).*")).toList());
    }
  }

  @Test
  void scalarFallbackGivesTheSameStatistics() {
    List<JsonNode> results = new ArrayList<>();
    for (String scalar : List.of("", "1")) {
      ProcessBuilder command =
          Product.command(
              "run",
              Cli.example("lshape-uniform.study.yaml"),
              "--json",
              "--out",
              out.resolve("r" + scalar),
              "--set",
              "simulator.mesh.cells=8",
              "--set",
              "method={type: collocation, level: 2}",
              "--set",
              "statistics.sobol=true");
      command.environment().put("QUANTIFIELD_SCALAR", scalar);
      Reply reply = Product.run(command);
      assertEquals(scalar.isEmpty(), reply.err().contains("jdk.incubator.vector"));
      results.add(reply.json().at("/scenarios/base/u/3"));
    }
    for (String key : List.of("/mean", "/std", "/quantiles/0.68", "/sobol/total/D1_1")) {
      // Sums run in another order; the solver's own tolerance bounds what that can do.
      assertEquals(results.get(0).at(key).asDouble(), results.get(1).at(key).asDouble(-1), 1e-8);
    }
  }

  @Test
  void exitCodesAndArgumentsPassThroughEquinox() {
    Product.run("run", "-clean").assertFails(2, "STUDY");
    Product.run("check", "a b.yaml").assertFails(2, "a b.yaml: the file cannot be read");
    assertEquals("", Product.run("--version").err());
  }
}
