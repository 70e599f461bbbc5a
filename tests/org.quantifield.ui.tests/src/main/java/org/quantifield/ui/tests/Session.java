package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.quantifield.ui.internal.app.WorkbenchApplication;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyInput;

/**
 * Starts the real workbench once and closes it at the end. Each test begins with an empty window,
 * and fails if it logs an error or a warning.
 */
final class Session implements BeforeEachCallback, AfterEachCallback {
  private static final List<String> LOGGED = new CopyOnWriteArrayList<>();
  private static boolean started;

  @Override
  public void beforeEach(ExtensionContext context) {
    if (System.getenv("DISPLAY") == null) {
      System.out.println(
          "The workbench's tests are skipped: there is no display. Install xvfb and xauth.");
    }
    assumeTrue(System.getenv("DISPLAY") != null, "There is no display.");
    context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Session.class, key -> start());
    if (context.getRequiredTestClass() != AfterRestartTest.class) {
      emptyTheWindow();
    }
  }

  /** Leaves no study, no editor, and new views in their first layout. */
  private static void emptyTheWindow() {
    Bench.ui(
        () -> {
          Parts.page().closeAllEditors(false);
          Studies.all().forEach(Studies::remove);
          // Views keep their mode and selection for as long as they are open.
          Arrays.stream(Parts.page().getViewReferences()).forEach(Parts.page()::hideView);
          Parts.page().resetPerspective();
        });
  }

  private static ExtensionContext.Store.CloseableResource start() {
    try {
      Desktop.installBrowser();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.setProperty("org.eclipse.swt.graphics.Resource.reportNonDisposed", "true");
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            LOGGED.add(status.toString());
          }
        });
    Thread thread = new Thread(() -> WorkbenchApplication.run(List.of()), UiThreadWatch.THREAD);
    thread.start();
    Bench.poll(
        "the workbench",
        () ->
            !thread.isAlive()
                || PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isStarting());
    assertTrue(thread.isAlive(), "The workbench has died: " + LOGGED);
    Bench.ui(
        () -> {
          Resource.setNonDisposeHandler(leak -> LOGGED.add(Arrays.toString(leak.getStackTrace())));
          Parts.shell().forceActive();
        });
    started = true;
    UiThreadWatch watch = new UiThreadWatch();
    return () -> {
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
      thread.join(60_000);
      assertFalse(thread.isAlive());
      assertEquals(List.of(), LOGGED);
      watch.check();
    };
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (started) {
      // A test that fails may leave a run going, whose end would open its results.
      Bench.ui(
          () ->
              Studies.all()
                  .forEach(
                      study ->
                          RunJob.of(study)
                              .filter(job -> RunJob.isRunning(study))
                              .ifPresent(RunJob::stop)));
      Bench.await("the end of all runs", () -> Studies.all().stream().noneMatch(RunJob::isRunning));
      Bench.ui(
          () -> {
            Bench.dialogs().forEach(Shell::close);
            Studies.all().stream()
                .map(study -> Parts.page().findEditor(new StudyInput(study, false)))
                .filter(editor -> editor != null && editor.isDirty())
                .forEach(editor -> Parts.page().closeEditor(editor, false));
          });
      System.gc();
      List<String> logged = List.copyOf(LOGGED);
      LOGGED.clear();
      assertEquals(List.of(), logged);
    }
  }
}
