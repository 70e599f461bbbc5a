package org.quantifield.surrogate.internal;

import java.util.Map;
import java.util.Optional;

/**
 * How one output is fitted.
 *
 * @param logarithmic whether the interpolation is applied to its logarithm
 * @param leaveOneOut the errors of leaving out each run, where the design makes them telling
 * @param choices the settings that were used, by their key in the study file
 */
public record OutputForm(
    Interpolation interpolation,
    boolean logarithmic,
    Optional<Residuals> leaveOneOut,
    Map<String, String> choices) {}
