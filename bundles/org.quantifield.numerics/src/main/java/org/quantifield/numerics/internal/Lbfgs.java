package org.quantifield.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Limited-memory BFGS with backtracking (Nocedal and Wright, Numerical Optimization, algorithm
 * 7.4). Commons Math has no quasi-Newton method. Where the function is infinite the step shrinks.
 */
public final class Lbfgs {
  /** A function that also fills in its gradient. */
  public interface Objective {
    double evaluate(double[] x, double[] gradient);
  }

  private record Pair(double[] step, double[] change, double curvature) {}

  // The number of recent steps from which the curvature is estimated.
  private static final int MEMORY = 12;
  // The search ends if a step fails at this many lengths, each a third of the one before.
  private static final int BACKTRACKS = 6;
  // Armijo's constant: the share of the predicted decrease that a step must achieve.
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private Lbfgs() {}

  /**
   * The best point found from a start. No step changes a variable by more than 1. It stops when two
   * steps in a row each gain less than {@code gain}.
   */
  public static double[] minimise(Objective objective, double[] start, int steps, double gain) {
    double[] x = start.clone();
    double[] gradient = new double[x.length];
    double value = objective.evaluate(x, gradient);
    List<Pair> history = new ArrayList<>();
    int idle = 0;
    for (int step = 0; step < steps && idle < 2 && Double.isFinite(value); step++) {
      double[] direction = direction(gradient, history);
      double largest = Arrays.stream(direction).map(Math::abs).max().orElse(0);
      // With no curvature known yet, a step changes no variable by more than 0.3.
      double length = Math.min(1, (history.isEmpty() ? 0.3 : 1) / largest);
      double slope = Dense.dot(direction, gradient);
      double[] next;
      double[] nextGradient = new double[x.length];
      double nextValue;
      for (int tries = 0; ; tries++, length /= 3) {
        if (tries == BACKTRACKS || !(slope < 0)) {
          return x;
        }
        next = x.clone();
        Dense.add(length, direction, next);
        nextValue = objective.evaluate(next, nextGradient);
        if (nextValue <= value + SUFFICIENT_DECREASE * length * slope) {
          break;
        }
      }
      double[] moved = Dense.scaled(length, direction);
      double[] change = nextGradient.clone();
      Dense.add(-1, gradient, change);
      if (Dense.dot(moved, change) > 0) {
        history.add(new Pair(moved, change, Dense.dot(moved, change)));
      }
      if (history.size() > MEMORY) {
        history.remove(0);
      }
      idle = value - nextValue < gain ? idle + 1 : 0;
      x = next;
      value = nextValue;
      gradient = nextGradient;
    }
    return x;
  }

  private static double[] direction(double[] gradient, List<Pair> history) {
    double[] direction = Dense.scaled(-1, gradient);
    if (history.isEmpty()) {
      return direction;
    }
    double[] alpha = new double[history.size()];
    for (int k = history.size() - 1; k >= 0; k--) {
      Pair pair = history.get(k);
      alpha[k] = Dense.dot(pair.step, direction) / pair.curvature;
      Dense.add(-alpha[k], pair.change, direction);
    }
    Pair last = history.get(history.size() - 1);
    direction = Dense.scaled(last.curvature / Dense.dot(last.change, last.change), direction);
    for (int k = 0; k < history.size(); k++) {
      Pair pair = history.get(k);
      double beta = Dense.dot(pair.change, direction) / pair.curvature;
      Dense.add(alpha[k] - beta, pair.step, direction);
    }
    return direction;
  }
}
