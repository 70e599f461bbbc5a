package org.quantifield.metamodel.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.metamodel.RbfKernel;
import org.quantifield.metamodel.internal.Detrending;
import org.quantifield.metamodel.internal.MainEffects;
import org.quantifield.metamodel.internal.Metric;
import org.quantifield.metamodel.internal.RbfBasis;
import org.quantifield.metamodel.internal.RbfSystem;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Lbfgs;

/**
 * Finds the {@link Unknowns} of one variant that make the {@link Likelihood} times the prior
 * largest.
 */
final class MetricFit implements Lbfgs.Objective {
  // The optimiser stops after so many steps from the prior or from an earlier fit, or once steps
  // gain
  // less log-likelihood than this.
  private static final int STEPS = 60;
  private static final int STEPS_FROM_EARLIER = 30;
  private static final double LEAST_GAIN = 0.02;
  // The prior is tried at so many lengths.
  private static final int STARTS = 3;
  // With fewer values beyond the trend, the likelihood tells nothing.
  private static final int LEAST_FREEDOM = 3;

  /**
   * A fitted kernel.
   *
   * @param value the negative logarithm of likelihood times prior
   */
  record Optimum(double[] unknowns, RbfBasis.Form form, double value) {}

  private final Unknowns layout;
  private final Detrending detrending;
  private final Likelihood likelihood;
  private final double[][] points;

  MetricFit(
      Variant variant,
      Detrending detrending,
      double[][] values,
      Importance importance,
      int beyondStar) {
    this.detrending = detrending;
    layout = new Unknowns(variant, importance, beyondStar);
    likelihood = new Likelihood(values);
    points = Dense.of(detrending.points());
  }

  /** The kernel that the prior favours. */
  Optimum prior() {
    return new Optimum(layout.start(0), layout.form(layout.start(0), detrending.trend()), 0);
  }

  /**
   * The most likely kernel, starting from an earlier fit or from the prior, whichever is likelier.
   */
  Optimum optimise(Optional<double[]> earlier) {
    if (likelihood.isEmpty() || detrending.freedom() < LEAST_FREEDOM) {
      return prior();
    }
    List<double[]> starts = new ArrayList<>();
    IntStream.range(0, STARTS).forEach(finer -> starts.add(layout.start(finer)));
    earlier.ifPresent(unknowns -> starts.addAll(layout.starts(unknowns)));
    double[] values = starts.stream().mapToDouble(this::value).toArray();
    int best = Decompositions.descending(values.length, k -> -values[k])[0];
    double[] unknowns =
        Lbfgs.minimise(
            this, starts.get(best), best < STARTS ? STEPS : STEPS_FROM_EARLIER, LEAST_GAIN);
    return new Optimum(unknowns, layout.form(unknowns, detrending.trend()), value(unknowns));
  }

