package org.quantifield.surrogate.internal;

import org.quantifield.numerics.internal.Parallel;

/** The factors of an output's modes, as a function of the scaled parameters. Thread-safe. */
public interface Scores {
  /** The number of modes. */
  int rank();

  /** A row of factors for each point. */
  double[][] at(double[][] points, Parallel parallel);
}
