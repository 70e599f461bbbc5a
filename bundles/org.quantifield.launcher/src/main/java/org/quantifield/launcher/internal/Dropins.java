package org.quantifield.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;

/**
 * The jars in the installation's {@code dropins} folder and in those of {@code
 * QUANTIFIELD_DROPINS}. They are installed after the product's bundles have been resolved, so they
 * cannot change what those are wired to. One that is at fault is left out.
 */
final class Dropins {
  private static final String PROPERTY = "quantifield.dropins.";

  private final Installation installation;
  private final List<Dropin> accepted = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private Dropins(Installation installation) {
    this.installation = installation;
  }

  static Dropins of(Installation installation) {
    Set<Path> folders = new LinkedHashSet<>();
    Path installed = installation.home().resolve("dropins");
    if (Files.exists(installed)) {
      folders.add(installed);
    }
    String others = System.getenv().getOrDefault("QUANTIFIELD_DROPINS", "");
    for (String folder : others.split(File.pathSeparator)) {
      if (!folder.isEmpty()) {
        folders.add(Path.of(folder).toAbsolutePath().normalize());
      }
    }
    Dropins dropins = new Dropins(installation);
    for (Path folder : folders) {
      dropins.read(folder);
    }
    return dropins;
  }

  private void read(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file) && !name.startsWith(".")) {
          refuse(file, "it is a folder, and only jars are read");
        } else if (name.endsWith(".jar") && !name.startsWith(".")) {
          add(file);
        }
      }
    } catch (IOException e) {
      problems.add(folder + ": this folder of plug-ins cannot be read. Check its name and rights.");
    }
  }

  private void add(Path file) {
    try {
      Dropin dropin = Dropin.read(file);
      if (installation.has(dropin.name())) {
        throw new BundleException("Quantifield has its own " + dropin.name());
      }
      accepted.add(dropin);
    } catch (BundleException e) {
      refuse(file, String.valueOf(e.getMessage()));
    }
  }

  /** The paths and checksums that identify this set of drop-ins; empty if there are none. */
  List<String> identity() {
    return accepted.stream().map(dropin -> dropin.file() + " " + dropin.checksum()).toList();
  }

  /**
   * Installs and starts them, and tells the bundles through system properties: {@code
   * quantifield.dropins.problems} has a line for each that is at fault, and {@code
   * quantifield.dropins.points.NAME} and {@code quantifield.dropins.checksum.NAME} describe the
   * others.
   */
  void install(BundleContext framework) {
    Map<Dropin, Bundle> installed = new LinkedHashMap<>();
    for (Dropin dropin : accepted) {
      // Equinox copies it into its cache, so the jar may be rebuilt while a study runs.
      try (InputStream in = Files.newInputStream(dropin.file())) {
        installed.put(dropin, framework.installBundle(dropin.file().toString(), in));
      } catch (BundleException | IOException | RuntimeException e) {
        refuse(dropin.file(), reason(e));
      }
    }
    // Start them only after all are installed, since they may need each other.
    installed.forEach((dropin, bundle) -> start(dropin, bundle));
    System.setProperty(PROPERTY + "problems", String.join("\n", problems));
  }

  private void start(Dropin dropin, Bundle bundle) {
    try {
      if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
      System.setProperty(PROPERTY + "points." + dropin.name(), String.join(" ", dropin.points()));
      System.setProperty(PROPERTY + "checksum." + dropin.name(), Long.toString(dropin.checksum()));
    } catch (BundleException | RuntimeException | LinkageError e) {
      refuse(dropin.file(), reason(e));
      try {
        bundle.uninstall();
      } catch (BundleException stuck) {
        problems.add(dropin.file() + ": " + reason(stuck));
      }
    }
  }

  private static String reason(Throwable fault) {
    if (fault instanceof BundleException e && e.getType() == BundleException.RESOLVE_ERROR) {
      // The first line only names the bundle.
      return String.valueOf(e.getMessage())
          .lines()
          .skip(1)
          .map(line -> line.strip())
          .filter(line -> !line.isEmpty())
          .collect(Collectors.joining(" "));
    }
    Throwable cause = fault.getCause();
    return fault.getMessage() + (cause == null ? "" : " " + cause);
  }

  private void refuse(Path file, String reason) {
    problems.add(
        "%s: this plug-in is left out (%s). Repair or remove it."
            .formatted(file, reason)
            .replaceAll("\\s*\\R\\s*", " "));
  }
}
