package org.quantifield.ui.internal.results;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.quantifield.ui.internal.editor.StudyEditor;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * Adds a question to a study, such as a scenario or a probe, and answers it from the stored runs.
 */
public final class Amendment {
  private Amendment() {}

  /**
   * Makes one undoable change in the study's editor. It is saved and run unless the editor has
   * earlier changes, which are the user's to save, or the study is running.
   *
   * @param shown gets the results, if they are being computed
   */
  public static void make(
      StudyFiles files, UnaryOperator<YamlText> change, Consumer<ResultEditor> shown) {
    StudyEditor editor = (StudyEditor) Parts.openStudy(files);
    editor.whenRead(
        () -> {
          boolean clean = !editor.isDirty();
          editor.edit(
              change,
              changed -> {
                if (clean && !RunJob.isRunning(files)) {
                  RunJob.startWithoutSimulations(files);
                  shown.accept((ResultEditor) Parts.openResults(files));
                }
              });
        });
  }
}
