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
 * @param forms of the outputs that vary, by their index, if the method fits them one by one. The
 *     interpolation, its errors and its choices are then those of the output with the largest error
 */
public record FittedDesign(
    Interpolation interpolation,
    List<double[]> checks,
    Optional<Residuals> leaveOneOut,
    Map<String, String> choices,
    List<Refinement.Step> history,
    Stop stop,
    Map<Integer, OutputForm> forms) {

  /** A design that fits all outputs alike. */
  public FittedDesign(
      Interpolation interpolation,
      List<double[]> checks,
      Optional<Residuals> leaveOneOut,
      Map<String, String> choices,
      List<Refinement.Step> history,
      Stop stop) {
    this(interpolation, checks, leaveOneOut, choices, history, stop, Map.of());
  }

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

  /** How the output at an index is fitted. */
  public OutputForm form(int output) {
    return forms.getOrDefault(output, new OutputForm(interpolation, false, leaveOneOut, choices));
  }

  /** The same with another reason why no more runs were made. */
  public FittedDesign stoppedBy(Stop reason) {
    return new FittedDesign(interpolation, checks, leaveOneOut, choices, history, reason, forms);
  }
}