  private double value(double[] unknowns) {
    return system(unknowns)
        .map(
            system ->
                likelihood.value(system, detrending.freedom())
                    + layout.penalty(unknowns, new double[unknowns.length]))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<RbfSystem> system(double[] unknowns) {
    return RbfSystem.definite(layout.form(unknowns, detrending.trend()), detrending);
  }

  @Override
  public double evaluate(double[] unknowns, double[] gradient) {
    Optional<RbfSystem> regular = system(unknowns);
    if (regular.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    RbfSystem system = regular.get();
    Likelihood.Result result = likelihood.of(system, detrending.freedom());
    double[][] byKernel = result.byKernel();
    Arrays.fill(gradient, 0);
    for (int i = 0; i < points.length; i++) {
      gradient[layout.nugget()] += system.form().nugget() * byKernel[i][i];
    }
    Metric metric = system.form().metric();
    // The derivatives by the bent coordinates, with a row for each coordinate.
    double[][] bent = Dense.transpose(metric.bend(points));
    double[][] byBent = new double[bent.length][points.length];
    if (system.form().effects() instanceof MainEffects.Fitted effects) {
      for (int j = 0; j < effects.amplitudes().length; j++) {
        if (effects.amplitudes()[j] != 0) {
          chainEffect(
              j,
              system.sign() * effects.amplitudes()[j],
              effects.stretches()[j],
              bent[j],
              byKernel,
              byBent[j],
              gradient);
        }
      }
    }
    chainRadial(system, bent, byKernel, byBent, gradient, Math.exp(unknowns[layout.length()]));
    for (int j = 0; j < bent.length; j++) {
      for (int i = 0; i < points.length; i++) {
        gradient[layout.index(Unknowns.BEND, j)] +=
            byBent[j][i] * metric.bendSlope(j, points[i][j]);
      }
    }
    return result.value() + layout.penalty(unknowns, gradient);
  }

  /**
   * The derivatives through one main effect. Whole rows are summed entry by entry, since Java
   * vectorises such loops and no others.
   */
  private void chainEffect(
      int j,
      double amplitude,
      double stretch,
      double[] bent,
      double[][] byKernel,
      double[] byBent,
      double[] gradient) {
    double squaredStretch = stretch * stretch;
    double[] values = new double[bent.length];
    double[] roots = new double[bent.length];
    for (int i = 0; i < bent.length; i++) {
      double at = bent[i];
      double[] row = byKernel[i];
      for (int k = 0; k < bent.length; k++) {
        roots[k] = Math.sqrt(1 + squaredStretch * (bent[k] - at) * (bent[k] - at));
      }
      for (int k = 0; k < bent.length; k++) {
        values[k] += row[k] * (roots[k] - 1);
      }
      for (int k = 0; k < bent.length; k++) {
        byBent[k] += row[k] * (bent[k] - at) / roots[k];
      }
    }
    for (int k = 0; k < bent.length; k++) {
      byBent[k] *= -amplitude * squaredStretch;
      gradient[layout.index(Unknowns.AMPLITUDE, j)] -= amplitude * values[k];
      gradient[layout.index(Unknowns.STRETCH, j)] += byBent[k] * bent[k];
    }
  }

  /** The derivatives through the radial part. It uses up those by the kernel. */
  private void chainRadial(
      RbfSystem system,
      double[][] bent,
      double[][] byKernel,
      double[][] byBent,
      double[] gradient,
      double length) {
    Metric metric = system.form().metric();
    RbfKernel kernel = system.form().kernel().function();
    double[][] columns = Dense.transpose(metric.embed(points));
    double[][] embedded = Dense.transpose(columns);

    double[] sums = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double[] distances = Dense.distances(embedded[i], columns, i);
      double[] row = byKernel[i];
      for (int k = 0; k < i; k++) {
        double r = distances[k];
        row[k] = r > 0 ? -system.sign() * row[k] * kernel.slope(r, 1) / r : 0;
        sums[i] += row[k];
        sums[k] += row[k];
      }
    }
    for (int i = 0; i < points.length; i++) {
      byKernel[i][i] = -sums[i];
    }
    double[][] byColumn = Dense.multiply(columns, Dense.mirrored(byKernel));
    int dimension = bent.length;
    for (int c = 0; c < columns.length; c++) {
      gradient[c < dimension ? layout.index(Unknowns.SCALE, c) : layout.length()] +=
          Dense.dot(byColumn[c], columns[c]);
    }
    for (int j = 0; j < dimension; j++) {
      Dense.add(metric.scales()[j], byColumn[j], byBent[j]);
      for (int k = 0; k < columns.length - dimension; k++) {
        Dense.add(metric.directions()[j][k], byColumn[dimension + k], byBent[j]);
      }
      for (int k = 0; k < layout.freeDirections(); k++) {
        gradient[layout.index(Unknowns.DIRECTION + k, j)] +=
            length / Unknowns.DIRECTION_UNIT * Dense.dot(byColumn[dimension + k], bent[j]);
      }
    }
  }
}
