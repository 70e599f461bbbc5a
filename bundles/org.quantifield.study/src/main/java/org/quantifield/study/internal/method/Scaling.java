package org.quantifield.study.internal.method;

import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.ParameterOrigin;

/** Turns a point in the parameters' units into the form that methods work in. */
public final class Scaling {
  private Scaling() {}

  /** Each value scaled to ±√3 over the range of its parameter. */
  public static double[] scale(double[] point, List<Parameter> parameters) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> parameters.get(j).scale(point[j]))
        .toArray();
  }

  /** The scaled points that the parameters can take, with their own distributions. */
  static DesignSpace space(List<Parameter> parameters) {
    return new DesignSpace(
        parameters.stream()
            .map(parameter -> Scenario.scaled(parameter, parameter.distribution()))
            .toList());
  }

  /** A parameter's name, and its scaled zero unless it is scaled in its logarithm. */
  public static ParameterOrigin origin(Parameter parameter) {
    double slope =
        (parameter.scale(parameter.max()) - parameter.scale(parameter.min()))
            / (parameter.max() - parameter.min());
    boolean affine =
        parameter.kind() == Parameter.Kind.REAL || parameter.kind() == Parameter.Kind.INTEGER;
    return new ParameterOrigin(parameter.name(), affine ? -slope * parameter.centre() : Double.NaN);
  }
}
