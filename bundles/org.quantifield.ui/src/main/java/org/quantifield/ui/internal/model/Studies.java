package org.quantifield.ui.internal.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.ui.internal.parts.FileChoosers;

/** The studies in the navigator, and the one that views show. For the UI thread alone. */
public final class Studies {
  /** A study was added or removed. */
  public static final Signal<StudyFiles> LISTED = new Signal<>();

  /** Another study, or none, is the current one. */
  public static final Signal<Optional<StudyFiles>> CHOSEN = new Signal<>();

  /** A study's file has changed. */
  public static final Signal<StudyFiles> SAVED = new Signal<>();

  /** A study's results have changed, or may have. */
  public static final Signal<StudyFiles> COMPUTED = new Signal<>();

  private static final Map<Path, StudyFiles> ALL = new LinkedHashMap<>();
  private static Optional<StudyFiles> current = Optional.empty();

  private Studies() {}

  /** In the order in which they were opened. */
  public static List<StudyFiles> all() {
    return List.copyOf(ALL.values());
  }

  /** Lists a study, unless its file is listed, and returns the entry. */
  public static StudyFiles add(StudyFiles study) {
    if (ALL.putIfAbsent(study.file(), study) == null) {
      LISTED.send(study);
    }
    return ALL.get(study.file());
  }

  /** Takes a study off the list. Its files stay. */
  public static void remove(StudyFiles study) {
    ALL.remove(study.file());
    if (isCurrent(study)) {
      current = Optional.empty();
      CHOSEN.send(current);
    }
    LISTED.send(study);
  }

  /** The study that commands and views are about. */
  public static Optional<StudyFiles> current() {
    return current;
  }

  /** Whether this is the current study. */
  public static boolean isCurrent(StudyFiles study) {
    return current.equals(Optional.of(study));
  }

  /** Makes a study the current one. */
  public static void choose(StudyFiles study) {
    if (!isCurrent(study)) {
      current = Optional.of(study);
      FileChoosers.startBeside(study.file());
      CHOSEN.send(current);
    }
  }
}
