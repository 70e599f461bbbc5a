package org.quantifield.metamodel;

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
}
