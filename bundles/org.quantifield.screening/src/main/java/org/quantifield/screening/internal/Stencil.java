package org.quantifield.screening.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Star;

/**
 * First and second derivatives with respect to each scaled parameter, as combinations of runs. A
 * choice has none, and contrasts instead. An integer with two values has no second one. What a
 * parameter does not have is 0.
 *
 * @param slopes for each parameter, the factor of each run; NaN where the runs cannot tell
 * @param curvatures likewise
 * @param contrasts for each choice, combinations whose squares add up to the variance of its effect
 */
public record Stencil(
    double[][] slopes, double[][] curvatures, Map<Integer, double[][]> contrasts) {
  // Curvatures are estimated only if the ratio of the design's least to its largest singular value
  // exceeds this over √d. A worse design would amplify the terms that the quadratic leaves out.
  private static final double WELL_CONDITIONED = 0.03;
  // Singular values below this share of the largest count as zero.
  private static final double SINGULAR = 1e-8;

  /**
   * For each point, the factor of each run's deviation in the second-order Taylor polynomial. A
   * choice adds the effect of its label over that of the centre's.
   */
  public double[][] taylor(double[][] points, DesignSpace space) {
    double[][] factors = Dense.multiply(points, slopes);
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        Dense.add(points[i][j] * points[i][j] / 2, curvatures[j], factors[i]);
      }
      for (int j : contrasts.keySet()) {
        Discrete levels = space.levels(j).orElseThrow();
        int label = levels.nearest(points[i][j]);
        int centre = levels.nearest(0);
        Dense.add(1 / Math.sqrt(levels.probability(label)), contrasts.get(j)[label], factors[i]);
        Dense.add(-1 / Math.sqrt(levels.probability(centre)), contrasts.get(j)[centre], factors[i]);
      }
    }
    return factors;
  }

  /** Central differences on the whole star of continuous parameters. */
  public static Stencil star(int dimension) {
    return star(DesignSpace.continuous(dimension));
  }

  /** Differences on the whole star of a space. */
  public static Stencil star(DesignSpace space) {
    List<double[]> star = space.star();
    double[][] slopes = new double[space.dimension()][star.size()];
    double[][] curvatures = new double[space.dimension()][star.size()];
    Map<Integer, double[][]> contrasts = new TreeMap<>();
    for (int j = 0; j < slopes.length; j++) {
      if (space.isChoice(j)) {
        Discrete levels = space.levels(j).orElseThrow();
        double[][] effects = new double[levels.count()][star.size()];
        for (int k = 0; k < effects.length; k++) {
          effects[k][run(star, j, levels.level(k))] = 1;
        }
        contrasts.put(j, contrasts(effects, levels));
        continue;
      }
      double up = space.upper(j);
      double down = -space.lower(j);
      slopes[j][run(star, j, up)] = 1 / (up + down);
      slopes[j][run(star, j, -down)] = -1 / (up + down);
      if (down > 0) {
        curvatures[j][0] = -2 / (up * down);
        curvatures[j][run(star, j, up)] = 2 / (up * (up + down));
        curvatures[j][run(star, j, -down)] = 2 / (down * (up + down));
      }
    }
    return new Stencil(slopes, curvatures, contrasts);
  }

  /** The first run in which a parameter has a value. */
  private static int run(List<double[]> star, int j, double value) {
    return IntStream.range(0, star.size())
        .filter(run -> star.get(run)[j] == value)
        .findFirst()
        .orElseThrow();
  }

  /** The effect of each level less their mean, times the root of its probability. */
  private static double[][] contrasts(double[][] effects, Discrete levels) {
    double[] mean = new double[Dense.columns(effects)];
    for (int k = 0; k < effects.length; k++) {
      Dense.add(levels.probability(k), effects[k], mean);
    }
    double[][] rows = Dense.copy(effects);
    for (int k = 0; k < rows.length; k++) {
      Dense.add(-1, mean, rows[k]);
      rows[k] = Dense.scaled(Math.sqrt(levels.probability(k)), rows[k]);
    }
    return rows;
  }

  /**
   * Least squares on any points: a diagonal quadratic where they fix it well, else a plane. On a
   * whole star that equals central differences.
   */
  public static Stencil regression(List<double[]> points) {
    return regression(Dense.of(points), IntStream.range(0, points.get(0).length).toArray());
  }

  /** The same in a space, where each level of a choice but the first adds a constant. */
  public static Stencil regression(List<double[]> points, DesignSpace space) {
    int[] first = new int[space.dimension()];
    Arrays.setAll(
        first,
        j ->
            j == 0
                ? 0
                : first[j - 1]
                    + (space.isChoice(j - 1) ? space.levels(j - 1).orElseThrow().count() - 1 : 1));
    Stencil plain =
        regression(
            points.stream().map(space::withIndicators).toArray(double[][]::new),
            IntStream.range(0, first.length)
                .filter(
                    j ->
                        space
                            .levels(j)
                            .filter(all -> !all.isOrdered() || all.count() == 2)
                            .isEmpty())
                .map(j -> first[j])
                .toArray());
    double[][] slopes = Dense.pick(plain.slopes, first);
    Map<Integer, double[][]> contrasts = new TreeMap<>();
    for (int j = 0; j < first.length; j++) {
      if (space.isChoice(j)) {
        Discrete levels = space.levels(j).orElseThrow();
        double[][] effects = new double[levels.count()][points.size()];
        for (int k = 1; k < effects.length; k++) {
          effects[k] = Dense.scaled(2 * Star.REACH, plain.slopes[first[j] + k - 1]);
        }
        contrasts.put(j, contrasts(effects, levels));
        // Zeros, but NaN if the effect of any level is unknown.
        slopes[j] = Dense.scaled(0, contrasts.get(j)[0]);
      }
    }
    return new Stencil(slopes, Dense.pick(plain.curvatures, first), contrasts);
  }

  private static Stencil regression(double[][] points, int[] curved) {
    int dimension = Dense.columns(points);
    int terms = 1 + dimension + curved.length;
    double[][] quadratic = new double[points.length][terms];
    for (int i = 0; i < quadratic.length; i++) {
      quadratic[i][0] = 1;
      System.arraycopy(points[i], 0, quadratic[i], 1, dimension);
      for (int k = 0; k < curved.length; k++) {
        quadratic[i][1 + dimension + k] = points[i][curved[k]] * points[i][curved[k]] / 2;
      }
    }
    double[][] curvatures = new double[dimension][points.length];
    Decompositions.Svd svd = Decompositions.svd(quadratic);
    if (svd.rank(WELL_CONDITIONED / Math.sqrt(dimension)) == terms) {
      double[][] inverse = svd.inverse(terms);
      for (int k = 0; k < curved.length; k++) {
        curvatures[curved[k]] = inverse[1 + dimension + k];
      }
      return new Stencil(Arrays.copyOfRange(inverse, 1, 1 + dimension), curvatures, Map.of());
    }
    double[] unknown = new double[points.length];
    Arrays.fill(unknown, Double.NaN);
    Arrays.stream(curved).forEach(j -> curvatures[j] = unknown);
    svd = Decompositions.svd(Dense.centred(points));
    int rank = svd.rank(SINGULAR);
    double[][] slopes = svd.inverse(rank);
    double[][] seen = Dense.transpose(Arrays.copyOf(svd.right(), rank), dimension);
    for (int j = 0; j < dimension; j++) {
      if (Dense.norm(seen[j]) < 1 - SINGULAR) {
        slopes[j] = unknown;
      }
    }
    return new Stencil(slopes, curvatures, Map.of());
  }
}
