package org.quantifield.study.internal.method;

import java.util.List;
import org.quantifield.distributions.Distribution;

/** The method {@code sampling}: every sample of every scenario is simulated. */
record SamplingMethod(Method.Common common) implements Method {

  @Override
  public List<double[]> design(List<Distribution> distributions) {
    return List.of();
  }

  @Override
  public String describe() {
    return "one run for each sample of each scenario";
  }
}
