package org.quantifield.collocation.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.family.RunLookup;

/**
 * A dimension-adaptive sparse grid (Gerstner and Griebel, Computing 71, 2003) with one run for each
 * index. The next indices are chosen by what their neighbours contributed, so no run is spent on a
 * rejected candidate. A tenth of the runs are held back at points off the grid: they give the
 * error, and show when the neighbours' contributions miss something. A fit that seems exact is
 * checked on many more points, since a response with a threshold is often a polynomial everywhere
 * else. A failed point is left out with all indices above it.
 */
public final class AdaptiveCollocation {
  /** The fewest runs held back. */
  private static final int MIN_CHECKS = 10;

  /** So many must confirm the tolerance; they see 95 % of what covers a tenth of the space. */
  private static final int CONFIRMING_CHECKS = 30;

  /** So many must confirm an exact fit; they see 95 % of what covers a fiftieth of the space. */
  public static final int EXACT_CHECKS = 150;

  /** An exact fit is then tried at up to this many corners, where a threshold is passed first. */
  private static final int CORNER_CHECKS = 16;

  /** At a corner, each parameter has this much probability beyond it. */
  private static final double CORNER_TAIL = 0.01;

  /** An error below this may be no more than the rounding of a solver that prints six digits. */
  private static final double PRINTED_ROUNDING = 1e-5;

  /** An error below this is the rounding of the arithmetic. */
  private static final double ARITHMETIC_ROUNDING = 1e-12;

  /** Ordinary convergence does not pass the tolerance by this factor in one batch. */
  private static final double LEAP = 1000;

  /** One run in so many is held back. */
  private static final int CHECK_SHARE = 10;

  /** A batch adds about one run for so many that the grid has. */
  private static final int BATCH_SHARE = 16;

  /** Keeps the checks' random numbers apart from others of the same seed. */
  private static final long CHECK_STREAM = -2;

  /** An error this many times what the next indices promise means that they miss something. */
  private static final double DISAGREEMENT = 4;

  /** The least contribution that counts, so that rounding does not decide the candidates' order. */
  private static final double CONTRIBUTION_FLOOR = 1e-7;

  private final Experiment experiment;
  private final Refinement refinement;
  private final LejaGrid grid;
  private final Set<MultiIndex> failed = new HashSet<>();
  private final List<double[]> checks = new ArrayList<>();
  // Among integers, checks and grid meet in the same points, which cost one run.
  private final Set<DoubleBuffer> tried = new HashSet<>();
  private int checksTried;
  private int cornersTried;

  private AdaptiveCollocation(Experiment experiment, Refinement refinement) {
    this.experiment = experiment;
    this.refinement = refinement;
    grid = new LejaGrid(experiment.distributions());
  }

  /** Refines from the star until the tolerance or the budget is reached. */
  public static FittedDesign refine(Experiment experiment, Refinement refinement) {
    return new AdaptiveCollocation(experiment, refinement).refine();
  }

  /** Whether an output's relative error is so small that the fit appears to be exact. */
  public static boolean seemsExact(double error, double tolerance) {
    return error <= Math.max(ARITHMETIC_ROUNDING, Math.min(PRINTED_ROUNDING, tolerance / LEAP));
  }

  private FittedDesign refine() {
    experiment.require(grid.points());
    grid.points().forEach(point -> tried.add(DoubleBuffer.wrap(point)));
    double[][] samples = Responses.spreadPoints(experiment.distributions());
    List<Refinement.Step> history = new ArrayList<>();
    int wantedChecks = MIN_CHECKS;
    while (true) {
      addChecks(wantedChecks);
      if (wantedChecks == EXACT_CHECKS) {
        addCorners();
      }
      List<double[]> all = new ArrayList<>(grid.points());
      all.addAll(checks);
      if (experiment.space().isCoveredBy(all)) {
        return RunLookup.design(experiment.space().unseen(all, List.of()), history);
      }
      Responses responses = experiment.responses(all);
      double[] errors =
          checksTried < MIN_CHECKS || checks.isEmpty()
              ? new double[] {Double.NaN}
              : errors(responses, samples);
      double error = Arrays.stream(errors).max().orElse(0);
      history.add(new Refinement.Step(solves(), error));
      boolean confirming = error <= refinement.tolerance();
      boolean exact = seemsExact(Arrays.stream(errors).min().orElse(0), refinement.tolerance());
      wantedChecks =
          !confirming
              ? MIN_CHECKS
              : exact && checksTried >= CONFIRMING_CHECKS ? EXACT_CHECKS : CONFIRMING_CHECKS;
      boolean accurate = confirming && checksTried >= wantedChecks && (!exact || cornersTried > 0);
      if (confirming && !accurate && left() > 0) {
        continue;
      }
      List<MultiIndex> batch = accurate || left() <= 0 ? List.of() : propose(responses, error);
      if (batch.isEmpty()) {
        FittedDesign.Stop stop =
            accurate
                ? FittedDesign.Stop.TOLERANCE
                : left() <= 0 ? FittedDesign.Stop.MAX_SOLVES : FittedDesign.Stop.EXHAUSTED;
        return new FittedDesign(
            grid,
            Double.isNaN(error) ? List.of() : checks,
            Optional.empty(),
            Map.of("rule", "leja"),
            history,
            stop);
      }
      add(batch.subList(0, Math.min(batch.size(), left())));
    }
  }

