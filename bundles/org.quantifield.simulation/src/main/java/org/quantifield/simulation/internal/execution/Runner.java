package org.quantifield.simulation.internal.execution;

import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.Point;

/** Gets the runs of one kind of simulator into the store and the ledger. */
public interface Runner {
  /** The result of a run that an earlier campaign made, read with today's settings. */
  record Kept(Attempt attempt, Dataset result) {}

  /** Looks at what is on disk now. */
  default void scan() {}

  /** Reads what an earlier run at a point has left, if that gives a result. Writes nothing. */
  Optional<Kept> reread(Point point);

  /** Hears that a run read again is now in the store. */
  default void adopted(Attempt attempt) {}

  /** Simulates the points, or as many as are begun before the ledger says to stop. */
  void run(List<Point> points);

  /** The folders of a simulator that has some. */
  default Optional<RunFolders> folders() {
    return Optional.empty();
  }
}
