package org.quantifield.simulation.internal;

import java.util.List;
import org.quantifield.core.internal.Finding;

/** A simulator that takes the distributions of undeclared parameters from a table of runs. */
public interface TabulatedInputs {
  /** The rank correlation of two parameters in the table. */
  record RankCorrelation(String first, String second, double coefficient) {}

  /** The parameters that are uniform only because the study says nothing about them. */
  List<String> assumedUniform();

  /** The parameters that have the distribution of their column. */
  List<String> observed();

  /** The correlations among those; together they are possible for a Gaussian copula. */
  List<RankCorrelation> correlations();

  /**
   * Where the table contradicts what was assumed.
   *
   * @param inUse those of {@link #assumedUniform} that some scenario leaves as they are
   * @param independent whether some scenario takes the parameters for independent
   */
  List<Finding> contradictions(List<String> inUse, boolean independent);
}
