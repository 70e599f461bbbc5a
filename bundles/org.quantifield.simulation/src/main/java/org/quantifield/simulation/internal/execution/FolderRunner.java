package org.quantifield.simulation.internal.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.quantifield.core.Progress;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.Point;

/**
 * Runs an external solver through an executor, and first makes the most of earlier folders.
 *
 * @param executorId the executor's id, which marks its tickets
 */
public record FolderRunner(
    FolderWork work,
    String executorId,
    Executor executor,
    Limits limits,
    int threads,
    Ledger ledger,
    Progress progress)
    implements Runner {

  @Override
  public void scan() {
    work.folders().scan();
  }

  @Override
  public Optional<RunFolders> folders() {
    return Optional.of(work.folders());
  }

  @Override
  public Optional<Kept> reread(Point point) {
    for (RunFolder folder : work.folders().of(point)) {
      Optional<Ending> ending = folder.ending();
      try {
        if (ending.isPresent()) {
          return Optional.of(work.read(point, folder, ending.get()));
        }
      } catch (SimulationException e) {
        // An older attempt may do better; otherwise run() deals with this one.
      }
    }
    return Optional.empty();
  }

  @Override
  public void adopted(Attempt attempt) {
    work.close(attempt);
  }

  @Override
  public void run(List<Point> points) {
    List<Point> fresh = new ArrayList<>();
    List<FolderJob> inherited = new ArrayList<>();
    Set<String> others = new TreeSet<>();
    for (Point point : points) {
      progress.checkCancelled();
      Optional<RunFolder> newest = work.folders().of(point).stream().findFirst();
      if (newest.isEmpty()) {
        fresh.add(point);
        continue;
      }
      RunFolder folder = newest.get();
      if (folder.isReported()) {
        if (!failIfUnreadable(point, folder)) {
          fresh.add(point);
        }
      } else if (folder.ending().isPresent() || folder.executor().equals(executorId)) {
        inherited.add(new FolderJob(point, folder, executorId, Optional.empty()));
      } else {
        others.add(folder.executor());
        fresh.add(point);
      }
    }
    others.remove("");
    for (String other : others) {
      progress.note(
          "Runs that the executor '"
              + other
              + "' has not finished are started anew; stop any that it still has.");
    }
    new Dispatcher(this, fresh, inherited).run();
  }

  /**
   * If new output settings can read none of the kept folders, the settings are more likely wrong
   * than the runs. So this records a failure and starts no solver. Repeating the command with the
   * same settings does start it.
   */
  private boolean failIfUnreadable(Point point, RunFolder folder) {
    if (ledger.hasSucceeded() || !work.isClean(folder) || work.store().has(point.key())) {
      return false;
    }
    try {
      work.read(point, folder, folder.ending().orElseThrow());
      return false;
    } catch (SimulationException e) {
      String hint =
          " (The kept files were read again. With unchanged settings, the next command repeats the solver.)";
      ledger.consider(point, e);
      ledger.ended(work.fail(point, folder, new SimulationException(e.getMessage() + hint)));
      return true;
    }
  }
}
