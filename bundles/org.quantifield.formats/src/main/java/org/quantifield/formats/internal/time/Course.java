package org.quantifield.formats.internal.time;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.quantifield.mesh.internal.Timeline;

/**
 * The states of one field of one run, in the order of time.
 *
 * @param states gives the values at each of the times
 */
public record Course(Timeline times, IntFunction<double[]> states) {
  /** An instant, as a share of the step before it. */
  private static final double INSTANT = 1e-3;

  /**
   * The states at times that never fall. Of several at one time the last counts. Where the first
   * differs from it, as before a jump, it stays too and stands an instant earlier.
   */
  public static Course of(double[] times, IntFunction<double[]> states) {
    int[] kept = new int[times.length];
    double[] rising = new double[times.length];
    int count = 0;
    for (int first = 0, last = 0; first < times.length; first = ++last) {
      while (last + 1 < times.length && times[last + 1] == times[first]) {
        last++;
      }
      if (last > first && count > 0 && !Arrays.equals(states.apply(first), states.apply(last))) {
        rising[count] = times[first] - INSTANT * (times[first] - rising[count - 1]);
        kept[count] = first;
        count += rising[count] < times[first] ? 1 : 0;
      }
      rising[count] = times[last] + 0.0;
      kept[count++] = last;
    }
    return new Course(new Timeline(Arrays.copyOf(rising, count)), k -> states.apply(kept[k]));
  }

  /** The values at a time that this covers, linear between the states. */
  double[] at(double time) {
    Timeline.Position position = times.locate(time);
    double[] before = states.apply(position.index());
    if (position.weight() == 0) {
      return before;
    }
    double[] after = states.apply(position.index() + 1);
    double[] values = new double[before.length];
    Arrays.setAll(values, i -> before[i] + position.weight() * (after[i] - before[i]));
    return values;
  }
}
