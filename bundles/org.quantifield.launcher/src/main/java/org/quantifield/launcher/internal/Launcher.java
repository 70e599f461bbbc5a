package org.quantifield.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;

/**
 * Starts Equinox with the installed bundles and the drop-ins, and runs one of the two applications.
 * Unlike Eclipse's launcher it writes nothing into the installation, lets any number of instances
 * run at once, and starts only the bundles that are needed.
 */
public final class Launcher {
  private static final int INTERNAL_ERROR = 1;
  private static final int BAD_INPUT = 2;

  private Launcher() {}

  /** The start scripts give their folder as the property {@code quantifield.home}. */
  public static void main(String[] arguments) {
    int exit;
    try {
      exit = launch(List.of(arguments));
    } catch (Exception | Error e) {
      exit = explain(e);
    }
    System.exit(exit);
  }

  private static int explain(Throwable fault) {
    if (String.valueOf(fault.getMessage()).contains("gtk_init_check")) {
      System.err.println(
          "quantifield: the display cannot be opened. Check DISPLAY, or use ssh -X.");
      return BAD_INPUT;
    }
    System.err.println("quantifield: this is a fault in Quantifield or its installation.");
    fault.printStackTrace();
    return INTERNAL_ERROR;
  }

  private static int launch(List<String> arguments) throws Exception {
    Installation installation = Installation.at(Path.of(System.getProperty("quantifield.home")));
    // The command line gives the workbench's help, and says where it is not installed.
    boolean workbench =
        arguments.indexOf("workbench") == 0
            && installation.has("org.quantifield.ui")
            && !arguments.contains("--help")
            && !arguments.contains("-h");
    // The workbench's theme engine takes a percent sign for an escape.
    Path home = installation.home();
    if (!fitsUrl(home) || workbench && home.toString().contains("%")) {
      System.err.println(
          "quantifield: Eclipse cannot start from a path with #, ? or %, so move "
              + home
              + " elsewhere.");
      return BAD_INPUT;
    }
    Dropins dropins = Dropins.of(installation);
    configure(installation, dropins, workbench);

    // Equinox would take -name, -data, -clean and others for itself, wherever they stand.
    String[] hidden =
        arguments.stream()
            .skip(workbench ? 1 : 0)
            .map(argument -> ":" + argument)
            .toArray(String[]::new);
    BundleContext framework = EclipseStarter.startup(hidden, null);
    try {
      dropins.install(framework);
      return EclipseStarter.run(null) instanceof Integer code ? code : 0;
    } finally {
      EclipseStarter.shutdown();
    }
  }

  private static void configure(Installation installation, Dropins dropins, boolean workbench)
      throws IOException {
    // Equinox remembers how it has resolved the bundles, which depends on all of these.
    List<String> identity = new ArrayList<>(dropins.identity());
    String bundles = installation.bundles(workbench || !identity.isEmpty());
    identity.addAll(
        List.of(
            installation.home().toString(),
            bundles,
            System.getProperty("java.home"),
            System.getProperty("java.runtime.version"),
            "vector " + ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()));

    System.setProperty("osgi.install.area", url(installation.home()));
    System.setProperty("osgi.syspath", installation.plugins().toString());
    System.setProperty("osgi.configuration.area", url(UserFolders.cache(identity)));
    System.setProperty("osgi.instance.area", workbench ? url(UserFolders.workspace()) : "@none");
    System.setProperty("osgi.bundles", bundles);
    System.setProperty(
        "eclipse.application", "org.quantifield." + (workbench ? "ui" : "cli") + ".application");
    if (workbench) {
      System.setProperty("eclipse.product", "org.quantifield.ui.product");
      System.setProperty("java.awt.headless", "true");
    }
  }

  /** Equinox takes the text after "file:" as it stands, with no escapes. */
  private static String url(Path path) {
    return "file:" + path.toAbsolutePath();
  }

  /** Whether a path survives {@link #url}. */
  static boolean fitsUrl(Path path) {
    return path.toAbsolutePath().toString().matches("[^#?]*");
  }
}
