package org.quantifield.collocation;

import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;

/**
 * One-dimensional nodes for collocation; contributed to the {@code quadratureRules} extension
 * point. The weights are those of integrating the interpolating polynomial.
 *
 * <p>Nodes and distributions are those of the parameter scaled to ±√3 over its range. Nodes of
 * different levels that agree to 1e-12 are simulated once.
 */
public interface QuadratureRule {
  /** The number of nodes at a level from 1 to 30, rising with it. Level 0 always has one node. */
  int size(int level);

  /** So many distinct nodes, at least one, the same on every call. */
  double[] nodes(int count, Distribution distribution);

  /** Whether the nodes follow the distribution; if not, they cover the range. */
  default boolean followsDistribution() {
    return true;
  }

  /**
   * This rule with the settings of a study, which gives them as {@code rule: {type: ID, key:
   * value}}. Called on a new instance before its use, with or without settings. The default refuses
   * every key. Settings are stored with the fit, so they are numbers and words, not files.
   *
   * @param settings the keys other than {@code type}
   */
  default QuadratureRule configure(Setting settings) {
    settings.allow();
    return this;
  }
}
