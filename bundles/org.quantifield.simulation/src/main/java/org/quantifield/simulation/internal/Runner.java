package org.quantifield.simulation.internal;

import java.util.List;

/** Gets the runs of one kind of simulator into the store and the ledger. */
interface Runner {
  /** Simulates the points, or as many as are begun before the ledger is hopeless. */
  void run(List<Point> points);
}
