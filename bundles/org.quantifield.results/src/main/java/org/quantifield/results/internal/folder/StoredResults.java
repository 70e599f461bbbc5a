package org.quantifield.results.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.json.SummaryJson;

/**
 * A results folder, as the command {@code run} leaves it. The summary is read at once; fields are
 * large, and are read one at a time. It takes no lock. Every fault is an {@link InputException}.
 *
 * @param stamp of the summary's file, to notice a later run
 */
public record StoredResults(Path folder, Summary summary, FileStamp stamp) {

  /** Whether a run has finished in a folder. */
  public static boolean existIn(Path folder) {
    return Files.isRegularFile(folder.resolve(ResultNames.SUMMARY));
  }

  /** The results that a run has just written. Call it while that run still has the folder. */
  public static StoredResults of(Path folder, Summary summary) {
    return new StoredResults(folder, summary, FileStamp.of(folder.resolve(ResultNames.SUMMARY)));
  }

  /** Reads the summary. */
  public static StoredResults read(Path folder) {
    if (!existIn(folder)) {
      throw new InputException(
          Origin.of(folder), "there are no results here", "Run the study first.");
    }
    Path file = folder.resolve(ResultNames.SUMMARY);
    FileStamp stamp = FileStamp.of(file);
    Summary summary = SummaryJson.read(file);
    if (summary.outputs().isEmpty()) {
      throw new InputException(
          Origin.of(file), "this is not the summary of a run", SummaryJson.RUN_AGAIN);
    }
    return new StoredResults(folder, summary, stamp);
  }

  /** Whether these are still the results in the folder. */
  public boolean isCurrent() {
    return existIn(folder) && stamp.equals(FileStamp.of(folder.resolve(ResultNames.SUMMARY)));
  }

  /** The statistics, errors and Sobol indices of a scenario. */
  public FieldFiles openStatistics(ScenarioSummary scenario) {
    List<Path> files =
        scenario.files().stream()
            .filter(name -> !name.endsWith(ResultNames.HISTORIES))
            .map(folder::resolve)
            .toList();
    return open(files, scenario.maps());
  }

  /** The sensitivity maps; none if the run did not screen. */
  public FieldFiles openScreening() {
    List<Path> kept = ResultNames.existing(folder, ResultNames.SCREENING_OF_RUN);
    return open(
        kept.isEmpty()
            ? new LastRun(folder, Optional.of(summary)).files(ResultNames.SCREENING)
            : kept,
        summary.screening().map(screening -> screening.maps()).orElse(List.of()));
  }

  /** A run removes the summary before it replaces any field, so these fields belong to it. */
  private FieldFiles open(List<Path> files, List<FieldName> listed) {
    FieldFiles opened = new FieldFiles(files, listed, summary, this::requireCurrent);
    try {
      requireCurrent();
    } catch (InputException e) {
      opened.close();
      throw e;
    }
    return opened;
  }

  private void requireCurrent() {
    if (!isCurrent()) {
      throw new InputException(
          Origin.of(folder), "a run has just replaced these results", "Open them again.");
    }
  }
}
