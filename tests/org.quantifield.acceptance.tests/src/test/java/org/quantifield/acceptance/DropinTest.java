package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in in the headless archive, beside plug-ins with every kind of fault. */
@Tag("slow")
class DropinTest {
  /** The mean of P L³ / (3 E I) in beam.study.yaml; that of 1/E is ln(b/a) / (b - a). */
  static final double TIP = 1000 * 8 / (3 * 0.05 * 1e-3 / 12) * Math.log(22 / 19.0) / 30e9;

  private static final String KERNELS = "org.quantifield.metamodel.rbfKernels";
  private static final String NEEDS =
      """
      Require-Bundle: org.eclipse.osgi,org.quantifield.core,org.quantifield.mesh,
       org.quantifield.formats,org.quantifield.simulation,org.quantifield.metamodel""";

  @TempDir static Path top;
  private static Path home;
  private static PluginJars faulty;

  @BeforeAll
  static void install() throws IOException {
    home = Archives.unpack("quantifield", "linux", top);
    Path dropins = home.resolve("dropins");
    byte[] example = Files.readAllBytes(PluginJars.example(home, dropins));
    Files.write(dropins.resolve("cut.jar"), Arrays.copyOf(example, example.length / 2));
    Files.write(dropins.resolve("copy.jar"), example);
    faulty = PluginJars.compile("faulty", home, top);
    drop("needy", "\nImport-Package: com.example.absent", kernel("needy", "Faults$Sound"));
    drop("classless", "", kernel("classless", "Absent"));
    drop("unclosed", "", "<extension>");
    drop("mistyped", "", extension(KERNELS + "s", "mistyped", "Faults$Sound"));
    drop("constructor", "", kernel("constructor", "Faults$Constructor"));
    drop("initialiser", "", kernel("initialiser", "Faults$Initialiser"));
    drop("activator", "\nBundle-Activator: faulty.Faults$Activator", kernel("act", "Faults$Sound"));
    drop("repeater", "", kernel("gaussian", "Faults$Sound"));
    drop("nameless", "", kernel("", "Faults$Sound"));
    drop("reader", "", extension("org.quantifield.formats.resultFormats", "any", "Faults$Format"));
    drop(
        "thrower",
        "",
        kernel("throws", "InUse")
            + extension("org.quantifield.simulation.simulators", "throws", "InUse"));
    faulty.write(dropins.resolve("plain.jar"), "Main-Class: faulty.Faults", "");
    faulty.write(dropins.resolve("plural.jar"), "Bundle-SymbolicName: plural", "");
    faulty.write(
        dropins.resolve("twin.jar"),
        "Bundle-SymbolicName: org.quantifield.core;singleton:=true\nBundle-Version: 9.0.0",
        "");
    // It claims a newer version of a package that the product imports.
    drop("exporter", "\nExport-Package: org.yaml.snakeyaml;version=2.9.0", "");
  }

  private static void drop(String name, String headers, String extensions) throws IOException {
    faulty.write(
        home.resolve("dropins").resolve(name + ".jar"),
        "Bundle-SymbolicName: " + name + ";singleton:=true\n" + NEEDS + headers,
        extensions);
  }

  private static String kernel(String id, String type) {
    return extension(KERNELS, id, type);
  }

  private static String extension(String point, String id, String type) {
    return "<extension point='%s'><item id='%s' class='faulty.%s' description=''/></extension>"
        .formatted(point, id, type);
  }

  private static ProcessBuilder command(Object... arguments) {
    ProcessBuilder command = Archives.command(top, home.resolve("quantifield"));
    Arrays.stream(arguments).map(String::valueOf).forEach(command.command()::add);
    return command;
  }

  private static ProcessBuilder beam(String verb, String out, String... overrides) {
    ProcessBuilder command =
        command(verb, home.resolve("examples/plugin/beam.study.yaml"), "--json", "--out", out);
    Arrays.stream(overrides)
        .forEach(override -> command.command().addAll(List.of("--set", override)));
    return command;
  }

