package org.quantifield.ui.internal.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.quantifield.core.InputException;
import org.quantifield.ui.internal.change.FileChange;
import org.quantifield.ui.internal.parts.Faults;
import org.quantifield.ui.internal.parts.Waiting;

/**
 * Writes the changes to decks that belong to steps of a document, and follows its undo and redo.
 */
final class DeckEdits {
  private record Step(String before, String after, List<FileChange> files) {}

  private final StudyDocument document;
  private final Runnable written;
  private final Deque<Step> steps = new ArrayDeque<>();

  /**
   * @param written is called whenever a deck has changed
   */
  DeckEdits(StudyDocument document, Runnable written) {
    this.document = document;
    this.written = written;
  }

  /**
   * Completes the step that the document has just taken from a text. False if it was taken back.
   */
  boolean complete(String before, List<FileChange> files) {
    // Further edits may arrive while the disk is awaited.
    String after = document.text();
    if (!write(files)) {
      document.replace(before);
      return false;
    }
    if (!files.isEmpty() && !before.equals(after)) {
      steps.push(new Step(before, after, files));
    }
    return true;
  }

  /** Undoes or redoes a step, in the document and in the decks. */
  void step(boolean back) {
    String from = document.text();
    document.step(back);
    if (!write(between(from, document.text()))) {
      document.step(!back);
    }
  }

  private List<FileChange> between(String from, String to) {
    for (Step step : steps) {
      if (step.before.equals(from) && step.after.equals(to)) {
        return step.files;
      }
      if (step.after.equals(from) && step.before.equals(to)) {
        return step.files.stream().map(FileChange::reversed).toList();
      }
    }
    return List.of();
  }

  private boolean write(List<FileChange> files) {
    if (files.isEmpty()) {
      return true;
    }
    try {
      Waiting.on(
          () -> {
            FileChange.apply(files);
            return files;
          });
    } catch (InputException e) {
      Faults.show("Cannot Change the Deck", Faults.message(e));
      return false;
    }
    written.run();
    return true;
  }
}