  private int solves() {
    return tried.size();
  }

  private List<double[]> run(List<double[]> points) {
    points.forEach(point -> tried.add(DoubleBuffer.wrap(point)));
    return experiment.run(points);
  }

  private int left() {
    return refinement.maxSolves() - solves();
  }

  private void addChecks(int least) {
    int wanted = Math.min(Math.max(least, solves() / CHECK_SHARE), checksTried + left());
    if (wanted > checksTried) {
      double[][] points =
          new JointDistribution(experiment.distributions())
              .sample(Sampler.SOBOL, wanted, Sampler.stream(refinement.seed(), CHECK_STREAM));
      checks.addAll(run(List.of(points).subList(checksTried, wanted)));
      checksTried = wanted;
    }
  }

  /**
   * Adds the two corners of the diagonal, and those of the orthants in which the checks lie. Each
   * weighs as much as one check, which is about the most that a region can hold if no check met it.
   */
  private void addCorners() {
    if (cornersTried > 0 || left() <= 0) {
      return;
    }
    List<Distribution> axes = experiment.distributions();
    List<Double> low = axes.stream().map(axis -> axis.quantile(CORNER_TAIL)).toList();
    List<Double> high = axes.stream().map(axis -> axis.quantile(1 - CORNER_TAIL)).toList();
    Set<List<Double>> corners = new LinkedHashSet<>(List.of(high, low));
    for (double[] check : checks) {
      corners.add(
          IntStream.range(0, check.length)
              .mapToObj(j -> (check[j] > axes.get(j).quantile(0.5) ? high : low).get(j))
              .toList());
    }
    List<double[]> points =
        corners.stream()
            .limit(Math.min(CORNER_CHECKS, left()))
            .map(corner -> corner.stream().mapToDouble(Double::doubleValue).toArray())
            .toList();
    checks.addAll(run(points));
    cornersTried = points.size();
  }

  private void add(List<MultiIndex> batch) {
    List<double[]> points = batch.stream().map(grid::point).toList();
    List<double[]> done = run(points);
    for (int k = 0; k < batch.size(); k++) {
      if (done.contains(points.get(k))) {
        grid.indices().add(batch.get(k));
      } else {
        failed.add(batch.get(k));
      }
    }
  }

  /** The relative error of each output that varies. */
  private double[] errors(Responses responses, double[][] samples) {
    Coefficients cardinal = Coefficients.fit(grid, Dense.identity(grid.indices().size()));
    Residuals residuals =
        Residuals.ofPredictions(cardinal.at(Dense.of(checks), experiment.parallel()));
    return responses.outputs().stream()
        .map(output -> new Responses(responses.runs(), List.<double[][]>of(output)))
        .mapToDouble(output -> output.error(grid, residuals, samples, experiment.parallel()))
        .toArray();
  }

  private List<MultiIndex> propose(Responses responses, double error) {
    List<MultiIndex> frontier = grid.frontier().stream().filter(i -> !failed.contains(i)).toList();
    double[] gains = gains(frontier, responses);
    Deque<MultiIndex> promising = new ArrayDeque<>();
    Arrays.stream(Decompositions.descending(gains.length, k -> gains[k]))
        .forEach(k -> promising.add(frontier.get(k)));
    Deque<MultiIndex> lowest =
        new ArrayDeque<>(
            promising.stream().sorted(Comparator.comparingInt(index -> index.total())).toList());
    boolean misled = error > DISAGREEMENT * Dense.norm(gains);
    int size = Math.min(frontier.size(), refinement.nextBatch(solves(), BATCH_SHARE));
    Set<MultiIndex> batch = new LinkedHashSet<>();
    while (batch.size() < size) {
      boolean explore = misled && (solves() + batch.size()) % 2 == 1;
      batch.add((explore ? lowest : promising).remove());
    }
    return List.copyOf(batch);
  }

  /**
   * What each candidate is expected to add: over its axes, the geometric mean of the lower
   * neighbour's contribution times the largest contribution that involves the axis.
   */
  private double[] gains(List<MultiIndex> frontier, Responses responses) {
    IndexSet indices = grid.indices();
    double[] contributions = grid.contributions(Arrays.copyOf(responses.joined(), indices.size()));
    double[] influence = new double[experiment.dimension()];
    for (int i = 0; i < contributions.length; i++) {
      for (int axis : indices.indices().get(i).axes()) {
        influence[axis] = Math.min(1, Math.max(influence[axis], contributions[i]));
      }
    }
    double[] gains = new double[frontier.size()];
    for (int k = 0; k < gains.length; k++) {
      MultiIndex index = frontier.get(k);
      double logs = 0;
      for (int axis : index.axes()) {
        double below = contributions[indices.position(index.plus(axis, -1))];
        logs +=
            Math.log(
                Math.max(below, CONTRIBUTION_FLOOR)
                    * Math.max(influence[axis], CONTRIBUTION_FLOOR));
      }
      gains[k] = Math.exp(logs / index.axes().length);
    }
    return gains;
  }
}
