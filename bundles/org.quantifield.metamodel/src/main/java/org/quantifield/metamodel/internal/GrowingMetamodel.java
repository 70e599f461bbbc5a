package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.Model;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;

/**
 * A metamodel whose design grows from the star in batches. Each batch lies off the axes and is
 * predicted before it is fitted, so it checks the error estimate; a star alone never ends the work.
 * Failed runs are left out.
 */
public final class GrowingMetamodel {
  /** Where new points go. */
  public enum Placement {
    /** Where they lower the kriging variance most. */
    GREEDY,
    /** Along a scrambled Sobol sequence. */
    SPACE_FILLING
  }

  static final double MAX_OPTIMISM = Double.parseDouble(System.getProperty("mo", "4"));

  private static final int BATCH_SHARE = 5;
  private static final int MIN_OFF_AXIS = 12;

  // Roughly the number of recent runs over which surprises are averaged.
  private static final double MEMORY = Double.parseDouble(System.getProperty("mem", "12"));

  private final Experiment experiment;
  private final RbfOptions options;
  private final Refinement refinement;
  private final Placement placement;
  private final RbfSearch search;
  private final double[][] samples;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> failed = new ArrayList<>();
  private final List<Refinement.Step> history = new ArrayList<>();
  private Optional<RbfSystem> system = Optional.empty();
  private Optional<Validation> validation = Optional.empty();
  private double surprise = MAX_OPTIMISM;
  private double meanSquaredSurprise = 1;

  /** Starts nothing. */
  public GrowingMetamodel(
      Experiment experiment, RbfOptions options, Refinement refinement, Placement placement) {
    this.experiment = experiment;
    this.options = options;
    this.refinement = refinement;
    this.placement = placement;
    search = new RbfSearch(options, experiment.parallel());
    samples = Responses.spreadPoints(experiment.distributions());
  }

  /** Refines until the tolerance or the budget is reached. Call it once. */
  public Model refine() {
    List<double[]> batch = Star.points(experiment.dimension());
    for (int round = 1; ; round++) {
      double error = add(batch);
      history.add(new Refinement.Step(solves(), error));
      boolean accurate = isTrusted() && error <= refinement.tolerance();
      int left = refinement.maxSolves() - solves();
      if (accurate || left <= 0) {
        if (points.isEmpty()) {
          experiment.require(failed);
        }
        RbfSystem last = system.orElseThrow(() -> options.trends().get(0).undetermined(points));
        return new Model(
            last,
            List.of(),
            residuals(),
            Metamodel.choices(last, options),
            history,
            accurate ? Model.Stop.TOLERANCE : Model.Stop.MAX_SOLVES);
      }
      int seed = round;
      batch = experiment.batch(round, () -> propose(seed));
      batch = batch.subList(0, Math.min(left, batch.size()));
    }
  }

  private int solves() {
    return points.size() + failed.size();
  }

  /** Enough runs lie off the axes, and the last of them did not contradict the estimate. */
  private boolean isTrusted() {
    int offAxis = solves() - (2 * experiment.dimension() + 1) - failed.size();
    return offAxis >= MIN_OFF_AXIS && surprise < MAX_OPTIMISM;
  }

  /** Simulates a batch, fits anew, and returns the estimated error, or NaN. */
  private double add(List<double[]> batch) {
    List<double[]> fresh = experiment.run(batch);
    batch.stream().filter(point -> !fresh.contains(point)).forEach(failed::add);
    if (fresh.isEmpty()) {
      return history.isEmpty() ? Double.NaN : history.get(history.size() - 1).error();
    }
    points.addAll(fresh);
    Responses responses = experiment.responses(points);
    validation.ifPresent(
        before -> {
          surprise = Math.min(MAX_OPTIMISM, before.surprise(fresh, responses.joined()));
          double weight = -Math.expm1(-fresh.size() / MEMORY);
          meanSquaredSurprise += weight * (surprise * surprise - meanSquaredSurprise);
        });
    system = search.best(points, responses);
    validation = system.flatMap(own -> Validation.of(own, samples));
    return residuals()
        .map(own -> responses.error(system.orElseThrow(), own, samples, experiment.parallel()))
        .orElse(Double.NaN);
  }

  private Optional<Residuals> residuals() {
    return validation
        .filter(own -> !Metamodel.isBlind(points))
        .map(own -> own.residuals().times(Math.sqrt(Math.max(1, meanSquaredSurprise))));
  }

  private List<double[]> propose(int round) {
    int size = refinement.nextBatch(solves(), BATCH_SHARE);
    if (placement == Placement.GREEDY && system.isPresent()) {
      return Metamodel.greedy(system.get(), failed, size, experiment, round);
    }
    int used = solves() - (2 * experiment.dimension() + 1);
    return Metamodel.spaceFilling(used + size, experiment, 0).subList(used, used + size);
  }
}
