package org.quantifield.surrogate.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a method hands over: how to interpolate its runs, and how to tell the error.
 *
 * @param checks simulated points that the interpolation has not seen
 * @param leaveOneOut the errors of leaving out each run, where the design makes them telling
 * @param choices the settings that were used, by their key in the study file
 * @param history the estimated error as the design grew
 */
public record FittedDesign(
    Interpolation interpolation,
    List<double[]> checks,
    Optional<Residuals> leaveOneOut,
    Map<String, String> choices,
    List<Refinement.Step> history,
    Stop stop) {

  /** Why no more runs were made. */
  public enum Stop {
    /** The design was fixed in advance. */
    DESIGN,
    /** The estimated error is within the tolerance. */
    TOLERANCE,
    /** The budget is spent. */
    MAX_SOLVES,
    /**
     * The kept parameters are within the tolerance; the rest of the error is from those dropped.
     */
    DROPPED,
    /** The method has no further point to propose. */
    EXHAUSTED,
    /** The probability of every limit is known well enough, and any tolerance is met. */
    LIMITS
  }

  /** The model of a fixed design. */
  public static FittedDesign fixed(
      Interpolation interpolation, Optional<Residuals> leaveOneOut, Map<String, String> choices) {
    return new FittedDesign(interpolation, List.of(), leaveOneOut, choices, List.of(), Stop.DESIGN);
  }
}
