package org.quantifield.surrogate.internal.coarse;

import java.util.Optional;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * How the coarse runs of one output become runs of the fine model; see {@link PairedRuns}.
 *
 * @param logarithmic whether the logarithms of both models are combined
 * @param weights for each point of the pairing, the factor λ of the difference at each fine point
 * @param coarseAtFine for each fine point, the factor of each coarse run in the coarse value there
 * @param helped false if the fine runs alone predict this output as well
 */
public record Lift(
    boolean logarithmic, Scale scale, double[][] weights, double[][] coarseAtFine, boolean helped) {
  /**
   * The fine runs, and then a lifted run for each other coarse one.
   *
   * @param transferred the coarse runs on the fine model's entries, if they can be brought there
   */
  public Snapshots apply(
      Pairing pairing, Snapshots fine, Optional<Snapshots> transferred, Parallel parallel) {
    return new PairedRuns(
            pairing,
            fine,
            transferred.filter(runs -> !scale.isZero()),
            coarseAtFine,
            logarithmic,
            parallel)
        .lifted(scale, weights);
  }

  void write(Archive.Writer out) {
    out.integer(logarithmic ? 1 : 0)
        .numbers(scale.common())
        .matrix(scale.precision())
        .matrix(weights)
        .matrix(coarseAtFine)
        .integer(helped ? 1 : 0);
  }

  static Lift read(Archive.Reader in) {
    return new Lift(
        in.integer() == 1,
        new Scale(in.numbers()[0], in.matrix()),
        in.matrix(),
        in.matrix(),
        in.integer() == 1);
  }
}
