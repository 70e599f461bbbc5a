package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Makes bundles from a package in src/plugins/java, as a third party would. */
record PluginJars(Path classes) {
  /** Compiles the package against an installation's jars. */
  static PluginJars compile(String name, Path installation, Path scratch) throws IOException {
    Path classes = Files.createTempDirectory(scratch, name);
    Path sources = Cli.ROOT.resolve("tests/org.quantifield.acceptance.tests/src/plugins/java");
    String path =
        files(installation.resolve("plugins")).stream()
            .map(Path::toString)
            .filter(file -> file.endsWith(".jar"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> words =
        new ArrayList<>(List.of("--release", "17", "-proc:none", "-cp", path, "-d", "" + classes));
    files(sources.resolve(name)).forEach(file -> words.add(file.toString()));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler().run(null, null, null, words.toArray(String[]::new)));
    return new PluginJars(classes);
  }

  /** Builds examples/plugin with the script that the installation ships. */
  static Path example(Path installation, Path folder) {
    Archives.succeed(installation.resolve("examples/plugin/build"), installation, folder);
    return folder.resolve("com.example.beam.jar");
  }

  /** Writes a bundle of all the classes, with these manifest lines and extensions. */
  Path write(Path jar, String headers, String extensions) throws IOException {
    String manifest = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + headers + "\n";
    try (JarOutputStream out =
        new JarOutputStream(
            Files.newOutputStream(jar), new Manifest(new ByteArrayInputStream(bytes(manifest))))) {
      out.putNextEntry(new JarEntry("plugin.xml"));
      out.write(bytes("<plugin>" + extensions + "</plugin>"));
      for (Path file : files(classes)) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString()));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
