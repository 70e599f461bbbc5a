package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each archive holds, also of the platforms that cannot be run here. */
@Tag("slow")
class ArchivesTest {
  private static final List<String> LEGAL =
      List.of("LICENSE", "NOTICE.md", "licenses/Apache-2.0.txt", "licenses/Unicode-3.0.txt");

  @ParameterizedTest
  @CsvSource({
    "quantifield, linux.tar.gz,",
    "quantifield, macos.tar.gz,",
    "quantifield, windows.zip,",
    "quantifield-workbench, linux-x86_64.tar.gz, gtk.linux.x86_64",
    "quantifield-workbench, linux-aarch64.tar.gz, gtk.linux.aarch64",
    "quantifield-workbench, macos-x86_64.tar.gz, cocoa.macosx.x86_64",
    "quantifield-workbench, macos-aarch64.tar.gz, cocoa.macosx.aarch64",
    "quantifield-workbench, windows-x86_64.zip, win32.win32.x86_64"
  })
  void aProductHasItsScriptItsSwtAndItsNotices(String product, String platform, String swt)
      throws IOException {
    String top = product + "-" + Archives.VERSION + "/";
    List<String> entries = entries(Archives.file(product, "-" + platform));
    assertTrue(entries.stream().allMatch(entry -> entry.startsWith(top)));
    List<String> files = entries.stream().map(entry -> entry.substring(top.length())).toList();
    assertTrue(files.contains(platform.endsWith("zip") ? "quantifield.cmd" : "quantifield"));
    assertTrue(files.contains("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
    assertTrue(files.contains("docs/install.md") && files.contains("dropins/README.txt"));
    assertEquals(
        swt == null ? List.of() : List.of("org.eclipse.swt." + swt),
        bundles(files).stream().filter(bundle -> bundle.matches("org.eclipse.swt.*64")).toList());
    assertNotices(files);
  }

  @Test
  void theRepositoryHasItsNotices() throws IOException {
    assertNotices(entries(Archives.file("quantifield-p2", ".zip")));
  }

  private static void assertNotices(List<String> files) throws IOException {
    assertTrue(files.containsAll(LEGAL), files.toString());
    List<String> covered =
        Files.readAllLines(Cli.ROOT.resolve("NOTICE.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .flatMap(line -> Pattern.compile("`(.*?)`").matcher(line.split("\\|")[1]).results())
            .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
            .toList();
    assertFalse(bundles(files).isEmpty());
    assertEquals(
        List.of(),
        bundles(files).stream()
            .filter(bundle -> !Files.isDirectory(Cli.ROOT.resolve("bundles").resolve(bundle)))
            .filter(bundle -> covered.stream().noneMatch(bundle::matches))
            .toList(),
        "NOTICE.md lacks these");
  }

  private static List<String> bundles(List<String> files) {
    return files.stream()
        .filter(file -> file.matches("plugins/[^/]+/?"))
        .map(file -> file.replaceFirst("plugins/(.*)_\\d+\\.\\d+\\.\\d+.*", "$1"))
        .toList();
  }

  private static List<String> entries(Path archive) throws IOException {
    if (!archive.toString().endsWith(".zip")) {
      return Archives.succeed("tar", "-tzf", archive).lines().toList();
    }
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
