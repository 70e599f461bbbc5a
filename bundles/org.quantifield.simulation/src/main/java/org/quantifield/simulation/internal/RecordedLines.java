package org.quantifield.simulation.internal;

import org.quantifield.core.Origin;

/** A simulator whose runs are the lines of a table. */
public interface RecordedLines {
  /** The file and line of the run at one of its points. */
  Origin origin(double[] point);
}