  @Test
  void extensionsListsTheExampleAndNamesEachFaultAlsoFromItsCache() {
    Reply first = Product.run(command("extensions", "--json"));
    JsonNode listed = first.json();
    assertEquals("com.example.beam", bundleOf(listed.get("simulators"), "cantilever"));
    assertEquals("com.example.beam", bundleOf(listed.get("rbfKernels"), "rational-quadratic"));
    assertEquals("com.example.beam", bundleOf(listed.get("quadratureRules"), "fejer"));
    assertEquals("org.quantifield.metamodel", bundleOf(listed.get("rbfKernels"), "gaussian"));
    assertEquals("", bundleOf(listed.get("rbfKernels"), "act"));

    Map<String, String> faults =
        Map.ofEntries(
            Map.entry("cut.jar:", "cannot be read as a jar"),
            Map.entry("copy.jar:", "com.example.beam"),
            Map.entry("needy.jar:", "com.example.absent"),
            Map.entry("unclosed.jar:", "plugin.xml is not valid XML"),
            Map.entry("activator.jar:", "no dongle"),
            Map.entry("plain.jar:", "no Bundle-SymbolicName"),
            Map.entry("plural.jar:", "singleton:=true"),
            Map.entry("twin.jar:", "has its own org.quantifield.core"),
            Map.entry("mistyped:", "The nearest is '" + KERNELS + "'"),
            Map.entry("classless:", "faulty.Absent"),
            Map.entry("constructor:", "no licence"),
            Map.entry("initialiser:", "\"many\""),
            Map.entry("repeater:", "org.quantifield.metamodel has that id"),
            Map.entry("nameless:", "no id"));
    faults.forEach(
        (name, cause) ->
            assertTrue(
                first.err().lines().anyMatch(line -> line.contains(name) && line.contains(cause)),
                name + " " + cause + " is not in:\n" + first.err()));
    assertEquals(faults.size(), first.err().lines().count(), first.err());
    assertEquals(faults.size(), listed.get("problems").size());
    assertEquals(first, Product.run(command("extensions", "--json")));
  }

  private static String bundleOf(JsonNode extensions, String id) {
    for (JsonNode extension : extensions) {
      if (extension.get("id").asText().equals(id)) {
        return extension.get("bundle").asText();
      }
    }
    return "";
  }

  @Test
  void aStudyRunsWithTheKernelAndWithTheRule() {
    JsonNode kernel = Product.run(beam("run", "kernel")).json();
    assertTrue(kernel.get("surrogate").toString().contains("rational-quadratic, exponent: 2"));
    // Twenty runs of so smooth a function must leave under 1 % of the spread, itself 12 % of the
    // mean.
    assertEquals(TIP, kernel.at("/scenarios/base/deflection/0/mean").asDouble(), 1.2e-3 * TIP);

    String method = "method={type: collocation, rule: {type: fejer, coverage: 0.9}, level: 2}";
    JsonNode rule = Product.run(beam("run", "rule", method)).json();
    assertEquals(21, rule.at("/surrogate/points").asInt()); // 1 + 2 (9 - 1) + 4
    // The grid is all but exact; 4,096 Sobol points are good to 1/4,096 of the spread.
    assertEquals(TIP, rule.at("/scenarios/base/deflection/0/mean").asDouble(), 3e-5 * TIP);

    Product.run(beam("check", "rule", method.replace("0.9", "2")))
        .assertFails(2, "coverage", "no share of the range");
  }

  @Test
  void aPlugInThatThrowsAtWorkIsNamedAndFinishedRunsAreKept() {
    Reply kernel = Product.run(beam("run", "thrown", "method={type: rbf, kernel: throws}"));
    assertEquals(1, kernel.exit(), kernel.err());
    assertTrue(kernel.err().contains("a fault in the plug-in thrower."), kernel.err());
    Product.run(beam("solve", "thrown", "simulator={type: throws}"))
        .assertFails(3, "the simulator of the plug-in thrower broke down", "an.old.Library");
    JsonNode plan = Product.run(beam("check", "thrown", "method={type: rbf}")).json();
    assertEquals(0, plan.at("/solves/planned").asInt(-1));
  }

  @Test
  void aFormatThatThrowsKeepsNoOtherFileFromBeingRead() {
    Path table = Cli.write(top, "values.dat", "a b\n1 2\n");
    assertTrue(Product.run(command("inspect", table, "--json")).json().get("fields").has("b"));
  }

  @Test
  void aChangedPlugInGetsANewFitFromTheSameRuns() throws IOException {
    Path folder = Files.createDirectory(top.resolve("changing"));
    for (String id : List.of("before", "after")) {
      faulty.write(
          folder.resolve("changing.jar"),
          "Bundle-SymbolicName: changing;singleton:=true\n" + NEEDS,
          kernel("changing", "Faults$Sound") + kernel(id, "Faults$Sound"));
      ProcessBuilder command = beam("run", "changed", "method={type: rbf, kernel: changing}");
      command.environment().put("QUANTIFIELD_DROPINS", folder.toString());
      JsonNode summary = Product.run(command).json();
      assertFalse(summary.at("/surrogate/reused").asBoolean(true));
      assertEquals(id.equals("before") ? 5 : 0, summary.at("/solves/new").asInt());
    }
  }
}
