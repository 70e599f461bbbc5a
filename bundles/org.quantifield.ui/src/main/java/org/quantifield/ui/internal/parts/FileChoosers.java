package org.quantifield.ui.internal.parts;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's dialogs for files and folders. They open where the user is working. */
public final class FileChoosers {
  private static Path start = Path.of("").toAbsolutePath();

  private FileChoosers() {}

  /** Opens the next dialog in the folder that holds a file. */
  public static void startBeside(Path file) {
    start = file.resolveSibling("");
  }

  /** Asks for any file. */
  public static Optional<Path> file(Shell shell, String title) {
    return ask(new FileDialog(shell, SWT.OPEN), title);
  }

  /** Asks for a study file. */
  public static Optional<Path> study(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*.yaml;*.yml", "*"});
    dialog.setFilterNames(new String[] {"Studies", "All files"});
    return ask(dialog, "Open Study");
  }

  /** Asks where to write a picture, suggesting a name. */
  public static Optional<Path> png(Shell shell, String name) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*.png"});
    dialog.setFileName(name.replaceAll("[^\\p{L}\\p{N}_.]+", "-") + ".png");
    dialog.setOverwrite(true);
    return ask(dialog, "Export Picture");
  }

  /** Asks for a folder. */
  public static Optional<Path> folder(Shell shell, String title) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return chosen(dialog.open());
  }

  private static Optional<Path> ask(FileDialog dialog, String title) {
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return chosen(dialog.open());
  }

  private static Optional<Path> chosen(String answer) {
    Optional<Path> path = Optional.ofNullable(answer).map(Path::of);
    path.ifPresent(FileChoosers::startBeside);
    return path;
  }
}
