package org.quantifield.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;

/**
 * How much of its peaks a history loses when it is kept at fewer times than a solver has computed.
 */
public final class PeakLoss {
  /** You are warned of a peak that is cut by more than this share of the range. */
  public static final double NOTICEABLE = 0.01;

  private final double[] lowest;
  private final double[] highest;

  /** For states of so many entries. */
  public PeakLoss(int size) {
    lowest = new double[size];
    highest = new double[size];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  /** Takes in a state that the solver has computed. Entries without a value do not count. */
  public void include(double[] state) {
    for (int i = 0; i < Math.min(state.length, lowest.length); i++) {
      lowest[i] = state[i] < lowest[i] ? state[i] : lowest[i];
      highest[i] = state[i] > highest[i] ? state[i] : highest[i];
    }
  }

  /** The range of all values so far; 0 if there are none. */
  public double range() {
    return Math.max(
        0, Arrays.stream(highest).max().orElse(0) - Arrays.stream(lowest).min().orElse(0));
  }

  /** The fields of a history, with the shares by which it cuts any entry's maximum and minimum. */
  public List<Field> annexedTo(History history) {
    PeakLoss kept = new PeakLoss(lowest.length);
    IntStream.range(0, history.times().length)
        .forEach(k -> kept.include(history.frame(k).values()));
    double[] shares = {
      share(i -> highest[i] - kept.highest[i]), share(i -> kept.lowest[i] - lowest[i])
    };
    return Stream.concat(
            history.fields().stream(),
            Stream.of(new Field(Annex.PEAK_LOSS.of(history.name()), Location.GLOBAL, shares)))
        .toList();
  }

  private double share(IntToDoubleFunction loss) {
    double most =
        IntStream.range(0, lowest.length)
            .mapToDouble(loss)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return most > 0 && range() > 0 ? most / range() : 0;
  }
}
