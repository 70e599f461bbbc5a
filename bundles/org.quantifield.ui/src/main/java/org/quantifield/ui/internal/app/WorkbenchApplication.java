package org.quantifield.ui.internal.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.quantifield.core.InputException;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Theme;

/** The desktop entry point. Its arguments are studies or results folders to open. */
public final class WorkbenchApplication implements IApplication {
  private static final int BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) {
    // The launcher puts a colon before each argument, to hide it from Equinox.
    List<String> arguments =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .filter(argument -> argument.startsWith(":"))
            .map(argument -> argument.substring(1))
            .toList();
    List<Path> paths = arguments.stream().map(argument -> Path.of(argument)).toList();
    try {
      paths.forEach(StudyFiles::locate);
    } catch (InputException e) {
      System.err.println("quantifield: " + e.getMessage());
      return BAD_INPUT;
    }
    run(paths);
    return EXIT_OK;
  }

  /** Runs the workbench on this thread until it is closed. */
  public static void run(List<Path> paths) {
    StudyList.read().forEach(Studies::add);
    // Ctrl-C in the terminal must not leave solvers behind.
    Runtime.getRuntime().addShutdownHook(new Thread(RunJob::stopAll));
    Display.setAppName("Quantifield");
    Display display = PlatformUI.createDisplay();
    Theme.install();
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(paths));
    } finally {
      RunJob.stopAll();
      display.dispose();
    }
    StudyList.write(Studies.all());
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
