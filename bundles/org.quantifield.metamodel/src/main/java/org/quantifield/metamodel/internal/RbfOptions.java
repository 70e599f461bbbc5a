package org.quantifield.metamodel.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * The forms of a metamodel to choose from.
 *
 * @param shape the one to use; if empty it is chosen
 * @param additive whether forms with {@link MainEffects} compete too; that needs a fitted metric
 * @param units the stretch of each scaled parameter under the uniform metric
 */
public record RbfOptions(
    List<NamedKernel> kernels,
    List<Trend> trends,
    OptionalDouble shape,
    Measure metric,
    boolean additive,
    IntToDoubleFunction units) {

  /** How distance is measured. */
  public enum Measure {
    /** All parameters count alike. */
    UNIFORM,
    /** Each parameter is stretched by a power of its sensitivity. */
    SENSITIVITY,
    /** Stretches, bends and directions by maximum likelihood. */
    FITTED
  }

  /** The trends tried where none is named. */
  public static final List<Trend> TRENDS = List.of(Trend.CONSTANT, Trend.LINEAR, Trend.DIAGONAL);

  /** The kernels tried where none is named, from smooth to rough. */
  public static List<NamedKernel> standardKernels() {
    return Stream.of("gaussian", "multiquadric", "matern").map(NamedKernel::of).toList();
  }

  /** Leaves everything to the runs. */
  public static RbfOptions automatic() {
    return new RbfOptions(
        standardKernels(), TRENDS, OptionalDouble.empty(), Measure.FITTED, true, j -> 1);
  }
}
