package org.quantifield.ui.internal.model;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.study.internal.input.Study;
import org.quantifield.ui.Selected;

/**
 * A study file and its results folder, both absolute. For results that came without their study,
 * the two are the same.
 */
public record StudyFiles(Path file, Path results) {
  /** The most that a study file may hold. */
  public static final int MAX_BYTES = 3 << 20;

  /** A study with the results folder that the command line uses by default. */
  public static StudyFiles of(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return new StudyFiles(absolute, Study.resultsOf(absolute));
  }

  /** What a path on disk stands for: a study, a results folder, or the summary in one. */
  public static StudyFiles locate(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    if (!Files.exists(absolute)) {
      throw InputException.unreadable(absolute, new NoSuchFileException(absolute.toString()));
    }
    if (absolute.endsWith(ResultNames.SUMMARY)) {
      return locate(absolute.resolveSibling(""));
    }
    if (!Files.isDirectory(absolute)) {
      return of(absolute);
    }
    StudyFiles alone = new StudyFiles(absolute, absolute);
    if (!alone.hasResults()) {
      throw new InputException(
          Origin.of(absolute),
          "this folder holds no results",
          "Choose a study file, or the folder with summary.json that a run wrote.");
    }
    return Stream.of(".study.yaml", ".study.yml", ".yaml", ".yml")
        .map(ending -> of(absolute.resolveSibling(alone.name() + ending)))
        .filter(known -> known.results.equals(absolute) && Files.isRegularFile(known.file))
        .findFirst()
        .orElse(alone);
  }

  /** Whether there is a study file. */
  public boolean hasStudy() {
    return !file.equals(results);
  }

  /** Whether a run has finished. Reads the disk. */
  public boolean hasResults() {
    return StoredResults.existIn(results);
  }

  /** As other plug-ins see it. */
  public Selected.Study selected() {
    return new Selected.Study(Optional.of(file).filter(path -> hasStudy()), results);
  }

  /** The report of the last run. */
  public Path report() {
    return results.resolve(ResultNames.REPORT);
  }

  /** The file's name without its ending. */
  public String name() {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)((\\.study)?\\.ya?ml|\\.results)$", "");
  }
}
