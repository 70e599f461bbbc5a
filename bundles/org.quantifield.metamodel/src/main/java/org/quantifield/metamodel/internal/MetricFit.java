package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Lbfgs;

/**
 * Fits a metric by restricted maximum likelihood (Patterson and Thompson, 1971). The leading modes
 * of the response share the metric, and each has its own variance. A prior pulls towards the
 * sensitivities and towards no bending, since a design has few runs for each unknown.
 *
 * <p>The unknowns are the logarithm of each scale, each bend, and the logarithm of the directions'
 * common length. Half the logarithm of each amplitude of the {@link MainEffects} follows, if there
 * are any.
 */
final class MetricFit implements Lbfgs.Objective {
  // The standard deviations of the Gaussian priors on the four kinds of unknown.
  private static final double SCALE_PRIOR = 1.5;
  private static final double BEND_PRIOR = 0.2;
  private static final double LENGTH_PRIOR = 3;
  private static final double AMPLITUDE_PRIOR = 3;
  // The prior's centre for the long and the short main effect: both start weak.
  private static final double[] AMPLITUDES = {-3, -5};
  // This share of a change that all scales make together is free of penalty.
  private static final double SHARED = 0.9;
  // The optimiser stops after so many steps, or once a step gains less log-likelihood than this.
  private static final int STEPS = 25;
  private static final double LEAST_GAIN = 0.02;
  // Only so many leading modes enter the likelihood.
  private static final int MODES = 24;

  private final NamedKernel kernel;
  private final Detrending detrending;
  private final double[][] points;
  private final double[][] modes;
  private final double[] shares;
  private final double[][] directions;
  private final double[] prior;
  private final int dimension;
  private final double[] effectWeights;
  private final List<double[][]> effectParts;
  private final double sign;

  MetricFit(
      NamedKernel kernel,
      Detrending detrending,
      double[][] values,
      Importance importance,
      boolean additive) {
    this.kernel = kernel;
    this.detrending = detrending;
    points = Dense.of(detrending.points());
    dimension = Dense.columns(points);
    directions = importance.directions();
    double[][] columns = Dense.transpose(Dense.centred(values));
    modes =
        Arrays.stream(Decompositions.descending(columns.length, k -> Dense.norm(columns[k])))
            .limit(MODES)
            .mapToObj(k -> columns[k])
            .toArray(double[][]::new);
    double[] sizes = Arrays.stream(modes).mapToDouble(Dense::norm).toArray();
    shares = Dense.scaled(1 / Arrays.stream(sizes).sum(), sizes);
    double[] squares = importance.scales(2);
    effectWeights =
        additive ? Dense.scaled(1 / Arrays.stream(squares).sum(), squares) : new double[0];
    effectParts = MainEffects.parts(effectWeights, points);
    sign = Math.signum(kernel.function().value(0, 1) - kernel.function().value(1, 1));
    prior = new double[2 * dimension + 1 + effectParts.size()];
    System.arraycopy(AMPLITUDES, 0, prior, 2 * dimension + 1, effectParts.size());
    // Typical points then lie about half a shape apart.
    double[] scales = importance.scales(0.6);
    double unit = 0.3 / Dense.norm(scales);
    for (int j = 0; j < dimension; j++) {
      prior[j] = Math.log(unit * scales[j]);
    }
    prior[2 * dimension] = Math.log(unit) - 1;
  }

  /** The unknowns that the prior favours. */
  double[] prior() {
    return prior.clone();
  }

  /**
   * The most likely unknowns, starting from an earlier fit or from the prior at one of three sizes.
   */
  double[] optimise(Optional<double[]> earlier) {
    if (modes.length == 0 || detrending.freedom() < 3) {
      return prior();
    }
    List<double[]> starts = new ArrayList<>(earlier.stream().toList());
    for (int finer = 0; finer < 3; finer++) {
      double[] start = prior();
      for (int j = 0; j < dimension; j++) {
        start[j] += finer;
      }
      for (int j = 2 * dimension + 1; j < start.length; j++) {
        start[j] += finer;
      }
      starts.add(start);
    }
    double[] values =
        starts.stream().mapToDouble(trial -> evaluate(trial, new double[trial.length])).toArray();
    double[] start = starts.get(Decompositions.descending(values.length, k -> -values[k])[0]);
    return Lbfgs.minimise(this, start, STEPS, LEAST_GAIN);
  }

  /** The metamodel's form for some unknowns. The scales absorb the shape. */
  RbfBasis.Form form(double[] unknowns) {
    double[][] stretched = new double[dimension][];
    Arrays.setAll(stretched, j -> Dense.scaled(Math.exp(unknowns[2 * dimension]), directions[j]));
    Metric metric =
        new Metric(
            Arrays.stream(unknowns, 0, dimension).map(Math::exp).toArray(),
            Arrays.copyOfRange(unknowns, dimension, 2 * dimension),
            stretched);
    double[] amplitudes =
        Arrays.stream(unknowns, 2 * dimension + 1, unknowns.length)
            .map(logarithm -> sign * Math.exp(2 * logarithm))
            .toArray();
    return new RbfBasis.Form(
        kernel, 1, detrending.trend(), metric, new MainEffects(effectWeights, amplitudes));
  }

