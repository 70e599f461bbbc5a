package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The workbench with the example plug-in: from its archive, and in the plain Eclipse into which the
 * p2 director has installed the features (see tests/org.quantifield.eclipse).
 */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@Tag("slow")
class InstalledWorkbenchTest {
  private static final Path ECLIPSE =
      Cli.ROOT.resolve("tests/org.quantifield.eclipse/target/products/plain/linux/gtk/x86_64");

  @TempDir static Path top;
  private static Path home;
  private static Path example;
  private static Path driver;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    home = Archives.unpack("quantifield-workbench", "linux-x86_64", top);
    example = PluginJars.example(home, home.resolve("dropins"));
    Cli.write(home.resolve("dropins"), "cut.jar", "PK");
    driver =
        PluginJars.compile("driver", home, top)
            .write(
                home.resolve("dropins/driver.jar"),
                """
                Bundle-SymbolicName: driver;singleton:=true
                Bundle-Version: 1.0.0
                Require-Bundle: org.eclipse.core.runtime,org.eclipse.ui,org.quantifield.ui""",
                """
                <extension point="org.eclipse.ui.startup"><startup class="driver.Driver"/></extension>
                <extension id="application" point="org.eclipse.core.runtime.applications">
                  <application><run class="driver.PlainApplication"/></application>
                </extension>""");
  }

  private ProcessBuilder workbench() {
    return Archives.command(folder, home.resolve("quantifield"), "workbench");
  }

  /** Lets the driver edit and run the study, and returns what it saw. */
  private String drive(ProcessBuilder command) throws IOException {
    Archives.need(System.getenv("DISPLAY") != null, "a display");
    Files.copy(Cli.example("plugin/beam.study.yaml"), folder.resolve("beam.study.yaml"));
    if (Files.isExecutable(Path.of("/usr/bin/xvfb-run"))) {
      // The other workbench tests run meanwhile, and must keep the focus.
      command
          .command()
          .addAll(0, List.of("/usr/bin/xvfb-run", "-a", "-s", "-screen 0 1280x800x24"));
    }
    Reply reply = Product.run(command);
    assertEquals(0, reply.exit(), reply.out() + reply.err());
    List<String> fields =
        List.of(
            "simulator.type: cantilever",
            "simulator.length: 2",
            "method.kernel: rational-quadratic",
            "method.kernel.exponent: 2",
            "method.rule.coverage: ");
    assertTrue(reply.out().lines().toList().containsAll(fields), reply.out());
    assertTrue(Files.readString(folder.resolve("beam.study.yaml")).contains("rule: fejer"));
    JsonNode summary = Reply.MAPPER.readTree(folder.resolve("beam.results/summary.json").toFile());
    // A parabola through three values of 1/E leaves (15/205)⁴ = 3e-5 of the mean; so does sampling.
    assertEquals(
        DropinTest.TIP,
        summary.at("/scenarios/base/deflection/0/mean").asDouble(),
        6e-5 * DropinTest.TIP);
    return reply.out();
  }

  @Test
  void theProductEditsAndRunsWithADropInAndNamesABrokenOne() throws IOException {
    ProcessBuilder command = workbench();
    command.environment().merge("QUANTIFIELD_JAVA_OPTS", " -Ddriver.warned=true", String::concat);
    String seen = drive(command);
    assertTrue(seen.contains("cut.jar: this plug-in is left out"), seen);
    assertTrue(seen.contains("menus: [File, Edit, Study, View, Help]"), seen);
  }

  @Test
  void missingGtkOrDisplayIsSaid() throws IOException {
    // The dynamic linker takes this empty file for the library, and fails as if there were none.
    Files.createFile(folder.resolve("libgtk-3.so.0"));
    ProcessBuilder noGtk = workbench();
    noGtk.environment().put("LD_LIBRARY_PATH", folder.toString());
    InstallTest.assertOneSentence(noGtk, "needs GTK 3", "libgtk-3-0");

    Archives.need(System.getenv("DISPLAY") != null, "GTK");
    ProcessBuilder noDisplay = workbench();
    noDisplay.environment().keySet().removeIf(name -> name.endsWith("DISPLAY"));
    Product.run(noDisplay).assertFails(2, "needs a display");
  }

  @Test
  void anotherEclipseRunsTheInstalledFeaturesAndKeepsItsMenus() throws IOException {
    Archives.need(Files.isDirectory(ECLIPSE), "tests/org.quantifield.eclipse to be built");
    String installed =
        Files.readString(
            ECLIPSE.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
    assertFalse(installed.contains("org.quantifield.launcher"));
    assertFalse(Files.exists(ECLIPSE.resolve("quantifield")));
    Path list =
        Cli.write(
            folder,
            "bundles.info",
            "%scom.example.beam,1.0.0,%s,4,false\ndriver,1.0.0,%s,4,false\n"
                .formatted(
                    installed,
                    Files.copy(example, folder.resolve("example.jar")).toUri(),
                    Files.copy(driver, folder.resolve("driver.jar")).toUri()));
    assertTrue(drive(eclipse(list, "driver.application")).contains("menus: [Study]"));

    ProcessBuilder check = eclipse(list, "org.quantifield.cli.application");
    check.command().addAll(List.of("check", "beam.study.yaml", "--json"));
    assertEquals(0, Product.run(check).json().at("/solves/planned").asInt(-1));
  }

  private ProcessBuilder eclipse(Path bundles, String application) throws IOException {
    try (Stream<Path> plugins = Files.list(ECLIPSE.resolve("plugins"))) {
      return Archives.command(
          folder,
          Path.of(System.getProperty("java.home"), "bin", "java"),
          "-XX:TieredStopAtLevel=1",
          "-Duser.home=" + folder,
          "-Dorg.eclipse.equinox.simpleconfigurator.configUrl=" + bundles.toUri(),
          "-jar",
          plugins.filter(plugin -> plugin.toString().contains("equinox.launcher_")).findAny().get(),
          "-configuration",
          folder.resolve("configuration"),
          "-data",
          folder.resolve("workspace"),
          "-application",
          application);
    }
  }
}
