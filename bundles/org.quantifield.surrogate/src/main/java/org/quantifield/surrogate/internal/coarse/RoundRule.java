package org.quantifield.surrogate.internal.coarse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.growth.Goal;
import org.quantifield.surrogate.internal.growth.ProposalRule;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/** Chooses the points of each round. The same runs give the same points. */
final class RoundRule {
  // Points that are not chosen by a surrogate come from one Sobol sequence, which has this stream.
  private static final int SEQUENCE = -2;

  private final TwoModels models;
  private final Division division;
  private final DesignSpace space;
  private final long seed;

  RoundRule(TwoModels models, Division division, long seed) {
    this.models = models;
    this.division = division;
    this.seed = seed;
    space = models.fine().space();
  }

  /** The first round: all recorded runs, and both models at so many points. */
  Round pilot(int count) {
    Round none = new Round(List.of(), List.of());
    List<double[]> fine = models.recordedFine().orElseGet(() -> spread(none, count));
    return new Round(fine, models.recordedCoarse().orElse(fine));
  }

  /** Both models at so many more points, while it is open whether the coarse one helps. */
  Round pairs(Round tried, int count) {
    List<double[]> fine = spread(tried, count);
    return new Round(
        fine, models.recordedCoarse().isPresent() ? List.of() : space.unseen(fine, tried.coarse()));
  }

  /** The first round of coarse runs alone. With a goal, half of them reach into the tails. */
  Round survey(Round tried, Optional<Goal> goal) {
    int count = division.survey(tried.counts()).coarse();
    ProposalRule.State start =
        new ProposalRule.State(
            models.fine(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            space.starSize(),
            List.of(),
            seed,
            1);
    List<double[]> wide =
        space.unseen(
            goal.filter(aim -> count > 1)
                .map(aim -> aim.propose(start, count / 2))
                .orElse(List.of()),
            tried.coarse());
    List<double[]> even = sequence(joined(tried.coarse(), wide), count - wide.size());
    // They alternate, as a budget may cut the round short.
    return new Round(
        List.of(),
        IntStream.range(0, count)
            .boxed()
            .flatMap(
                k -> Stream.concat(even.stream().skip(k).limit(1), wide.stream().skip(k).limit(1)))
            .toList());
  }

  /**
   * A round that lowers the error everywhere. Fine runs go where coarse ones are, as long as enough
   * of those are left.
   */
  Round refining(LiftedFit fit, Round tried, Round failed, int number) {
    Division.Counts counts = division.next(tried.counts(), fit.need());
    if (models.recordedFine().isPresent()) {
      counts =
          new Division.Counts(
              0, fit.need() == Division.Need.FINE ? 0 : division.doubling(tried.counts()));
    }
    // Where the coarse model fails, only the fine one can tell, so it gets its share of runs there.
    int uncovered =
        (int) Math.round((double) counts.fine() * failed.coarse().size() / tried.coarse().size());
    List<double[]> fine =
        new ArrayList<>(
            space.unseen(failed.coarse(), tried.fine()).stream()
                .filter(this::isPossible)
                .limit(uncovered)
                .toList());
    fine.addAll(bestForFine(fit, counts.fine() - fine.size(), failed));
    int lacking = counts.fine() - fine.size();
    int count = Math.max(lacking, counts.coarse());
    long stream = Sampler.stream(seed, number);
    List<double[]> known = joined(tried.coarse(), tried.fine());
    List<double[]> fresh =
        count == 0
            ? List.of()
            : space.batch(
                VarianceReduction.pick(
                    fit.leastResolved().inner(), failed.coarse(), count, models.fine(), stream),
                known,
                count,
                stream);
    fresh.stream().limit(lacking).forEach(fine::add);
    return new Round(fine, models.recordedCoarse().isPresent() ? List.of() : fresh);
  }

  /** At most so many of the coarse points, at which fine runs would help most. */
  List<double[]> bestForFine(LiftedFit fit, int count, Round failed) {
    return fit.bestForFine(count, failed.fine(), this::isPossible);
  }

  /** Recorded coarse runs may lie where the study's parameters never do. */
  private boolean isPossible(double[] point) {
    return models.recordedCoarse().isEmpty()
        || IntStream.range(0, point.length)
            .allMatch(
                j -> {
                  Distribution distribution = space.distributions().get(j);
                  return distribution.cumulative(point[j] + Star.ALIKE) > 0
                      && distribution.cumulative(point[j] - Star.ALIKE) < 1;
                });
  }

  /**
   * A round at the points that a goal proposes. The fine runs get a proposal of their own, since a
   * goal may put the points that check it last.
   */
  Round aimed(Goal goal, ProposalRule.State state, Round tried) {
    Division.Counts counts = division.aimed(tried.counts());
    List<double[]> fine = space.unseen(goal.propose(state, counts.fine()), tried.fine());
    if (models.recordedCoarse().isPresent()) {
      return new Round(fine, List.of());
    }
    List<double[]> more =
        counts.coarse() > counts.fine() ? goal.propose(state, counts.coarse()) : List.of();
    return new Round(
        fine,
        space.unseen(joined(fine, more), tried.coarse()).stream().limit(counts.coarse()).toList());
  }

  /** Points for fine runs that fill the space; those of recorded coarse runs, if there are any. */
  private List<double[]> spread(Round tried, int count) {
    if (models.recordedCoarse().isEmpty()) {
      return sequence(tried.fine(), count);
    }
    List<double[]> open =
        new ArrayList<>(space.unseen(models.recordedCoarse().get(), tried.fine()));
    open.removeIf(point -> !isPossible(point));
    List<double[]> chosen = new ArrayList<>();
    sequence(List.of(), tried.fine().size() + count).stream()
        .skip(tried.fine().size())
        .limit(open.size())
        .forEach(wanted -> chosen.add(open.remove(Dense.nearest(open, wanted))));
    return chosen;
  }

  /** So many points of the sequence that are not known. It starts at the centre. */
  private List<double[]> sequence(List<double[]> known, int count) {
    long stream = Sampler.stream(seed, SEQUENCE);
    double[][] samples =
        new JointDistribution(space.distributions())
            .sample(Sampler.SOBOL, known.size() + count + 1, stream);
    List<double[]> all = joined(List.<double[]>of(new double[space.dimension()]), List.of(samples));
    return space.batch(
        space.unseen(all, known).stream().limit(count).toList(), known, count, stream);
  }

  static List<double[]> joined(List<double[]> first, List<double[]> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
