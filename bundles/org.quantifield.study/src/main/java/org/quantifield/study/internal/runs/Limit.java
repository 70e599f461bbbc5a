package org.quantifield.study.internal.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.LimitDefinition;

/**
 * A limit of the study, with its output and region looked up. It is exceeded if any entry is, at
 * any time.
 *
 * @param quantity the one that it applies to; empty if it applies to the simulator's output itself
 * @param of the simulator's output
 * @param entries those of the output or the quantity which count at each time, in rising order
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

  /**
   * The extreme that decides a side.
   *
   * @param linear whether it is one of the quantity's linear part, or of the simulator's output. If
   *     not, it is one of the quantity itself
   * @param output that one
   * @param entries those which count at each time
   * @param direction 1 for the largest, -1 for the smallest
   */
  public record Search(boolean linear, Output output, int[] entries, int direction) {
    /** The entry that decides, among all values of the output. */
    public int find(double[] values) {
      return Quantity.extremeEntry(values, atAllTimes(output, entries), direction);
    }
  }

  /** Some entries of one time at each time of an output, in rising order. */
  public static int[] atAllTimes(Output output, int[] entries) {
    int[] all = new int[entries.length * output.states()];
    Arrays.setAll(all, k -> k / entries.length * output.stateSize() + entries[k % entries.length]);
    return all;
  }

  /** The name of the output or quantity that it applies to. */
  public String subject() {
    return quantity.map(Quantity::name).orElse(of.name());
  }

  /** One side or two. */
  public List<Side> sides() {
    return Stream.of(new Side(1, definition.above()), new Side(-1, definition.below()))
        .filter(side -> !Double.isNaN(side.level()))
        .toList();
  }

  /** What decides a side. The largest of several maxima is the largest of all their values. */
  public Search search(Side side) {
    if (quantity.isEmpty() || quantity.get().isLinear()) {
      return new Search(true, quantity.map(Quantity::output).orElse(of), entries, side.sign());
    }
    Quantity taken = quantity.get();
    return taken.direction() == side.sign() || taken.direction() != 0 && taken.output().size() == 1
        ? new Search(
            true,
            taken.linearPart(),
            taken.space().keeps() ? entries : taken.entries(),
            taken.direction())
        : new Search(false, taken.output(), entries, side.sign());
  }
}
