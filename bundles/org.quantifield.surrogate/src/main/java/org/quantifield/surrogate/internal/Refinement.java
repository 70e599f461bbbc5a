package org.quantifield.surrogate.internal;

/**
 * How far a design grows, and in what steps. The steps depend neither on the budget nor on the
 * number of jobs, so a larger budget continues the same design.
 *
 * @param tolerance the estimated relative error at which to stop
 * @param maxSolves the most runs, failed ones included
 * @param batch runs proposed at once; 0 lets it grow with the design
 * @param seed of the points that are drawn
 */
public record Refinement(double tolerance, int maxSolves, int batch, long seed) {
  /** The estimated error after so many runs. */
  public record Step(int solves, double error) {}

  /** The size of the next batch: the fixed one, or a share of the runs so far. */
  public int nextBatch(int solves, int divisor) {
    return batch > 0 ? batch : Math.max(4, (solves / divisor + 1) / 2 * 2);
  }
}
