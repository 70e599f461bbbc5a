package org.quantifield.simulation;

import java.util.List;

/** A simulator that only replays runs made earlier, so no design can be chosen for it. */
public interface RecordedSimulator extends Simulator {
  /** The distinct points that {@link #simulate} can answer, in the user's order. */
  List<double[]> points();
}
