package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exported packages are versioned and documented. */
class ExportedPackagesTest {
  /** Javadoc tags are optional, since they often only repeat the name or the first sentence. */
  private static final String OPTIONAL = "(?s)no @(param|return|throws).*";

  @Test
  void haveAVersionAndAreOpenToAll() throws IOException {
    assertFalse(JavaSurface.exports().isEmpty());
    for (JavaSurface.Export export : JavaSurface.exports()) {
      assertTrue(export.clause().matches("[^;]*;version=\"\\d+\\.\\d+\\.\\d+\""), export.clause());
    }
  }

  @Test
  void passDoclint(@TempDir Path classes) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (JavaSurface.Export export : JavaSurface.exports()) {
      assertTrue(Files.exists(export.folder().resolve("package-info.java")), export.name());
      sources.addAll(export.sources());
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options =
        List.of("-Xdoclint:all/protected", "-Xmaxwarns", "9999", "-proc:none", "-d", "" + classes);
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
      compiler
          .getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    assertEquals(
        "",
        String.join(
            "\n",
            found.getDiagnostics().stream()
                .filter(diagnostic -> !diagnostic.getMessage(Locale.ROOT).matches(OPTIONAL))
                .map(Object::toString)
                .toList()));
  }
}
