package org.quantifield.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.ui.internal.change.FileChange;

/** The steps of the editor that have changed decks too, so that undo and redo can follow. */
final class DeckHistory {
  private record Step(String before, String after, List<FileChange> files) {}

  private final List<Step> steps = new ArrayList<>();

  /** Notes that a step from one text to another has made some changes. */
  void add(String before, String after, List<FileChange> files) {
    if (!before.equals(after) && !files.isEmpty()) {
      steps.add(0, new Step(before, after, files));
    }
  }

  /** The changes that belong to undoing or redoing a step. */
  List<FileChange> between(String from, String to) {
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
}
