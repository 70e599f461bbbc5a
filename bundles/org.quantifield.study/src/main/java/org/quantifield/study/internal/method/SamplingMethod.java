package org.quantifield.study.internal.method;

import java.util.List;
import org.quantifield.distributions.Distribution;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;

/** The method {@code sampling}: every sample of every scenario is simulated. */
public record SamplingMethod(Method.Common common) implements Method {
  /** The number of samples where the study names none. */
  public static final int SAMPLES = 1024;

  @Override
  public List<double[]> design(List<Distribution> distributions) {
    return List.of();
  }

  @Override
  public String describe() {
    return "one run for each sample of each scenario";
  }

  @Override
  public FittedDesign build(Experiment experiment, int budget) {
    throw new DesignException(
        "the method sampling builds no surrogate", "Use solve, or choose another method.");
  }
}