  @Override
  public double evaluate(double[] unknowns, double[] gradient) {
    RbfBasis basis = new RbfBasis(form(unknowns), points);
    double[] amplitudes = basis.form().effects().amplitudes();
    double[][] matrix = basis.radialMatrix();
    for (int part = 0; part < amplitudes.length; part++) {
      for (int i = 0; i < points.length; i++) {
        Dense.add(amplitudes[part], effectParts.get(part)[i], matrix[i]);
      }
    }
    Optional<RbfSystem> regular = RbfSystem.of(basis, matrix, detrending);
    if (regular.flatMap(system -> system.definite()).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    RbfSystem system = regular.get();
    RbfSystem.Definite definite = system.definite().orElseThrow();
    double[][] whitened = Dense.multiply(modes, Dense.transpose(definite.whitening()));
    double[][] factors = Dense.multiply(whitened, definite.whitening());
    double value = definite.logDeterminant() / 2;
    double[][] weighted = new double[modes.length][];
    for (int k = 0; k < modes.length; k++) {
      // A mode that the trend explains has nothing left, and no logarithm.
      double energy = Dense.dot(whitened[k], whitened[k]) + 1e-24 * Dense.dot(modes[k], modes[k]);
      value += shares[k] * detrending.freedom() * Math.log(energy) / 2;
      weighted[k] = Dense.scaled(-shares[k] * detrending.freedom() / energy, factors[k]);
    }
    double[][] byKernel = Dense.multiply(Dense.transpose(factors), weighted);
    for (int i = 0; i < points.length; i++) {
      Dense.add(1, system.inverse()[i], byKernel[i]);
    }
    Arrays.fill(gradient, 0);
    for (int part = 0; part < amplitudes.length; part++) {
      for (int i = 0; i < points.length; i++) {
        gradient[2 * dimension + 1 + part] +=
            system.sign() * amplitudes[part] * Dense.dot(byKernel[i], effectParts.get(part)[i]);
      }
    }
    chain(system, byKernel, gradient);
    return value + penalty(unknowns, gradient);
  }

  /** From twice the derivatives by the kernel matrix to those by the unknowns. */
  private void chain(RbfSystem system, double[][] byKernel, double[] gradient) {
    Metric metric = system.form().metric();
    double[][] embedded = metric.embed(points);
    double[][] columns = Dense.transpose(embedded);
    for (int i = 0; i < points.length; i++) {
      double[] distances = Metric.distances(embedded[i], columns, i);
      double[] row = byKernel[i];
      for (int k = 0; k < i; k++) {
        double r = distances[k];
        row[k] = r > 0 ? -system.sign() * row[k] * kernel.function().slope(r, 1) / r : 0;
      }
      row[i] = 0;
    }
    Dense.mirrored(byKernel);
    for (int i = 0; i < points.length; i++) {
      double sum = 0;
      for (double value : byKernel[i]) {
        sum += value;
      }
      byKernel[i][i] = -sum;
    }
    double[][] byCoordinate = Dense.multiply(byKernel, embedded);
    for (int i = 0; i < points.length; i++) {
      double[] along = Arrays.copyOfRange(byCoordinate[i], dimension, columns.length);
      for (int j = 0; j < columns.length; j++) {
        gradient[j < dimension ? j : 2 * dimension] += byCoordinate[i][j] * embedded[i][j];
      }
      for (int j = 0; j < dimension; j++) {
        double byBent =
            byCoordinate[i][j] * metric.scales()[j] + Dense.dot(along, metric.directions()[j]);
        gradient[dimension + j] += byBent * metric.bendSlope(j, points[i][j]);
      }
    }
  }

  /** Gaussian priors. All scales may move together more freely than each alone. */
  private double penalty(double[] unknowns, double[] gradient) {
    double[] offsets = unknowns.clone();
    Dense.add(-1, prior, offsets);
    double common = SHARED * Arrays.stream(offsets, 0, dimension).sum() / dimension;
    double penalty = 0;
    for (int j = 0; j < offsets.length; j++) {
      double width =
          j < dimension
              ? SCALE_PRIOR
              : j < 2 * dimension
                  ? BEND_PRIOR
                  : j == 2 * dimension ? LENGTH_PRIOR : AMPLITUDE_PRIOR;
      double pull = (offsets[j] - (j < dimension ? common : 0)) / (width * width);
      penalty += offsets[j] * pull / 2;
      gradient[j] += pull;
    }
    return penalty;
  }
}
