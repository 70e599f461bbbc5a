package org.quantifield.simulation;

/** One simulation to be made. Quantifield implements this; later versions may add methods. */
public interface Run {
  /** The values of {@link Simulator#parameters}, in their order and their own units. */
  double[] point();

  /** Whether the run should stop; a long simulation asks often, and then throws. */
  boolean isCancelled();
}
