package org.quantifield.reliability.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.distributions.Normal;
import org.quantifield.numerics.internal.Dense;

/**
 * Estimates the probability that a surrogate exceeds a limit, down to {@link
 * FailureProbability#SMALLEST}. A frequent failure is counted among plain samples. A rare one is
 * found by subset simulation and by a search for far modes, and then measured by importance
 * sampling in two passes, of which the first improves the centres of the second. The interval comes
 * from moving the surrogate by its error in both directions (Echard, Gayton and Lemaire, Structural
 * Safety 33, 2011), and from the sampling error.
 */
public final class FailureSampler {
  /** The number of samples for a look between two batches of runs. */
  public static final int QUICK = 1 << 12;

  /** That for a result: it leaves a sampling error of about 1 %. */
  public static final int THOROUGH = 1 << 16;

  // From this probability on, plain samples are as good as weighted ones.
  private static final double FREQUENT = 0.1;
  // Subset simulation and the first pass take these shares of the samples, within these bounds.
  private static final int FEWEST_PER_LEVEL = 1000;
  private static final int LEVEL_DIVISOR = 16;
  private static final int FIRST_PASS_DIVISOR = 4;
  // Far modes are looked for among samples with this standard deviation, and from so many starts.
  private static final double WIDE = 3;
  private static final int MAX_MODES = 8;
  // A mode that holds less than this share of the likeliest one's probability gets no samples.
  private static final double NEGLIGIBLE_MODE = 1e-3;
  // The origin's share of the samples, which bounds every weight.
  private static final double DEFENSIVE = 0.1;
  // A region is represented by so many points.
  private static final int TYPICAL = 1024;
  // With fewer samples in a region, in effect, only a bound is given.
  private static final double FEWEST_HITS = 5;
  private static final double Z90 = NormalSpace.index(0.05);

  private final LimitState state;
  private final NormalSpace space;
  private final int count;
  private final SplittableRandom random;

  /** Prepares one estimate from about so many samples. */
  public FailureSampler(LimitState state, NormalSpace space, int count, long seed) {
    this.state = state;
    this.space = space;
    this.count = count;
    random = new SplittableRandom(seed);
  }

  private double[] excess(double[][] points) {
    return state.excess(space.scaled(points));
  }

  private double[] upperExcess(double[][] points) {
    return state.withErrors(space.scaled(points)).stream()
        .mapToDouble(excess -> excess.upper())
        .toArray();
  }

  private WeightedSamples sample(Mixture mixture, int size) {
    double[][] points = space.sample(size, 1, random.nextLong());
    double[] weights = mixture.spread(points);
    return new WeightedSamples(points, weights, state.withErrors(space.scaled(points)));
  }

  private Mixture origin(double share) {
    return new Mixture().add(new double[space.dimension()], share);
  }

  /**
   * Call it once.
   *
   * @param runs the scaled points of the runs. The search for modes starts from them too
   */
  public FailureRegion estimate(List<double[]> runs) {
    WeightedSamples plain = sample(origin(1), Math.max(FEWEST_PER_LEVEL, count / LEVEL_DIVISOR));
    if (plain.mass(LimitState.Excess::value).probability() >= FREQUENT) {
      WeightedSamples all = sample(origin(1), count);
      double[][] typical = all.within(LimitState.Excess::value, TYPICAL);
      return new FailureRegion(
          probability(all),
          all,
          typical,
          new DesignPoints(this::excess).from(List.of(typical), MAX_MODES));
    }
    List<double[]> far = farPoints(runs);
    SubsetSimulation failing = subsets(plain, LimitState.Excess::value, this::excess);
    SubsetSimulation possible = subsets(plain, LimitState.Excess::upper, this::upperExcess);
    List<double[]> modes = modes(failing, far, this::excess);
    List<double[]> possibleModes = modes(possible, far, this::upperExcess);
    if (modes.isEmpty() && possibleModes.isEmpty()) {
      return new FailureRegion(FailureProbability.below(0), plain, failing.samples(), modes);
    }
    Mixture first = aboutModes(modes, possibleModes);
    for (SubsetSimulation found : List.of(failing, possible)) {
      if (found.probability() > 0) {
        first.cover(found.samples(), SubsetSimulation.EFFICIENCY * found.samples().length, 1);
      }
    }
    WeightedSamples trial =
        sample(first, Math.max(2 * FEWEST_PER_LEVEL, count / FIRST_PASS_DIVISOR));
    WeightedSamples samples =
        sample(
            aboutModes(modes, possibleModes)
                .cover(
                    trial.within(LimitState.Excess::value, TYPICAL),
                    trial.mass(LimitState.Excess::value).hits(),
                    2)
                .cover(
                    trial.within(LimitState.Excess::upper, TYPICAL),
                    trial.mass(LimitState.Excess::upper).hits(),
                    1),
            count);
    double[][] typical = samples.within(LimitState.Excess::value, TYPICAL);
    return new FailureRegion(
        probability(samples, failing, possible),
        samples,
        typical.length > 0 ? typical : failing.samples(),
        modes);
  }

