package org.quantifield.surrogate.internal.coarse;

/**
 * Divides a budget between the two models, round by round. But for the first, no round depends on
 * the budget, which only cuts the last one short. So a larger budget continues the same design.
 *
 * @param cost of a coarse run, in fine runs; 0 if they are recorded
 * @param batch the fine runs in a round; 0 lets it grow with the design
 */
public record Division(double cost, int dimension, int batch) {
  /** The least budget, which allows four fine runs and some coarse ones. */
  public static final int LEAST_BUDGET = 6;

  // Fitting takes the cube of the runs, and beyond this would often take longer than they do.
  private static final int MOST_COARSE = 1000;
  // The fine model's share of the budget, unless one of the two errors is negligible.
  private static final double FINE_SHARE = 0.62;
  // So many runs of both models show whether the coarse one helps.
  private static final int PILOT = 8;
  private static final int LEAST_FINE = 4;
  // A round adds this share to the fine runs, and the smaller one while it aims at a goal.
  private static final double GROWTH = 0.4;
  private static final double AIMED_GROWTH = 0.15;
  // With each aimed fine run go at most so many coarse ones.
  private static final int AIMED_COARSE = 4;
  // Keeps a sum of costs from missing the budget by rounding.
  private static final double ROUNDING = 1e-9;

  /** So many runs of each model. */
  public record Counts(int fine, int coarse) {
    /** No run. */
    public static final Counts NONE = new Counts(0, 0);

    /** Both together. */
    public Counts plus(Counts other) {
      return new Counts(fine + other.fine, coarse + other.coarse);
    }
  }

  /** Which model's runs would lower the error. */
  enum Need {
    BOTH,
    FINE,
    COARSE
  }

  /** In fine runs. */
  public double costOf(Counts counts) {
    return counts.fine + cost * counts.coarse;
  }

  /** The number of points at which both models run first. */
  public int pilot(int budget) {
    return (int) Math.max(LEAST_FINE, Math.min(PILOT, FINE_SHARE * budget));
  }

  /** The coarse runs that go with so many fine ones. */
  public int coarseFor(int fine) {
    return cost == 0
        ? 0
        : (int)
            Math.min(MOST_COARSE, Math.max(2 * fine, (1 - FINE_SHARE) / FINE_SHARE * fine / cost));
  }

  /** The round of coarse runs alone that follows once they are known to help. */
  Counts survey(Counts done) {
    return new Counts(
        0,
        Math.max(
            0, Math.min(coarseFor(Math.max(PILOT, done.fine)), 10 * dimension + 30) - done.coarse));
  }

  /** A later round. The coarse runs at most double, since fewer may turn out to be enough. */
  Counts next(Counts done, Need need) {
    int fine = batch > 0 ? batch : (int) Math.max(LEAST_FINE, Math.round(GROWTH * done.fine));
    int coarse = Math.min(2 * done.coarse, coarseFor(done.fine + fine)) - done.coarse;
    return switch (need) {
      case BOTH -> new Counts(fine, Math.max(0, coarse));
      case FINE -> new Counts(fine, 0);
      case COARSE -> {
        int more =
            cost == 0 ? 0 : Math.min(MOST_COARSE - done.coarse, Math.max(coarse, done.coarse / 2));
        yield more > 0 ? new Counts(1, more) : new Counts(fine, 0);
      }
    };
  }

  /** The coarse runs of a round in which the fine model can make none. */
  int doubling(Counts done) {
    return cost == 0 ? 0 : Math.max(0, Math.min(done.coarse, MOST_COARSE - done.coarse));
  }

  /** A round that aims at a goal. The coarse runs include those at its fine points. */
  Counts aimed(Counts done) {
    int fine = batch > 0 ? batch : (int) Math.max(LEAST_FINE, Math.round(AIMED_GROWTH * done.fine));
    return new Counts(fine, cost == 0 ? 0 : Math.min(AIMED_COARSE * fine, coarseFor(fine)));
  }

  /** As much of a round as so many fine runs pay for, in the same proportions. */
  Counts cut(Counts round, double left) {
    double budget = Math.max(0, left) + ROUNDING;
    if (costOf(round) <= budget) {
      return round;
    }
    int fine = (int) Math.min(budget, Math.round(round.fine * budget / costOf(round)));
    int coarse = (int) Math.min(round.coarse, (budget - fine) / cost);
    return new Counts((int) Math.min(round.fine, budget - cost * coarse), coarse);
  }

  /** The most runs that a budget buys beside so many recorded fine ones. */
  public Counts plan(int recorded, int budget) {
    return new Counts(
        recorded,
        cost == 0 ? 0 : (int) Math.min(MOST_COARSE, (budget - recorded + ROUNDING) / cost));
  }

  /** The runs that a budget buys, if the coarse model helps and both errors count to the end. */
  public Counts plan(int budget) {
    Counts done = cut(new Counts(pilot(budget), cost == 0 ? 0 : pilot(budget)), budget);
    for (Counts round = survey(done); ; round = next(done, Need.BOTH)) {
      Counts taken = cut(round, budget - costOf(done));
      done = done.plus(taken);
      if (!taken.equals(round)) {
        return done;
      }
    }
  }
}
