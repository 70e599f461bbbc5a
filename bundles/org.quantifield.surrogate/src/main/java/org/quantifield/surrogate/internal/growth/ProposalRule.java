package org.quantifield.surrogate.internal.growth;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.OutputForm;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.family.FittedForm;

/** Chooses where a growing design simulates next. The same state gives the same points. */
public interface ProposalRule {
  /**
   * A design between two batches.
   *
   * @param form that of the output with the largest error; empty while the runs determine none
   * @param residuals its calibrated errors; empty while the runs are too few for an estimate
   * @param outputs how each output that varies is fitted, by its index
   * @param solves the number of runs so far, failed ones included
   * @param failed the points that gave no result
   * @param round counts the batches from 1; the star is round 0
   */
  record State(
      Experiment experiment,
      Optional<FittedForm> form,
      Optional<Residuals> residuals,
      Map<Integer, OutputForm> outputs,
      int solves,
      List<double[]> failed,
      long seed,
      int round) {}

  /** So many new scaled points, the most useful first. */
  List<double[]> propose(State state, int count);
}
