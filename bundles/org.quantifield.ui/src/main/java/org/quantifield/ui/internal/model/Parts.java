package org.quantifield.ui.internal.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.quantifield.ui.internal.parts.Faults;
import org.quantifield.ui.internal.parts.Worker;

/** Opens editors and views. */
public final class Parts {
  public static final String STUDY_EDITOR = "org.quantifield.ui.study";
  public static final String RESULT_EDITOR = "org.quantifield.ui.results";
  public static final String WELCOME = "org.quantifield.ui.welcome";
  public static final String STUDIES = "org.quantifield.ui.studies";
  public static final String RUNS = "org.quantifield.ui.runs";
  public static final String SCATTER = "org.quantifield.ui.scatter";
  public static final String POINT = "org.quantifield.ui.point";
  public static final String CHARTS = "org.quantifield.ui.charts";
  public static final String WHAT_IF = "org.quantifield.ui.whatIf";

  private Parts() {}

  /** The page of the one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** That window's shell. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
  }

  /** Lists and opens the study files or results folders at some paths, in their order. */
  public static void open(Path... paths) {
    record Found(StudyFiles study, boolean isFolder, boolean hasResults) {}
    Worker.once(
        shell(),
        "Cannot Open",
        () ->
            Arrays.stream(paths)
                .map(
                    path -> {
                      StudyFiles located = StudyFiles.locate(path);
                      return new Found(
                          located,
                          !located.file().equals(path.toAbsolutePath().normalize()),
                          located.hasResults());
                    })
                .toList(),
        all -> {
          for (Found found : all) {
            StudyFiles study = Studies.add(found.study());
            if (found.isFolder() && !study.equals(found.study())) {
              // Its study is listed with another folder.
              study = Studies.add(new StudyFiles(found.study().results(), found.study().results()));
            }
            if (study.hasStudy()) {
              openStudy(study);
            }
            if (found.hasResults()) {
              openResults(study);
            }
          }
        });
  }

  /** Opens the study editor. */
  public static IEditorPart openStudy(StudyFiles study) {
    return editor(new StudyInput(study, false), STUDY_EDITOR);
  }

  /** Opens the field viewer. */
  public static IEditorPart openResults(StudyFiles study) {
    return editor(new StudyInput(study, true), RESULT_EDITOR);
  }

  /** Opens the report in the system's browser. */
  public static void openReport(StudyFiles study) {
    Worker.once(
        shell(),
        "Cannot Open the Report",
        () -> Files.exists(study.report()),
        exists -> {
          if (exists) {
            browse(study.report(), "Cannot Open the Report");
          } else {
            Faults.show("Cannot Open the Report", "There is no report yet. Run the study first.");
          }
        });
  }

  /** Opens a page in the system's browser, or else says so in a dialog of this title. */
  public static void browse(Path page, String title) {
    if (!Program.launch(page.toString())) {
      Faults.show(title, "No browser was found. Open " + page + " yourself.");
    }
  }

  /** A study's field viewer, if it has been made. */
  public static Optional<IEditorPart> viewer(StudyFiles study) {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(
            page ->
                Arrays.stream(
                    page.findEditors(
                        new StudyInput(study, true),
                        RESULT_EDITOR,
                        IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)))
        .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
        .findFirst();
  }

  /** Whether a study's editor has changes that are not saved. */
  public static boolean isDirty(StudyFiles study) {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
        .anyMatch(editor -> new StudyInput(study, false).equals(editor.getEditorInput()));
  }

  /** Brings the field viewer to the front, and leaves the focus where it is. */
  public static IEditorPart revealResults(StudyFiles study) {
    IEditorPart viewer = viewer(study).orElseGet(() -> openResults(study));
    if (!page().isPartVisible(viewer)) {
      page().bringToTop(viewer);
    }
    return viewer;
  }

  /** Opens any of our editors. */
  public static IEditorPart editor(IEditorInput input, String id) {
    try {
      return page().openEditor(input, id);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Brings a view to the front without taking the focus. */
  public static IViewPart reveal(String id) {
    try {
      IViewPart view = page().showView(id, null, IWorkbenchPage.VIEW_CREATE);
      page().bringToTop(view);
      return view;
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Closes a study's editors; false if the user wants to keep one. */
  public static boolean close(StudyFiles study) {
    IEditorReference[] open =
        Stream.of(false, true)
            .map(
                results ->
                    page()
                        .findEditors(
                            new StudyInput(study, results), null, IWorkbenchPage.MATCH_INPUT))
            .flatMap(Arrays::stream)
            .toArray(IEditorReference[]::new);
    return open.length == 0 || page().closeEditors(open, true);
  }
}
