package org.quantifield.report.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.simulation.internal.LastRun;
import org.quantifield.simulation.internal.ResultNames;

/**
 * A results folder, as the command {@code run} leaves it. The summary is read at once; fields are
 * large, and are read one at a time. It takes no lock. Every fault is an {@link InputException}.
 */
public record Results(Path folder, Summary summary, FileStamp stamp) {
  /** The remedy for results that are damaged or incomplete. */
  public static final String RUN_AGAIN = "Run the study again; its stored simulations are reused.";

  private static final int VERSION = 1;

  /** Whether a run has finished in a folder. */
  public static boolean existIn(Path folder) {
    return Files.isRegularFile(folder.resolve(ResultNames.SUMMARY));
  }

  /** Reads the summary. */
  public static Results read(Path folder) {
    if (!existIn(folder)) {
      throw new InputException(
          Origin.of(folder), "there are no results here", "Run the study first.");
    }
    Path file = folder.resolve(ResultNames.SUMMARY);
    FileStamp stamp = FileStamp.of(file);
    JsonValue json = JsonValue.read(file);
    if (json.integer("version") > VERSION) {
      throw new InputException(
          Origin.of(file), "this is from a newer Quantifield", "Upgrade this one.");
    }
    Summary summary = Summary.of(json);
    if (summary.scenarios().isEmpty() || summary.outputs().isEmpty()) {
      throw new InputException(Origin.of(file), "this is not the summary of a run", RUN_AGAIN);
    }
    return new Results(folder, summary, stamp);
  }

  /** Whether these are still the results in the folder. */
  public boolean isCurrent() {
    return existIn(folder) && stamp.equals(FileStamp.of(folder.resolve(ResultNames.SUMMARY)));
  }

  /** A run removes the summary before it replaces any field, so these fields belong to it. */
  private FieldFiles open(List<Path> files) {
    FieldFiles opened = new FieldFiles(files, summary);
    if (!isCurrent()) {
      opened.close();
      throw new InputException(
          Origin.of(folder), "a run has just replaced these results", "Open them again.");
    }
    return opened;
  }

  /** The statistics, errors and Sobol indices of a scenario. */
  public FieldFiles openStatistics(ScenarioSummary scenario) {
    return open(scenario.files().stream().map(folder::resolve).toList());
  }

  /** The sensitivity maps; none if the run did not screen. */
  public FieldFiles openScreening() {
    List<Path> kept = ResultNames.existing(folder, ResultNames.SCREENING_OF_RUN);
    return open(kept.isEmpty() ? new LastRun(folder).files(ResultNames.SCREENING) : kept);
  }
}
