package org.quantifield.results.internal;

import java.util.List;
import org.quantifield.core.internal.Finding;

/**
 * The outputs at one parameter point, simulated or predicted.
 *
 * @param estimatedError that of the surrogate; NaN for a simulation
 */
public record PointSummary(
    int nodes,
    Solves solves,
    List<OfOutput> outputs,
    double estimatedError,
    List<Finding> findings) {
  /** One output of so many entries: its values at its places, and its extremes. */
  public record OfOutput(
      String name, int size, List<Place> places, double[] values, Extremes extremes) {}
}
