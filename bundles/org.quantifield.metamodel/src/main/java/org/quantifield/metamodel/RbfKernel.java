package org.quantifield.metamodel;

import org.quantifield.core.Setting;

/**
 * A radial basis function; contributed to the {@code rbfKernels} extension point. It or its
 * negative should be positive definite, at least conditionally with a linear trend. Must be
 * thread-safe.
 */
public interface RbfKernel {
  /**
   * The value at a distance, which may be 0.
   *
   * @param shape a positive length in the units of the distance; larger is flatter
   */
  double value(double distance, double shape);

  /**
   * The derivative of {@link #value} with respect to a positive distance. The default takes
   * differences; an exact one lets a fitted metric converge further.
   */
  default double slope(double distance, double shape) {
    double step = 1e-4 * distance;
    return (value(distance + step, shape) - value(distance - step, shape)) / (2 * step);
  }

  /** Whether the shape has any effect. */
  default boolean hasShape() {
    return true;
  }

  /**
   * This kernel with the settings of a study, which gives them as {@code kernel: {type: ID, key:
   * value}}. Called on a new instance before its use, with or without settings. The default refuses
   * every key. Settings are stored with the fit, so they are numbers and words, not files.
   *
   * @param settings the keys other than {@code type}
   */
  default RbfKernel configure(Setting settings) {
    settings.allow();
    return this;
  }
}
