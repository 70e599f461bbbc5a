package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bundles obey the table in docs/architecture.md. */
class ArchitectureTest {
  private static final Path BUNDLES = Cli.ROOT.resolve("bundles");

  /** The row of each bundle. */
  private static Map<String, Integer> rows() throws IOException {
    List<String> table =
        Files.readAllLines(Cli.ROOT.resolve("docs/architecture.md")).stream()
            .dropWhile(line -> !line.startsWith("| `org.quantifield.`"))
            .takeWhile(line -> line.startsWith("|"))
            .toList();
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 2; row < table.size(); row++) {
      for (String name : found("`(\\w+)`", table.get(row).split("\\|")[1])) {
        rows.put(name, row);
      }
    }
    return rows;
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String header(String bundle, String name) throws IOException {
    Path file = BUNDLES.resolve("org.quantifield." + bundle + "/META-INF/MANIFEST.MF");
    try (InputStream in = Files.newInputStream(file)) {
      return String.valueOf(new Manifest(in).getMainAttributes().getValue(name));
    }
  }

  @Test
  void everyBundleIsInTheTableAndNeedsOnlyThoseAboveIt() throws IOException {
    Map<String, Integer> rows = rows();
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      assertEquals(
          folders
              .flatMap(folder -> found("^org.quantifield.(.*)", "" + folder.getFileName()).stream())
              .collect(Collectors.toSet()),
          rows.keySet());
    }
    for (String bundle : rows.keySet()) {
      String needs = header(bundle, "Require-Bundle") + "," + header(bundle, "Import-Package");
      for (String needed : found("org\\.quantifield\\.(?!wrapped)(\\w+)", needs)) {
        assertTrue(rows.get(needed) < rows.get(bundle), bundle + " needs " + needed);
      }
      assertFalse(needs.contains("reexport"), bundle);
      assertEquals("null", header(bundle, "DynamicImport-Package"), bundle);
    }
  }

  @Test
  void onlyTheWorkbenchTheLauncherAndTwoClassesKnowEclipse() throws IOException {
    List<String> knowing = new ArrayList<>();
    try (Stream<Path> files = Files.walk(BUNDLES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        if (!BUNDLES.relativize(file).toString().matches("org.quantifield.(ui|launcher)/.*")
            && !found("import (org\\.(eclipse\\.(?!jdt)|osgi))", Files.readString(file))
                .isEmpty()) {
          knowing.add(file.getFileName().toString());
        }
      }
    }
    assertEquals(Set.of("EquinoxRegistry.java", "CliApplication.java"), Set.copyOf(knowing));
  }

  @Test
  void theFeaturesForAnyEclipsePinNoneOfItsBundles() throws IOException {
    for (String feature : List.of("org.quantifield.feature", "org.quantifield.ui.feature")) {
      String text = Files.readString(Cli.ROOT.resolve("features/" + feature + "/feature.xml"));
      assertEquals(List.of(), found("id=\"(?!org\\.quantifield\\.)([^\"]*)", text));
    }
  }
}
