package org.quantifield.simulation.internal.execution;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.quantifield.simulation.Job;
import org.quantifield.simulation.internal.store.Point;

/** A run folder in the hands of an executor. */
final class FolderJob implements Job {
  private final Point point;
  private final RunFolder folder;
  private final String executor;
  private final Optional<Start> start;
  private volatile Optional<RuntimeException> fault = Optional.empty();
  private Optional<Long> overSince = Optional.empty();

  /**
   * What a job of this process needs to run here.
   *
   * @param onEnd wakes the campaign
   */
  record Start(Launch launch, double timeout, Runnable onEnd) {}

  /** A job with no start is inherited from an earlier process. */
  FolderJob(Point point, RunFolder folder, String executor, Optional<Start> start) {
    this.point = point;
    this.folder = folder;
    this.executor = executor;
    this.start = start;
  }

  Point point() {
    return point;
  }

  RunFolder runFolder() {
    return folder;
  }

  boolean isInherited() {
    return start.isEmpty();
  }

  /** Does what the script would, without a shell. */
  void runHere(BooleanSupplier stop) {
    Start how = start.orElseThrow();
    try {
      SolverProcess.run(how.launch(), folder(), how.timeout(), this::setTicket, stop)
          .ifPresent(folder::end);
    } catch (RuntimeException e) {
      fault = Optional.of(e);
    }
    how.onEnd().run();
  }

  /** How the solver ended, if it has. Throws what {@link #runHere} met, such as a full disk. */
  Optional<Ending> ending() {
    if (fault.isPresent()) {
      throw fault.get();
    }
    return folder.ending();
  }

  /** Whether all files that the solver was to write are known to have arrived. */
  boolean hasAllFiles(Ending ending) {
    return start.isPresent() && ending.isComplete(folder(), start.get().launch().results());
  }

  /** Notes that the job is over, and returns the nanoseconds since that was first noted. */
  long over() {
    long now = System.nanoTime();
    overSince = overSince.or(() -> Optional.of(now));
    return now - overSince.get();
  }

  /** Notes that the job is in the queue, which it may have entered again. */
  void notOver() {
    overSince = Optional.empty();
  }

  @Override
  public Path folder() {
    return folder.path();
  }

  @Override
  public Path script() {
    return folder().resolve(RunFolder.SCRIPT);
  }

  @Override
  public Path log() {
    return folder().resolve(FolderSimulator.LOG);
  }

  @Override
  public String ticket() {
    return folder.ticket(executor);
  }

  @Override
  public void setTicket(String ticket) {
    folder.setTicket(executor, ticket);
  }
}
