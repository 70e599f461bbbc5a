package org.quantifield.study.internal.result;

import java.nio.file.Path;
import java.util.List;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.Tally;

/**
 * The outputs at one parameter point, simulated or predicted.
 *
 * @param estimatedError that of the surrogate; NaN for a simulation
 */
public record PointResult(
    Layout layout,
    Tally tally,
    List<OfOutput> outputs,
    double estimatedError,
    List<Path> files,
    List<String> warnings) {
  /** One output at its places, and its extremes. */
  public record OfOutput(Output output, List<Place> places, double[] values, Extremes extremes) {}
}
