package org.quantifield.simulation.internal;

import java.util.List;
import org.quantifield.core.Origin;

/** A simulator whose runs are the lines of a table. */
public interface RecordedLines {
  /**
   * The file and line of the run at one of its points, and of the repeats that are averaged with
   * it.
   */
  List<Origin> origins(double[] point);
}
