package org.quantifield.metamodel.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.quantifield.metamodel.internal.Detrending;
import org.quantifield.metamodel.internal.RbfSystem;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.surrogate.internal.Coefficients;

/**
 * How much the response changes along each parameter, and along which directions most.
 *
 * @param effects of each parameter, relative to the largest
 * @param directions a row for each parameter; each column has the root of its relative effect as
 *     its length
 */
record Importance(double[] effects, double[][] directions) {
  // The least stretch: a parameter that looks idle may still act together with others.
  private static final double LEAST_EFFECT = 0.02;
  // The metric may stretch along so many leading directions.
  private static final int MAX_DIRECTIONS = 12;
  // Gradients are taken at so many of the latest runs.
  private static final int GRADIENT_POINTS = 64;

  /**
   * From slopes and curvatures by regression, for a row of values at each point. Where the runs
   * cannot give every slope, it comes from a sparse polynomial.
   */
  static Importance byRegression(MappedDesign design, double[][] values) {
    List<double[]> points = design.coordinates();
    Stencil stencil = Stencil.regression(points);
    if (Arrays.stream(stencil.slopes()).anyMatch(row -> Double.isNaN(row[0]))) {
      Optional<Detrending> trend =
          design.detrending(Trend.LINEAR, values).or(() -> design.detrending(Trend.SPARSE, values));
      if (trend.isPresent()) {
        return byGradients(trend.get().regression(values), points, design.parameters());
      }
    }
    double[][] slopes = known(Dense.multiply(stencil.slopes(), values));
    double[][] curvatures = known(Dense.multiply(stencil.curvatures(), values));
    double[] effects = new double[slopes.length];
    Arrays.setAll(effects, j -> Math.hypot(Dense.norm(slopes[j]), Dense.norm(curvatures[j])));
    return of(effects, slopes);
  }

  /** From a metamodel's gradients at its own points: its active subspace (Constantine, 2015). */
  static Importance byGradients(RbfSystem system, MappedDesign design, double[][] values) {
    Coefficients model = Coefficients.fit(system, values);
    return byGradients(at -> model.at(at, Parallel.SERIAL), system.points(), design.parameters());
  }

  private static Importance byGradients(
      UnaryOperator<double[][]> model, List<double[]> points, int[] parameters) {
    double step = 0.1;
    double[][] at =
        Dense.of(points.subList(Math.max(0, points.size() - GRADIENT_POINTS), points.size()));
    double[][] values = model.apply(at);
    double[][] gradients = new double[Dense.columns(at)][];
    for (int j = 0; j < gradients.length; j++) {
      double[][] moved = Dense.copy(at);
      for (double[] point : moved) {
        point[j] += point[j] > 0 ? -step : step;
      }
      double[][] changes = Dense.subtract(model.apply(moved), values);
      for (int i = 0; i < at.length; i++) {
        changes[i] = Dense.scaled(1 / (moved[i][j] - at[i][j]), changes[i]);
      }
      gradients[j] = Arrays.stream(changes).flatMapToDouble(Arrays::stream).toArray();
    }
    // The coordinates of a choice have a fixed sum, so only their differences mean anything.
    for (int first = 0, end = 1; first < parameters.length; first = end++) {
      while (end < parameters.length && parameters[end] == parameters[first]) {
        end++;
      }
      if (end - first > 1) {
        System.arraycopy(
            Dense.centred(Arrays.copyOfRange(gradients, first, end)),
            0,
            gradients,
            first,
            end - first);
      }
    }
    return of(Arrays.stream(gradients).mapToDouble(Dense::norm).toArray(), gradients);
  }

  private static double[][] known(double[][] rows) {
    for (double[] row : rows) {
      Arrays.setAll(row, k -> Double.isNaN(row[k]) ? 0 : row[k]);
    }
    return rows;
  }

  private static Importance of(double[] effects, double[][] gradients) {
    double largest = Arrays.stream(effects).max().orElse(0);
    Decompositions.Eigen eigen =
        Decompositions.eigen(Dense.multiply(gradients, Dense.transpose(gradients), effects.length));
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < Math.min(MAX_DIRECTIONS, effects.length); k++) {
      double effect = Math.sqrt(eigen.values()[k] / eigen.values()[0]);
      if (effect > 1e-3) {
        directions.add(Dense.scaled(Math.sqrt(effect), eigen.vectors()[k]));
      }
    }
    return new Importance(
        Arrays.stream(effects).map(effect -> largest > 0 ? effect / largest : 1).toArray(),
        Dense.transpose(Dense.of(directions), effects.length));
  }

  /** The effects to a power, as the stretch of each parameter. */
  double[] scales(double power) {
    return Arrays.stream(effects).map(e -> Math.pow(Math.max(e, LEAST_EFFECT), power)).toArray();
  }
}