  private SubsetSimulation subsets(
      WeightedSamples plain,
      ToDoubleFunction<LimitState.Excess> measure,
      Function<double[][], double[]> function) {
    return SubsetSimulation.from(
        plain.points(), plain.excess().stream().mapToDouble(measure).toArray(), function, random);
  }

  /**
   * Points that may show a mode to which no slope leads: the runs, the axes' ends, and wide
   * samples.
   */
  private List<double[]> farPoints(List<double[]> runs) {
    List<double[]> points = new ArrayList<>(runs.stream().map(space::normal).toList());
    for (int k = 0; k < 2 * space.dimension(); k++) {
      points.add(space.along(k / 2, k % 2 == 0 ? NormalSpace.MAX_SCORE : -NormalSpace.MAX_SCORE));
    }
    points.addAll(List.of(space.sample(FEWEST_PER_LEVEL, WIDE, random.nextLong())));
    return points;
  }

  private static List<double[]> modes(
      SubsetSimulation found, List<double[]> far, Function<double[][], double[]> function) {
    double[] values = function.apply(Dense.of(far));
    List<double[]> failing =
        new ArrayList<>(
            IntStream.range(0, values.length)
                .filter(i -> values[i] > 0)
                .mapToObj(far::get)
                .toList());
    if (found.probability() > 0) {
      failing.addAll(List.of(found.samples()));
    }
    return new DesignPoints(function).from(failing, MAX_MODES);
  }

  private Mixture aboutModes(List<double[]> modes, List<double[]> possibleModes) {
    Mixture mixture = origin(DEFENSIVE);
    for (List<double[]> points : List.of(modes, possibleModes)) {
      List<double[]> relevant =
          points.stream()
              .filter(point -> halfSpace(point) >= NEGLIGIBLE_MODE * halfSpace(points.get(0)))
              .toList();
      relevant.forEach(point -> mixture.add(point, 0.5 / relevant.size()));
    }
    return mixture;
  }

  private static double halfSpace(double[] designPoint) {
    return Normal.STANDARD.cumulative(-Dense.norm(designPoint));
  }

  private static FailureProbability probability(WeightedSamples samples) {
    return probability(
        samples.mass(LimitState.Excess::value),
        samples.mass(LimitState.Excess::lower),
        samples.mass(LimitState.Excess::upper),
        samples.weights().length);
  }

  /** In hundreds of dimensions importance sampling may fail, and subset simulation stands in. */
  private static FailureProbability probability(
      WeightedSamples samples, SubsetSimulation failing, SubsetSimulation possible) {
    return probability(
        better(samples.mass(LimitState.Excess::value), failing),
        samples.mass(LimitState.Excess::lower),
        better(samples.mass(LimitState.Excess::upper), possible),
        samples.weights().length);
  }

  private static WeightedSamples.Mass better(
      WeightedSamples.Mass weighted, SubsetSimulation subsets) {
    double hits = 1 / (subsets.variation() * subsets.variation());
    return subsets.probability() == 0 || weighted.hits() >= Math.max(FEWEST_HITS, 2 * hits)
        ? weighted
        : new WeightedSamples.Mass(
            subsets.probability(), subsets.variation() * subsets.probability(), hits);
  }

  private static FailureProbability probability(
      WeightedSamples.Mass value,
      WeightedSamples.Mass lower,
      WeightedSamples.Mass upper,
      int samples) {
    double high = Math.min(1, Math.max(widened(upper, Z90), widened(value, Z90)));
    if (value.hits() < FEWEST_HITS || value.probability() < FailureProbability.SMALLEST) {
      return FailureProbability.below(high);
    }
    // If all samples fail, three more might not have.
    double low = Math.min(1 - 3.0 / samples, Math.min(widened(lower, -Z90), widened(value, -Z90)));
    return new FailureProbability(value.probability(), low, high);
  }

  /**
   * A probability moved by so many sampling errors, on a logarithmic scale so that it stays
   * positive.
   */
  private static double widened(WeightedSamples.Mass mass, double errors) {
    return mass.probability() > 0
        ? mass.probability() * Math.exp(errors * mass.error() / mass.probability())
        : 0;
  }
}
