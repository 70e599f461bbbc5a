package org.quantifield.collocation.internal;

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

/**
 * A dimension-adaptive sparse grid (Gerstner and Griebel, Computing 71, 2003) with one run for each
 * index. The next indices are chosen by what their neighbours contributed, so no run is spent on a
 * rejected candidate. A tenth of the runs are held back at points off the grid: they give the
 * error, and show when the neighbours' contributions are blind to something. A failed point is left
 * out with all indices above it.
 */
public final class AdaptiveCollocation {
  /** The fewest runs held back. */
  private static final int MIN_CHECKS = 10;

  /** So many must confirm the tolerance; they see 95 % of what covers a tenth of the space. */
  private static final int CONFIRMING_CHECKS = 30;

  private static final int CHECK_SHARE = 10;
  private static final int BATCH_SHARE = 16;
  private static final long CHECK_STREAM = -2;

  // The checks disagree when their error is so many times what the frontier is expected to add.
  private static final double DISAGREEMENT = 4;

  private final Experiment experiment;
  private final Refinement refinement;
  private final LejaGrid grid;
  private final Set<MultiIndex> failed = new HashSet<>();
  private final List<double[]> checks = new ArrayList<>();
  private int checksTried;

  private AdaptiveCollocation(Experiment experiment, Refinement refinement) {
    this.experiment = experiment;
    this.refinement = refinement;
    grid = new LejaGrid(experiment.distributions());
  }

  /** Refines from the star until the tolerance or the budget is reached. */
  public static FittedDesign refine(Experiment experiment, Refinement refinement) {
    return new AdaptiveCollocation(experiment, refinement).refine();
  }

  private FittedDesign refine() {
    experiment.require(grid.points());
    double[][] samples = Responses.spreadPoints(experiment.distributions());
    List<Refinement.Step> history = new ArrayList<>();
    boolean confirming = false;
    while (true) {
      addChecks(confirming ? CONFIRMING_CHECKS : MIN_CHECKS);
      List<double[]> all = new ArrayList<>(grid.points());
      all.addAll(checks);
      Responses responses = experiment.responses(all);
      double error =
          checksTried < MIN_CHECKS || checks.isEmpty() ? Double.NaN : error(responses, samples);
      history.add(new Refinement.Step(solves(), error));
      confirming = error <= refinement.tolerance();
      boolean accurate = confirming && checksTried >= CONFIRMING_CHECKS;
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
    return grid.indices().size() + failed.size() + checksTried;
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
      checks.addAll(experiment.run(List.of(points).subList(checksTried, wanted)));
      checksTried = wanted;
    }
  }

  private void add(List<MultiIndex> batch) {
    List<double[]> points = batch.stream().map(grid::point).toList();
    List<double[]> done = experiment.run(points);
    for (int k = 0; k < batch.size(); k++) {
      if (done.contains(points.get(k))) {
        grid.indices().add(batch.get(k));
      } else {
        failed.add(batch.get(k));
      }
    }
  }

  private double error(Responses responses, double[][] samples) {
    Coefficients cardinal = Coefficients.fit(grid, Dense.identity(grid.indices().size()));
    Residuals residuals =
        Residuals.ofPredictions(cardinal.at(Dense.of(checks), experiment.parallel()));
    return responses.error(grid, residuals, samples, experiment.parallel());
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
    boolean blind = error > DISAGREEMENT * Dense.norm(gains);
    int size = Math.min(frontier.size(), refinement.nextBatch(solves(), BATCH_SHARE));
    Set<MultiIndex> batch = new LinkedHashSet<>();
    while (batch.size() < size) {
      boolean explore = blind && (solves() + batch.size()) % 2 == 1;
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
        // The floor keeps an order among candidates that rounding would otherwise decide.
        logs += Math.log(Math.max(below, 1e-7) * Math.max(influence[axis], 1e-7));
      }
      gains[k] = Math.exp(logs / index.axes().length);
    }
    return gains;
  }
}
