package org.quantifield.surrogate.internal.coarse;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Snapshots;

/** A fine and a coarse model of the same outputs, as their design sees them. Points are scaled. */
public interface TwoModels {
  /**
   * One output in some coarse runs.
   *
   * @param snapshots on the coarse model's entries
   * @param transferred on the fine model's; empty if the two have no common places
   */
  record CoarseOutput(Snapshots snapshots, Optional<Snapshots> transferred) {}

  /** The fine model. */
  Experiment fine();

  /** The points of the fine model's runs, if it can make no others. */
  Optional<List<double[]>> recordedFine();

  /** The same for the coarse model. */
  Optional<List<double[]>> recordedCoarse();

  /** Simulates what is not stored yet, and returns the very points that have a result. */
  Round run(Round round);

  /** Each output of the fine model, at coarse points that have a result. */
  List<CoarseOutput> coarseOutputs(List<double[]> points);

  /**
   * A round, counted from 1: the one proposed when this design was first built, or else a new one.
   */
  Round round(int number, Supplier<Round> proposal);

  /** Whether a round is stored, and all its runs have a result. */
  boolean isSimulated(int number);

  /**
   * Fixes the times of histories to suit these fine runs; returns whether any output has changed.
   */
  boolean settle(List<double[]> points);

  /** From now on, the fine model's outputs at coarse points are the lifted runs. */
  void adopt(CoarseUse use);

  /** The fit of the fine model alone, which starts from some runs and has at most so many. */
  FittedDesign withoutCoarse(List<double[]> start, int budget);
}
