package org.quantifield.fem.internal.problem;

import java.util.List;
import java.util.OptionalDouble;
import org.quantifield.mesh.internal.Timeline;

/**
 * What makes a {@link Problem} transient.
 *
 * @param capacities density times specific heat, one for each region
 * @param initial u at time 0, one for each region; none to start from the steady state
 */
public record Evolution(
    List<PatchFunction> capacities, List<PatchFunction> initial, Schedule schedule) {
  /**
   * The times of a transient solve.
   *
   * @param count of the results, which are evenly spaced from 0 to the end
   * @param tolerance the error allowed in one step, as a share of the range of u
   * @param step a fixed length of step, which switches the error control off
   */
  public record Schedule(double end, int count, double tolerance, OptionalDouble step) {
    /** The times of the results. */
    public double[] times() {
      return Timeline.evenly(0, end, count).times();
    }
  }
}
