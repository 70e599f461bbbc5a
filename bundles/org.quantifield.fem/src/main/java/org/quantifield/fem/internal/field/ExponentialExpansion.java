package org.quantifield.fem.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Patch;

/**
 * The analytic expansion of exp(-|x1 - x1'| / l1 - |x2 - x2'| / l2 - ...) on the box around a patch
 * (Ghanem and Spanos, Stochastic Finite Elements, 1991). A patch that does not fill its box gets
 * the same covariance from it, only with more terms than its own modes would need. Axes along which
 * the box is flat drop out. Of modes with equal eigenvalues, the one with the lower index along x,
 * then along y, comes first.
 */
public final class ExponentialExpansion implements Expansion {
  // The relative difference below which two eigenvalues or sizes count as equal.
  private static final double TIE = 1e-9;

  private final Patch patch;
  private final Axis[] axes = new Axis[3];
  private final List<int[]> indices = new ArrayList<>();

  /** The modes on an interval: unit norm, and positive at its start. */
  private static final class Axis {
    private final double start;
    private final double side;
    private final double length;
    private final double[] frequencies;

    Axis(double start, double side, double length) {
      this.start = start;
      this.side = side;
      this.length = length;
      frequencies = new double[side == 0 ? 1 : MAX_TERMS + 1];
    }

    /** The root of w s = i π + 2 atan(1 / (l w)), solved for w s. */
    double frequency(int i) {
      if (frequencies[i] == 0) {
        double turns = i * Math.PI;
        frequencies[i] =
            (turns
                    + new BrentSolver(1e-15, 1e-300, 0)
                        .solve(
                            2000, t -> t - 2 * Math.atan2(side, length * (turns + t)), 0, Math.PI))
                / side;
      }
      return frequencies[i];
    }

    double eigenvalue(int i) {
      return side == 0 ? 1 : 2 * length / (1 + Math.pow(length * frequency(i), 2));
    }

    /** Writes a mode times the root of its eigenvalue. */
    void evaluate(int i, double[] x, int count, double[] values) {
      double w = frequency(i);
      double squared = 1 + length * w * length * w;
      double amplitude = Math.sqrt(2 * length / (squared * side / 2 + length));
      double phase = Math.atan2(1, length * w);
      for (int p = 0; p < count; p++) {
        values[p] = amplitude * Cosine.of(w * (x[p] - start) - phase);
      }
    }
  }

  /** The expansion for a correlation length along each of the three axes. */
  public ExponentialExpansion(Patch patch, double[] lengths) {
    this.patch = patch;
    double[] min = patch.bounds().min();
    double[] sides = new double[3];
    Arrays.setAll(sides, axis -> patch.bounds().max()[axis] - min[axis]);
    for (int axis = 0; axis < 3; axis++) {
      boolean flat = sides[axis] <= TIE * ArrayMath.largest(sides);
      axes[axis] = new Axis(min[axis], flat ? 0 : sides[axis], lengths[axis]);
    }
    rank();
  }

  /** Takes the best mode from a frontier, which its successors along each axis then join. */
  private void rank() {
    TreeMap<int[], Double> frontier = new TreeMap<>(Arrays::compare);
    frontier.put(new int[3], eigenvalue(new int[3]));
    while (indices.size() < MAX_TERMS && !frontier.isEmpty()) {
      int[] best = frontier.firstKey();
      double largest = 0;
      for (Map.Entry<int[], Double> candidate : frontier.entrySet()) {
        if (candidate.getValue() > largest * (1 + TIE)) {
          best = candidate.getKey();
          largest = candidate.getValue();
        }
      }
      frontier.remove(best);
      indices.add(best);
      // Each index has one predecessor: the one that is lower along its last nonzero axis.
      for (int axis = 2; axis >= 0; axis--) {
        int[] successor = best.clone();
        if (++successor[axis] < axes[axis].frequencies.length) {
          frontier.put(successor, eigenvalue(successor));
        }
        if (best[axis] > 0) {
          break;
        }
      }
    }
  }

  private double eigenvalue(int[] index) {
    return axes[0].eigenvalue(index[0])
        * axes[1].eigenvalue(index[1])
        * axes[2].eigenvalue(index[2]);
  }

  @Override
  public double[] eigenvalues() {
    return indices.stream().mapToDouble(index -> eigenvalue(index)).toArray();
  }

  @Override
  public double[] shares() {
    double[] sides =
        Arrays.stream(axes).mapToDouble(axis -> axis.side).filter(s -> s > 0).toArray();
    double box = Arrays.stream(sides).reduce(1, (a, b) -> a * b);
    if (sides.length == patch.dimension() && Math.abs(patch.measure() - box) <= TIE * box) {
      return Arrays.stream(eigenvalues()).map(eigenvalue -> eigenvalue / box).toArray();
    }
    QuadratureCloud cloud = QuadratureCloud.of(patch);
    double[][] modes = new double[indices.size()][cloud.size()];
    evaluate(cloud.points(), cloud.size(), modes);
    double total = Arrays.stream(cloud.weights()).sum();
    double[] shares = new double[modes.length];
    for (int k = 0; k < shares.length; k++) {
      ArrayMath.multiply(modes[k], modes[k], cloud.size());
      shares[k] = ArrayMath.dot(modes[k], cloud.weights()) / total;
    }
    return shares;
  }

  @Override
  public void evaluate(double[][] points, int count, double[][] modes) {
    double[] factor = new double[count];
    for (double[] mode : modes) {
      Arrays.fill(mode, 1);
    }
    for (int axis = 0; axis < 3; axis++) {
      boolean needed = axes[axis].side > 0;
      for (int i = 0; needed; i++) {
        needed = false;
        axes[axis].evaluate(i, points[axis], count, factor);
        for (int k = 0; k < modes.length; k++) {
          needed |= indices.get(k)[axis] > i;
          if (indices.get(k)[axis] == i) {
            ArrayMath.multiply(modes[k], factor, count);
          }
        }
      }
    }
  }
}
