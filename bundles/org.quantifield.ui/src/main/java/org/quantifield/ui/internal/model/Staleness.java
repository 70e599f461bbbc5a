package org.quantifield.ui.internal.model;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.core.internal.Names;
import org.quantifield.results.internal.folder.LastRun;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.stored.StudyDigests;

/**
 * Whether some results still match their study as it is saved.
 *
 * @param reason why they do not, as a sentence; empty if they do
 * @param changesMaps whether the saved study is known to give other maps
 */
public record Staleness(String reason, boolean changesMaps) {
  /** That of results which match. */
  public static final Staleness NONE = new Staleness("", false);

  // These keys ask further questions of the same statistics.
  private static final Set<String> QUESTIONS = Set.of("probes", "limits", "quantities");

  private record Known(List<FileStamp> stamps, Staleness staleness) {}

  private static final Map<StudyFiles, Known> KNOWN = new ConcurrentHashMap<>();

  /** Whether they do not match. */
  public boolean isStale() {
    return !reason.isEmpty();
  }

  /**
   * Compares a study with its results. Not for the UI thread. Reading a study may take seconds, so
   * the answer is kept until the study, a file that it names or the summary changes.
   */
  public static Staleness of(StudyFiles files) {
    if (!files.hasStudy() || !files.hasResults() || !Files.exists(files.file())) {
      return NONE;
    }
    try {
      Setting settings = Setting.read(files.file());
      List<FileStamp> stamps =
          Stream.concat(
                  Stream.of(files.file(), files.results().resolve(ResultNames.SUMMARY)),
                  namedFiles(settings))
              .map(FileStamp::of)
              .toList();
      Known known = KNOWN.get(files);
      if (known == null || !known.stamps.equals(stamps)) {
        known = new Known(stamps, compare(Study.of(files.file(), settings), files));
        KNOWN.put(files, known);
      }
      return known.staleness;
    } catch (InputException e) {
      return byDate(files); // The editor says what is wrong, which may be just a missing plug-in.
    }
  }

  /** Has the next comparison read all input files again. */
  static void forget(StudyFiles files) {
    KNOWN.remove(files);
  }

  private static Staleness compare(Study study, StudyFiles files) {
    return StudyDigests.changedKeys(study, files.results())
        .map(
            keys ->
                keys.isEmpty()
                    ? NONE
                    : new Staleness(
                        "These results are out of date. The study has changed in: "
                            + Names.list(keys)
                            + ".",
                        !QUESTIONS.containsAll(keys)))
        .orElseGet(() -> byDate(files));
  }

  private static Staleness byDate(StudyFiles files) {
    return LastRun.precedes(files.results(), files.file())
        ? new Staleness(
            "These results may be out of date. The study was saved after they were made.", false)
        : NONE;
  }

  /** Every value of some settings that is the name of a file. */
  private static Stream<Path> namedFiles(Setting setting) {
    if (setting.isMap() || setting.isList()) {
      return (setting.isMap() ? setting.asMap().values() : setting.asList())
          .stream().flatMap(Staleness::namedFiles);
    }
    if (!setting.isPresent() || setting.isNumber()) {
      return Stream.empty();
    }
    try {
      return Stream.of(setting.folder().resolve(setting.asText())).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }
}
