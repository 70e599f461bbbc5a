package org.quantifield.ui.internal.help;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.osgi.framework.FrameworkUtil;
import org.quantifield.core.internal.Release;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** Opens the manual, and says which version this is. */
public final class Help {
  private Help() {}

  /** Opens the workbench's page of the manual in the system's browser. It needs no network. */
  public static void openManual() {
    String title = "Cannot Open the Manual";
    Worker.once(
        Parts.shell(),
        title,
        () -> {
          Path folder =
              Platform.getStateLocation(FrameworkUtil.getBundle(Help.class))
                  .toPath()
                  .resolve("manual");
          ManualPages.write(folder);
          return folder.resolve("docs/workbench.html");
        },
        page -> Parts.browse(page, title));
  }

  /** Shows what a report of a fault should name. */
  public static void about() {
    MessageDialog.openInformation(
        Parts.shell(),
        "About Quantifield",
        Widgets.literal(
            "%s\nBuild %s\n\nJava %s on %s (%s)\nError log: %s\n\nIt is under the Eclipse Public License 2.0. The manual names the libraries that it ships."
                .formatted(
                    Release.NAME,
                    FrameworkUtil.getBundle(Help.class).getVersion(),
                    Runtime.version(),
                    System.getProperty("os.name"),
                    System.getProperty("os.arch"),
                    Platform.getLogFileLocation())));
  }
}
