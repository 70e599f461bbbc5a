package org.quantifield.ui.internal.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.StaleResults;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.model.StudyInput;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.start.WelcomeEditor;

/** Sets up the one window, and ties the current study to its active editor. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> paths;

  Advisor(List<Path> paths) {
    this.paths = paths;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.quantifield.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
    configurer.setShowProgressIndicator(true);
    configurer.setTitle("Quantifield");
    return new WorkbenchWindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    connect();
    keepFocus(Parts.shell());
    Parts.open(paths.toArray(new Path[0]));
    if (paths.isEmpty() && Studies.all().isEmpty()) {
      WelcomeEditor.open();
    }
  }

  /**
   * Activates the commands and starts saving the list of studies, in this product or in another
   * Eclipse.
   */
  static void connect() {
    Worker saver = new Worker(Parts.shell());
    Studies.LISTED.listen(
        Parts.shell(),
        study -> {
          List<StudyFiles> all = Studies.all();
          saver.follow(progress -> StudyList.write(all), saved -> {}, fault -> {});
        });
    Parts.page()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                follow(part.getPart(false));
              }

              @Override
              public void partOpened(IWorkbenchPartReference part) {
                watchChanges(part);
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                Display.getCurrent()
                    .asyncExec(() -> Studies.all().forEach(StaleResults.CHANGED::send));
              }
            });
    follow(Parts.page().getActiveEditor());
    Arrays.stream(Parts.page().getEditorReferences()).forEach(Advisor::watchChanges);
    StaleResults.watch(Parts.shell());
    Commands.activate();
  }

  /** Unsaved changes leave a study's results behind. */
  private static void watchChanges(IWorkbenchPartReference part) {
    part.addPropertyListener(
        (source, property) -> {
          if (property == IEditorPart.PROP_DIRTY) {
            Studies.all().forEach(StaleResults.CHANGED::send);
          }
        });
  }

  /** A control that is hidden or disposed may leave none focused, and then no shortcut works. */
  private static void keepFocus(Shell shell) {
    Display display = shell.getDisplay();
    Runnable repair =
        () -> {
          if (!PlatformUI.getWorkbench().isClosing()
              && display.getActiveShell() == shell
              && display.getFocusControl() == null) {
            Optional.ofNullable(Parts.page().getActivePart()).ifPresent(IWorkbenchPart::setFocus);
          }
        };
    display.addFilter(SWT.FocusOut, event -> display.asyncExec(repair));
    shell.addListener(SWT.Activate, event -> display.asyncExec(repair));
  }

  private static void follow(IWorkbenchPart part) {
    if (part instanceof IEditorPart editor && editor.getEditorInput() instanceof StudyInput input) {
      Studies.choose(input.study());
    }
  }

  @Override
  public boolean preShutdown() {
    return Studies.all().stream().noneMatch(RunJob::isRunning)
        || MessageDialog.openQuestion(
            Parts.shell(),
            "A Study Is Running",
            "Stop it and exit? Finished simulations are kept, and the next run goes on from them.");
  }
}
