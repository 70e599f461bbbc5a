package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.surrogate.internal.DesignSpace;

/**
 * The map from independent standard normal variables u to the scaled parameters of a scenario (the
 * Nataf transformation). In this space the distance from the origin tells how unlikely a point is,
 * whatever the distributions. Immutable and thread-safe.
 */
public final class NormalSpace {
  /**
   * Normal scores are cut off here, where their probability, 1e-15, meets the rounding of a double.
   */
  public static final double MAX_SCORE = 7.9375;

  // Quantiles are tabulated, since some need a search. Between so many entries for each unit of the
  // score, linear interpolation errs by 2e-6 times the second derivative.
  private static final int STEPS = 256;

  // An integer with more values than this is searched like a continuous parameter.
  private static final int MAX_STEPWISE = 100;

  private final JointDistribution joint;
  private final double[][] tables;
  private final Map<Integer, LevelScores> discrete = new HashMap<>();

  /** Tabulates each marginal that is not normal. */
  public NormalSpace(JointDistribution joint) {
    this.joint = joint;
    Map<Distribution, double[]> known = new HashMap<>();
    tables =
        joint.marginals().stream()
            .map(marginal -> known.computeIfAbsent(marginal, NormalSpace::table))
            .toArray(double[][]::new);
    for (int j = 0; j < tables.length; j++) {
      if (joint.marginals().get(j) instanceof Discrete levels) {
        discrete.put(j, new LevelScores(levels));
      }
    }
  }

  private static double[] table(Distribution marginal) {
    DoubleUnaryOperator value =
        marginal instanceof Discrete levels
            ? new LevelScores(levels)::value
            : score -> marginal.quantile(Normal.STANDARD.cumulative(score));
    double[] table = new double[marginal instanceof Normal ? 0 : (int) (2 * MAX_SCORE * STEPS) + 1];
    Arrays.setAll(table, k -> value.applyAsDouble((double) k / STEPS - MAX_SCORE));
    return table;
  }

  /** The reliability index of a probability: the distance of a half-space that holds it. */
  public static double index(double probability) {
    return Math.min(MAX_SCORE, -Normal.STANDARD.quantile(probability));
  }

  /** The number of parameters. */
  public int dimension() {
    return joint.dimension();
  }

  /** So many quasi-random points in this space, with a standard deviation. */
  public double[][] sample(int count, double std, long seed) {
    return new JointDistribution(Collections.nCopies(dimension(), new Normal(0, std)))
        .sample(Sampler.SOBOL, count, seed);
  }

  /** The scaled parameters at a point. */
  public double[] scaled(double[] u) {
    return ofScores(scores(u));
  }

  /** The same for each of some points. */
  public double[][] scaled(double[][] points) {
    return Arrays.stream(points).map(this::scaled).toArray(double[][]::new);
  }

  /** The normal score of each parameter at a point. These are correlated as the parameters are. */
  public double[] scores(double[] u) {
    double[] scores = u.clone();
    int[] members = joint.copula().members();
    for (int i = 0; i < members.length; i++) {
      scores[members[i]] = 0;
      for (int k = 0; k <= i; k++) {
        scores[members[i]] += joint.copula().factor()[i][k] * u[members[k]];
      }
    }
    return scores;
  }

  /** The scaled parameters that have these scores. */
  double[] ofScores(double[] scores) {
    double[] scaled = new double[scores.length];
    for (int j = 0; j < scaled.length; j++) {
      double score = Math.max(-MAX_SCORE, Math.min(MAX_SCORE, scores[j]));
      double[] table = tables[j];
      if (table.length == 0) {
        scaled[j] = joint.marginals().get(j).mean() + joint.marginals().get(j).std() * score;
      } else {
        double position = (score + MAX_SCORE) * STEPS;
        int k = Math.min(table.length - 2, (int) position);
        scaled[j] =
            table[k] != table[k + 1] && !discrete.isEmpty() && discrete.containsKey(j)
                ? discrete.get(j).value(score)
                : table[k] + (position - k) * (table[k + 1] - table[k]);
      }
    }
    return scaled;
  }

  /**
   * The point in which one parameter has a score, and the others have their likeliest given that.
   */
  double[] along(int parameter, double score) {
    double[] u = new double[dimension()];
    int[] members = joint.copula().members();
    int row =
        IntStream.range(0, members.length)
            .filter(i -> members[i] == parameter)
            .findFirst()
            .orElse(-1);
    u[parameter] = score;
    for (int k = 0; k <= row; k++) {
      u[members[k]] = score * joint.copula().factor()[row][k];
    }
    return u;
  }

  /** The levels of a parameter that is discrete. */
  Optional<Discrete> levels(int j) {
    return discrete.containsKey(j) ? Optional.of(discrete.get(j).levels()) : Optional.empty();
  }

  /** The same if they have no order. */
  public Optional<Discrete> choice(int j) {
    return levels(j).filter(levels -> !levels.isOrdered());
  }

  /** Whether a parameter has few levels, and is independent of the others. */
  boolean isStepwise(int j) {
    return levels(j).filter(levels -> levels.count() <= MAX_STEPWISE).isPresent()
        && Arrays.stream(joint.copula().members()).noneMatch(member -> member == j);
  }

  /** The score in the middle of a level of a discrete parameter. */
  double score(int j, double level) {
    return discrete.get(j).score(level, 0.5);
  }

  /**
   * The logarithm of how likely a point is, up to a constant. A stepwise parameter counts by the
   * probability of its level, since all its scores there mean the same.
   */
  public double logDensity(double[] u) {
    double[] scaled = scaled(u);
    return IntStream.range(0, u.length)
        .mapToDouble(
            j ->
                isStepwise(j) ? Math.log(discrete.get(j).probability(scaled[j])) : -u[j] * u[j] / 2)
        .sum();
  }

  /** Whether some scaled points are all that the scenario can have. */
  public boolean isCoveredBy(List<double[]> points) {
    return new DesignSpace(joint.marginals()).isCoveredBy(points);
  }

  /**
   * The point that has these scaled parameters. Values outside the support go to its edge, and a
   * level to its middle.
   */
  public double[] normal(double[] scaled) {
    return normal(scaled, j -> score(j, scaled[j]));
  }

  /** The same with each level as near to another point as its interval of scores allows. */
  double[] normal(double[] scaled, double[] near) {
    double[] wanted = scores(near);
    return normal(
        scaled,
        j ->
            Math.max(
                discrete.get(j).score(scaled[j], 0),
                Math.min(discrete.get(j).score(scaled[j], 1), wanted[j])));
  }

  private double[] normal(double[] scaled, IntToDoubleFunction ofLevel) {
    double[] u = new double[scaled.length];
    for (int j = 0; j < u.length; j++) {
      double score =
          discrete.containsKey(j)
              ? ofLevel.applyAsDouble(j)
              : Normal.STANDARD.quantile(joint.marginals().get(j).cumulative(scaled[j]));
      u[j] = Math.max(-MAX_SCORE, Math.min(MAX_SCORE, score));
    }
    int[] members = joint.copula().members();
    double[][] factor = joint.copula().factor();
    for (int i = 0; i < members.length; i++) {
      double rest = u[members[i]];
      for (int k = 0; k < i; k++) {
        rest -= factor[i][k] * u[members[k]];
      }
      u[members[i]] = Math.max(-MAX_SCORE, Math.min(MAX_SCORE, rest / factor[i][i]));
    }
    return u;
  }
}
