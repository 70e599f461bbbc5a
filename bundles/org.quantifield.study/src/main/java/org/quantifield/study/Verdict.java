package org.quantifield.study;

/**
 * Whether the probability of a limit is as small as the study allows.
 *
 * @since 0.2
 */
public enum Verdict {
  /**
   * The whole interval is at most what is allowed, and the runs reach far enough to bear that out.
   */
  MET,
  /** The whole interval is above what is allowed. */
  MISSED,
  /** The runs cannot tell. The warnings say what would help. */
  UNDECIDED
}
