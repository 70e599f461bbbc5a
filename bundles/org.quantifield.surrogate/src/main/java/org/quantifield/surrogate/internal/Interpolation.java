package org.quantifield.surrogate.internal;

import java.util.List;

/** A linear way from values at design points to a function of the scaled parameters. */
public interface Interpolation {
  /** The design points. */
  List<double[]> points();

  /** The functions that are combined. */
  Basis basis();

  /** From a row of values for each point to a row of weights for each basis function. */
  double[][] solve(double[][] values);
}
