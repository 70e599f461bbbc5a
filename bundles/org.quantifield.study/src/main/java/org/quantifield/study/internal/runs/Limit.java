package org.quantifield.study.internal.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.LimitDefinition;

/**
 * A limit of the study, with its output and region looked up. It is exceeded if any entry is.
 *
 * @param quantity the one that it applies to; empty if it applies to the simulator's output itself
 * @param of the simulator's output
 * @param entries those of that output which count, in rising order
 * @param region as the mesh names it; empty for everywhere
 */
public record Limit(
    LimitDefinition definition,
    Optional<Quantity> quantity,
    Output of,
    int[] entries,
    String region) {
  /**
   * One side of a limit. The excess is {@code sign * (value - level)}.
   *
   * @param sign 1 for above, -1 for below
   */
  public record Side(int sign, double level) {}

  /** The name of the output or quantity that it applies to. */
  public String subject() {
    return quantity.map(taken -> taken.output()).orElse(of).name();
  }

  /** One side or two. */
  public List<Side> sides() {
    return Stream.of(new Side(1, definition.above()), new Side(-1, definition.below()))
        .filter(side -> !Double.isNaN(side.level()))
        .toList();
  }

  /**
   * Which extreme of the entries decides a side: 1 for the largest, -1 for the smallest, 0 for
   * their sum.
   */
  public int direction(Side side) {
    return quantity.map(Quantity::direction).orElse(side.sign());
  }
}
