package org.quantifield.fem.internal.assembly;

/** The matrix that is assembled with the residual. */
public enum Linearisation {
  /** None; the matrix stays as it is. */
  NONE,
  /** The symmetric matrix with the conductivity held at its present value. */
  PICARD,
  /** The exact Jacobian, which is not symmetric. */
  NEWTON
}
