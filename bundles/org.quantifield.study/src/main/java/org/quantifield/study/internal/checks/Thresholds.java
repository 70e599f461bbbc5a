package org.quantifield.study.internal.checks;

/** When a check reports a finding. No result depends on any of these. */
final class Thresholds {
  /** A surrogate whose error is over this share of the standard deviation is poor. */
  static final double POOR = 0.25;

  /**
   * A dropped parameter curves the response markedly if its S2 is over this share of the largest S.
   */
  static final double MARKED_CURVATURE = 0.1;

  /** An interpolant should meet its runs to this share of their spread. */
  static final double MISSED_RUNS = 1e-3;

  /**
   * A quantile is rare if it leaves less than this probability on one side, and less than one run.
   */
  static final double RARE_QUANTILE = 0.01;

  /** A list of up to so many entries is checked entry by entry. A longer one counts as a series. */
  static final int SHORT_LIST = 20;

  /** An entry that varies by less than this share of its value shows only a solver's noise. */
  static final double SOLVER_NOISE = 1e-9;

  /**
   * Solvers often write six digits, so an error below this share of the largest std may be theirs.
   */
  static final double WRITTEN_DIGITS = 1e-6;

  /** The surrogate's error is large at a place if it is over this share of the local std. */
  static final double LARGE_LOCAL_ERROR = 0.5;

  /** A map is unreliable if the error is large at over this share of its entries. */
  static final double UNRELIABLE_ENTRIES = 0.25;

  /** Samples close to a limit are ignored while they are less than this share of all. */
  static final double FEW_NEAR_LIMIT = 1e-3;

  /** With so many samples, the std of a normal response has a sampling error of 1.6 % at most. */
  static final int MANY_SAMPLES = 2000;

  /**
   * A sampling error of the std over this share of it shows extreme tails. Fewer samples get more
   * room.
   */
  static final double UNSTEADY_STD = 0.06;

  /** A scenario may have this probability outside the runs. A normal parameter has 8.3 %. */
  static final double OUTSIDE = 0.15;

  /** The same for one and a half times their range, beyond which a normal parameter has 0.9 %. */
  static final double FAR_OUTSIDE = 0.05;

  /** Scaled values that differ by less are the same, but for rounding. */
  static final double SAME_VALUE = 1e-9;

  /**
   * A gap between recorded values is wide from this share of their range. Five even levels leave
   * 0.25.
   */
  static final double WIDE_GAP = 0.22;

  /**
   * Of n random values, some gap holds (ln n + x) / n of the probability in exp(-x) of cases. This
   * is x.
   */
  static final double GAP_LOG_ODDS = 6;

  /** A scenario lies between the runs if over this share of it falls into one wide gap. */
  static final double IN_GAP = 0.15;

  /** The usual distance between runs is the one within which this share of them has a neighbour. */
  static final double NEIGHBOUR_QUANTILE = 0.9;

  /** A point is remote if its nearest run is so many times further away than that. */
  static final double REMOTE_FACTOR = 2;

  /** No point is remote within this distance of a run, in standard deviations of the runs. */
  static final double LEAST_REMOTE_DISTANCE = 0.25;

  /**
   * A scenario may have this share of remote points. Random runs exceed it in under 2 % of designs.
   */
  static final double REMOTE_SHARE = 0.25;

  /** The interval of a probability is wide if it spans over this share of the probability. */
  static final double WIDE_PROBABILITY = 0.5;

  /** Below this probability, a wide interval does not matter. */
  static final double NEGLIGIBLE_PROBABILITY = 1e-9;

  /** So many failed runs are named in one finding. */
  static final int NAMED_RUNS = 3;

  /** A field's quantile may cross 0 by this share of its largest standard deviation. */
  static final double RIPPLE = 0.02;

  /** A quantile that lies so many of the surrogate's errors beyond 0 has its sign from the runs. */
  static final double SURE_OF_SIGN = 10;

  /** An output with a smaller error is accurate whether a coarse model helps it or not. */
  static final double NEEDS_NO_COARSE = 0.05;

  /** Runs that contradict the others are looked for if the estimated error is above this. */
  static final double SEARCHED_FOR_BAD_RUNS = 0.02;

  private Thresholds() {}

  /** With fewer runs than this, the error at one label of a choice is unknown. */
  static final int FEW_RUNS_OF_LABEL = 10;

  /** That matters where a scenario has the label so many times as often as the runs do. */
  static final double FAVOURED_LABEL = 4;
}
