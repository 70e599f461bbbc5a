package org.quantifield.fem.internal.stepping;

import java.util.Arrays;
import org.quantifield.core.internal.Numbers;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.simulation.SimulationException;

/**
 * Steps through time by TR-BDF2, which is of second order and L-stable, with the embedded error
 * estimate of Hosea and Shampine (Applied Numerical Mathematics 20, 1996). Each step takes its
 * first slope from the step before. Where there is none, at the start and after a jump in a fixed
 * value, two very short implicit Euler steps supply it. Not thread-safe.
 */
final class TrBdf2 {
  /** Where the first stage ends. With this value, both stages have the same matrix. */
  private static final double GAMMA = 2 - Math.sqrt(2);

  private static final double DIAGONAL = GAMMA / 2;
  private static final double OUTER = Math.sqrt(2) / 4;

  /** The weights of the three slopes, less those of the embedded method of third order. */
  private static final double[] ERROR = {(4 * OUTER - 1) / 3, -1.0 / 3, 2 * DIAGONAL / 3};

  /** The shortest step, as a share of the duration. What it cannot resolve is taken for a jump. */
  private static final double SHORTEST = 1e-9;

  /** The length of an Euler step, as a share of the duration. Two of them pass any such jump. */
  private static final double RESTART = 10 * SHORTEST;

  /** The longest step, as a share of the duration, so that a moving source is not missed. */
  private static final double LONGEST = 1.0 / 16;

  /** The next step aims at this share of the length that would just meet the tolerance. */
  private static final double SAFETY = 0.85;

  /** Bounds on the factor by which the length changes from one step to the next. */
  private static final double MAX_GROWTH = 5;

  private static final double MAX_SHRINKING = 0.1;

  /** The algebraic error of a stage, as a share of the error allowed in a step. */
  private static final double STAGE_ERROR = 1e-3;

  /** A run fails after so many attempts at a step, beyond one for each result. */
  private static final int MAX_ATTEMPTS = 200_000;

  private final Stages stages;
  private final Forcing forcing;
  private final int[] unknowns;
  private final double end;
  private double time;
  private double[] u;
  private double[] slope = new double[0];
  private double length;
  private int attempts;

  /** A step that is not taken yet, with its estimated error. */
  private record Trial(double[] u, double[] slope, double error) {}

  /**
   * Starts at time 0.
   *
   * @param unknowns the nodes whose error counts
   */
  TrBdf2(Stages stages, Forcing forcing, int[] unknowns, double[] initial, double end) {
    this.stages = stages;
    this.forcing = forcing;
    this.unknowns = unknowns;
    this.end = end;
    u = initial;
    length = LONGEST * end;
  }

  /** The state at the present time. It is replaced and never changed. */
  double[] u() {
    return u;
  }

  double time() {
    return time;
  }

  /** Takes one of the equal steps to a time, none longer than the given length. */
  void stepEvenly(double target, double longest) throws SimulationException {
    if (slope.length == 0) {
      restart(target, 0);
    } else {
      double next = nextTime(target, longest);
      accept(next, attempt(next, 0));
    }
  }

  /** Equal steps up to the target leave no sliver before it. */
  private double nextTime(double target, double longest) {
    double count = Math.ceil((target - time) / longest - 1e-6);
    return count <= 1 ? target : time + (target - time) / count;
  }

  /**
   * Takes one step towards a time.
   *
   * @param allowed the error of the step, in the units of u; may be infinite
   */
  void step(double target, double allowed) throws SimulationException {
    double enough = Double.isFinite(allowed) ? STAGE_ERROR * allowed : 0;
    if (slope.length == 0) {
      restart(target, enough);
      return;
    }
    for (double growth = MAX_GROWTH; ; growth = 1) {
      double next = nextTime(target, length);
      double tried = next - time;
      if (next < target && ++attempts > MAX_ATTEMPTS) {
        throw new SimulationException(
            "the solver needed more than %s steps to reach time %s. Raise time.tolerance, or shorten time.end."
                .formatted(Numbers.count(MAX_ATTEMPTS), Timeline.text(time)));
      }
      if (forcing.hidesBetween(time, time + GAMMA * tried, next)) {
        length = tried / 2;
      } else if (tryStep(next, allowed, enough, growth)) {
        return;
      }
      if (length < SHORTEST * end) {
        restart(target, enough);
        length = MAX_GROWTH * SHORTEST * end;
        return;
      }
    }
  }

  /** Takes the step if it is good, and chooses the length of the next attempt either way. */
  private boolean tryStep(double next, double allowed, double enough, double growth)
      throws SimulationException {
    double tried = next - time;
    Trial trial;
    try {
      trial = attempt(next, enough);
    } catch (SimulationException e) {
      // A long step may overshoot into a range where the conductivity is invalid. A true fault
      // stays as the steps shrink, and ends the run.
      length = MAX_SHRINKING * tried;
      if (length < SHORTEST * end) {
        throw e;
      }
      return false;
    }
    double factor = trial.error == 0 ? growth : SAFETY * Math.cbrt(allowed / trial.error);
    length = Math.min(LONGEST * end, tried * Math.max(MAX_SHRINKING, Math.min(growth, factor)));
    if (trial.error <= allowed) {
      accept(next, trial);
    }
    return trial.error <= allowed;
  }

  private void accept(double next, Trial trial) {
    time = next;
    u = trial.u;
    slope = trial.slope;
  }

  private Trial attempt(double next, double enough) throws SimulationException {
    double h = next - time;
    double[] known = plus(u, DIAGONAL * h, slope);
    double[] middle = solve(time + GAMMA * h, known, DIAGONAL * h, u, enough);
    double[] middleSlope = quotient(middle, known, DIAGONAL * h);
    known = plus(plus(u, OUTER * h, slope), OUTER * h, middleSlope);
    double[] last = solve(next, known, DIAGONAL * h, middle, enough);
    double[] lastSlope = quotient(last, known, DIAGONAL * h);
    double error = 0;
    for (int node : unknowns) {
      error =
          Math.max(
              error,
              h
                  * Math.abs(
                      ERROR[0] * slope[node]
                          + ERROR[1] * middleSlope[node]
                          + ERROR[2] * lastSlope[node]));
    }
    return new Trial(last, lastSlope, error);
  }

  /** The first Euler step absorbs any jump, and the second gives the slope after it. */
  private void restart(double target, double enough) throws SimulationException {
    double h = Math.min(RESTART * end, (target - time) / 2);
    double next = h < RESTART * end ? target : time + 2 * h;
    double[] first = solve(time + h, u, h, u, RESTART * enough);
    double[] second = solve(next, first, h, first, RESTART * enough);
    accept(next, new Trial(second, quotient(second, first, h), 0));
  }

  private double[] solve(double at, double[] known, double h, double[] guess, double enough)
      throws SimulationException {
    try {
      return stages.solve(at, known, h, guess, enough);
    } catch (SimulationException e) {
      throw new SimulationException("at time " + Timeline.text(at) + ", " + e.getMessage());
    }
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    ArrayMath.addScaled(sum, factor, b, sum.length);
    return sum;
  }

  private static double[] quotient(double[] to, double[] from, double h) {
    double[] rate = new double[to.length];
    Arrays.setAll(rate, node -> (to[node] - from[node]) / h);
    return rate;
  }
}
