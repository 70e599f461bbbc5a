package org.quantifield.study.internal.result;

import java.util.Map;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.internal.Output;
import org.quantifield.surrogate.internal.Surrogate;

/** A fit joined to its runs, ready to predict at scaled points. */
public record Surrogates(Fit fit, Reduction reduction, Map<Output, Surrogate> byOutput) {}
