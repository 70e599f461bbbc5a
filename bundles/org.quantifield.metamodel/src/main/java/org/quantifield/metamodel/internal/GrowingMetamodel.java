package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.distributions.internal.Sampler;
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

  private static final int BATCH_SHARE = 5;

  // After 20 runs beyond the star, one stop in ten rested on an estimate that was half the error.
  private static final int MIN_OFF_AXIS = 30;

  // With fewer runs beyond the star, estimates were ten times too small.
  private static final int MIN_FOR_ESTIMATE = 12;

  // Stopping at the first estimate within the tolerance would pick the lucky ones, so the one
  // before must have been within so many times the tolerance.
  private static final double CONFIRMED = 1.5;

  // An estimate that has fallen faster than this power of the runs since the error was last
  // observed must be confirmed before it ends the work.
  private static final double FASTEST = 3;

  private final Experiment experiment;
  private final RbfOptions options;
  private final Refinement refinement;
  private final Placement placement;
  private final RbfSearch search;
  private final double[][] samples;
  private final double[][] spreadPoints;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> failed = new ArrayList<>();
  private final List<Refinement.Step> history = new ArrayList<>();
  private final TrackRecord record = new TrackRecord();
  private Optional<RbfSystem> system = Optional.empty();
  private Optional<Validation> validation = Optional.empty();
  private double surprise = Validation.MAX_SURPRISE;
  private double correction = 1;
  private double doubt = 1;

  /** Starts nothing. */
  public GrowingMetamodel(
      Experiment experiment, RbfOptions options, Refinement refinement, Placement placement) {
    this.experiment = experiment;
    this.options = options;
    this.refinement = refinement;
    this.placement = placement;
    search = new RbfSearch(options, experiment.parallel());
    samples = Validation.samples(experiment);
    spreadPoints = Responses.spreadPoints(experiment.distributions());
  }

  /** Refines until the tolerance or the budget is reached. Call it once. */
  public Model refine() {
    List<double[]> batch = Star.points(experiment.dimension());
    for (int round = 1; ; round++) {
      double before = lastError();
      double error = add(batch);
      history.add(new Refinement.Step(solves(), error));
      boolean accurate =
          isTrusted()
              && error * doubt <= refinement.tolerance()
              && before <= CONFIRMED * refinement.tolerance();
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

  private double lastError() {
    return history.isEmpty() ? Double.NaN : history.get(history.size() - 1).error();
  }

  private int solves() {
    return points.size() + failed.size();
  }

  /** Enough runs lie off the axes, and the last of them did not contradict the estimate. */
  private boolean isTrusted() {
    return beyondStar() >= MIN_OFF_AXIS && surprise < Validation.MAX_SURPRISE;
  }

  private int beyondStar() {
    return points.size() - (2 * experiment.dimension() + 1);
  }

  /** Simulates a batch, fits anew, and returns the estimated error, or NaN. */
  private double add(List<double[]> batch) {
    List<double[]> fresh = experiment.run(batch);
    batch.stream().filter(point -> !fresh.contains(point)).forEach(failed::add);
    if (fresh.isEmpty()) {
      return lastError();
    }
    points.addAll(fresh);
    Responses responses = experiment.responses(points);
    double[][] values = responses.joined();
    double least = validation.map(before -> check(before, fresh, values)).orElse(0.0);
    system = search.best(points, responses);
    validation = system.flatMap(own -> Validation.of(own, samples));
    double claimed = validation.map(own -> own.residuals().norm(values)).orElse(0.0);
    correction = record.correction(claimed, beyondStar(), experiment.dimension());
    doubt = claimed > 0 ? Math.max(1, least / (claimed * correction)) : 1;
    return residuals()
        .map(own -> responses.error(system.orElseThrow(), own, spreadPoints, experiment.parallel()))
        .orElse(Double.NaN);
  }

  /** Holds the last metamodel against the new runs; returns the least error now believable. */
  private double check(Validation before, List<double[]> fresh, double[][] values) {
    Validation.Check check = before.check(fresh, values);
    surprise = check.surprise();
    // That the star misses interactions says nothing about later estimates.
    if (!Metamodel.isBlind(before.system().points())) {
      record.add(check, beyondStar() - fresh.size(), fresh.size());
    }
    int earlier = points.size() - fresh.size();
    return check.observed() * Math.pow((double) earlier / points.size(), FASTEST);
  }

  private Optional<Residuals> residuals() {
    return validation
        .filter(own -> beyondStar() >= MIN_FOR_ESTIMATE)
        .map(own -> own.residuals().times(correction));
  }

  private List<double[]> propose(int round) {
    int size = refinement.nextBatch(solves(), BATCH_SHARE);
    if (placement == Placement.GREEDY && system.isPresent()) {
      return Metamodel.greedy(
          system.get(), failed, size, experiment, Sampler.stream(refinement.seed(), round));
    }
    int used = solves() - (2 * experiment.dimension() + 1);
    return Metamodel.spaceFilling(used + size, experiment, refinement.seed())
        .subList(used, used + size);
  }
}
