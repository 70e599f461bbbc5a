package org.quantifield.study.internal.runs;

import java.util.Arrays;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.QuantityDefinition;

/**
 * A number that is taken from each sample of an output, and is then an output like any other.
 *
 * @param output the quantity as an output: a scalar of its name
 * @param of the simulator's output that it is taken from
 * @param entries those that count, in rising order
 * @param weights the factor of each in a linear quantity; none for a maximum or a minimum
 */
public record Quantity(
    Output output, Output of, QuantityDefinition.Kind kind, int[] entries, double[] weights) {
  /** 1 for a maximum, -1 for a minimum, and 0 for a weighted sum. */
  public int direction() {
    return kind == QuantityDefinition.Kind.MAX ? 1 : kind == QuantityDefinition.Kind.MIN ? -1 : 0;
  }

  /** The quantity of one sample of the output. */
  public double apply(double[] values) {
    return direction() == 0
        ? new Probe(-1, entries, weights).interpolate(values)
        : values[extremeEntry(values, entries, direction())];
  }

  /** Of some entries, the one with the largest value, or for the direction -1 the smallest. */
  public static int extremeEntry(double[] values, int[] entries, int direction) {
    return Arrays.stream(entries)
        .reduce((a, b) -> direction * values[b] > direction * values[a] ? b : a)
        .orElseThrow();
  }
}
