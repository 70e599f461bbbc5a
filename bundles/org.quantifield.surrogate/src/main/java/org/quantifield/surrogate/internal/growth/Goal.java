package org.quantifield.surrogate.internal.growth;

import java.util.List;

/** An aim of a growing design besides its tolerance, and the rule that proposes points for it. */
public interface Goal {
  /** Whether the runs so far answer the question. The state has a form. */
  boolean isMet(ProposalRule.State state);

  /** At most so many scaled points that bring the answer nearer, the most useful first. */
  List<double[]> propose(ProposalRule.State state, int count);
}
