package org.quantifield.ui.internal.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.quantifield.ui.internal.help.Help;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.FileChoosers;
import org.quantifield.ui.internal.results.ResultEditor;
import org.quantifield.ui.internal.results.Shown;
import org.quantifield.ui.internal.start.NewStudyWizard;
import org.quantifield.ui.internal.start.WelcomeEditor;

/** The handlers of the commands in plugin.xml, and the conditions that enable them. */
final class Commands {
  private Commands() {}

  static void activate() {
    bind("new", () -> true, NewStudyWizard::open);
    bind("open", () -> true, () -> FileChoosers.study(Parts.shell()).ifPresent(Parts::open));
    bind(
        "openResults",
        () -> true,
        () -> FileChoosers.folder(Parts.shell(), "Open Results Folder").ifPresent(Parts::open));
    bind("manual", () -> true, Help::openManual);
    bind("about", () -> true, Help::about);
    bind("welcome", () -> true, WelcomeEditor::open);
    bind(
        "export",
        () -> ResultEditor.current().flatMap(ResultEditor::shown).isPresent(),
        () -> ResultEditor.current().ifPresent(ResultEditor::export));
    Predicate<StudyFiles> idle = study -> !RunJob.isRunning(study);
    onStudy("run", idle.and(StudyFiles::hasStudy), RunJob::start);
    onStudy("cancel", RunJob::isRunning, study -> RunJob.of(study).ifPresent(RunJob::stop));
    onStudy("edit", StudyFiles::hasStudy, Parts::openStudy);
    onStudy("showResults", study -> true, Parts::openResults);
    onStudy("report", study -> true, Parts::openReport);
    onStudy("refresh", study -> true, Studies.COMPUTED::send);
    onStudy("useFolder", idle.and(StudyFiles::hasStudy), Commands::useFolder);
    onStudy("remove", idle, Commands::remove);
  }

  private static void useFolder(StudyFiles study) {
    Optional<Path> folder = FileChoosers.folder(Parts.shell(), "Results Folder of " + study.name());
    if (folder.isPresent() && remove(study)) {
      StudyFiles moved = Studies.add(new StudyFiles(study.file(), folder.get()));
      Parts.openStudy(moved);
      Parts.openResults(moved);
    }
  }

  private static boolean remove(StudyFiles study) {
    boolean closed = Parts.close(study);
    if (closed) {
      Studies.remove(study);
    }
    return closed;
  }

  private static void onStudy(
      String name, Predicate<StudyFiles> enabled, Consumer<StudyFiles> action) {
    bind(
        name,
        () -> Studies.current().filter(enabled).isPresent(),
        () -> Studies.current().ifPresent(action));
  }

  private static void bind(String name, BooleanSupplier enabled, Runnable action) {
    Handler handler = new Handler(enabled, action);
    Shell shell = Parts.shell();
    Studies.CHOSEN.listen(shell, study -> handler.update());
    RunJob.CHANGED.listen(shell, study -> handler.update());
    Shown.CHANGED.listen(shell, shown -> handler.update());
    handler.update();
    Parts.page()
        .getWorkbenchWindow()
        .getService(IHandlerService.class)
        .activateHandler("org.quantifield.ui.command." + name, handler);
  }

  /** One command's handler. */
  private static final class Handler extends AbstractHandler {
    private final BooleanSupplier enabled;
    private final Runnable action;

    Handler(BooleanSupplier enabled, Runnable action) {
      this.enabled = enabled;
      this.action = action;
    }

    void update() {
      if (!PlatformUI.getWorkbench().isClosing() && isEnabled() != enabled.getAsBoolean()) {
        setBaseEnabled(!isEnabled());
        // The toolbar updates its buttons only on request.
        PlatformUI.getWorkbench()
            .getService(IEvaluationService.class)
            .requestEvaluation("org.quantifield.ui.state");
      }
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      action.run();
      return null;
    }
  }
}
