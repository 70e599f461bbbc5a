package org.quantifield.collocation.internal;

import java.util.Arrays;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.core.internal.ExtensionPoint;

/** How the number of one-dimensional nodes rises with the level. */
public enum Growth {
  /** As the rule itself says. */
  RULE,
  /** 1, 2, 3 nodes. */
  LINEAR,
  /** 1, 3, 5 nodes. */
  ODD;

  /** The extension point of the rules. */
  public static final ExtensionPoint<QuadratureRule> RULES =
      new ExtensionPoint<>("org.quantifield.collocation.quadratureRules", QuadratureRule.class);

  /** The number of nodes at each level up to the given one. */
  public int[] sizes(QuadratureRule rule, int level) {
    int[] sizes = new int[level + 1];
    Arrays.setAll(
        sizes, l -> l == 0 || this == LINEAR ? l + 1 : this == ODD ? 2 * l + 1 : rule.size(l));
    return sizes;
  }
}
