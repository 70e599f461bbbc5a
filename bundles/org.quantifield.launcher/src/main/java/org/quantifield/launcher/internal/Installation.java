package org.quantifield.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** An unpacked product, with the bundles that p2 has listed for it. */
record Installation(Path home, List<Entry> entries) {
  private static final String LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** The framework, and what starts it. */
  private static final Set<String> OUTSIDE =
      Set.of(
          "org.eclipse.osgi",
          "org.eclipse.equinox.launcher",
          "org.eclipse.equinox.simpleconfigurator",
          "org.quantifield.launcher");

  /** All that the command line needs running. Other bundles start when they are first used. */
  private static final Set<String> ESSENTIAL =
      Set.of(
          "org.eclipse.equinox.common", "org.eclipse.equinox.registry", "org.eclipse.equinox.app");

  /** One line of the list. */
  record Entry(String name, String file, String startLevel, boolean started) {}

  static Installation at(Path home) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (String line : Files.readAllLines(home.resolve(LIST))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] fields = line.split(",");
        entries.add(
            new Entry(
                fields[0],
                fields[2].substring("plugins/".length()),
                fields[3],
                Boolean.parseBoolean(fields[4])));
      }
    }
    return new Installation(home.toAbsolutePath().normalize(), entries);
  }

  Path plugins() {
    return home.resolve("plugins");
  }

  boolean has(String bundle) {
    return entries.stream().anyMatch(entry -> entry.name().equals(bundle));
  }

  /**
   * The value of {@code osgi.bundles}.
   *
   * @param services whether to start Declarative Services and the Eclipse runtime too
   */
  String bundles(boolean services) {
    StringJoiner list = new StringJoiner(",");
    for (Entry entry : entries) {
      if (!OUTSIDE.contains(entry.name())) {
        boolean start = services ? entry.started() : ESSENTIAL.contains(entry.name());
        list.add(
            "reference:file:" + entry.file() + "@" + entry.startLevel() + (start ? ":start" : ""));
      }
    }
    return list.toString();
  }
}
