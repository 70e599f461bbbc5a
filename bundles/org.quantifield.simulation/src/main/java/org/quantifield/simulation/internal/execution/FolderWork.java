package org.quantifield.simulation.internal.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Folders;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.Point;
import org.quantifield.simulation.internal.store.RunRecord;
import org.quantifield.simulation.internal.store.RunStore;

/** Puts a point into a run folder, and takes the result out of it into the store. Thread-safe. */
public record FolderWork(FolderSimulator simulator, RunFolders folders, RunStore store) {
  /** Fills a new folder, and gives it a script. */
  Launch prepare(Point point, RunFolder folder, double timeout) throws SimulationException {
    Path path = folder.path();
    try {
      Launch launch = simulator.prepare(point.values().clone(), RunFolders.number(folder), path);
      Path script =
          Files.writeString(path.resolve(RunFolder.SCRIPT), RunScript.of(launch, path, timeout));
      script.toFile().setExecutable(true);
      folder.markPrepared(point);
      return launch;
    } catch (IOException e) {
      throw InputException.unwritable(path, e);
    }
  }

  /** The result in a folder whose solver has ended. */
  public Runner.Kept read(Point point, RunFolder folder, Ending ending) throws SimulationException {
    List<String> warnings = new ArrayList<>();
    Dataset result =
        ending.read(simulator, folder.path(), RunFolders.number(folder), warnings::add);
    store.check(result);
    return new Runner.Kept(
        new Attempt(point, ending.seconds(), folder.name()).warning(warnings), result);
  }

  RunRecord fail(Point point, RunFolder folder, SimulationException cause) {
    String reason = String.valueOf(cause.getMessage());
    double seconds = folder.ending().map(Ending::seconds).orElse(Double.NaN);
    String text = folder.isOnFullDisk() ? "the disk is full; " + reason : reason;
    RunRecord record = store.saveFailure(new Attempt(point, seconds, folder.name()).failing(text));
    close(record.attempt());
    return record;
  }

  /**
   * Marks an attempt as reported, and removes the point's earlier folders. A folder whose solver
   * ended well is kept if this one's did not, since other output settings may be able to read it.
   */
  public void close(Attempt attempt) {
    RunFolder folder = folders.named(attempt.folder());
    folder.markReported();
    for (RunFolder other : folders.of(attempt.point())) {
      if (RunFolders.number(other) < RunFolders.number(folder)
          && (isClean(folder) || !isClean(other))) {
        Folders.remove(other.path());
      }
    }
  }

  boolean isClean(RunFolder folder) {
    return folder.ending().filter(ending -> ending.isClean(simulator)).isPresent();
  }
}
