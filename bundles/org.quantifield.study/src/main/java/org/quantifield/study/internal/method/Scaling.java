package org.quantifield.study.internal.method;

import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.simulation.Parameter;

/** Turns a point in the parameters' units into the form that methods work in. */
public final class Scaling {
  private Scaling() {}

  /** Each value scaled to ±√3 over the range of its parameter. */
  public static double[] scale(double[] point, List<Parameter> parameters) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> parameters.get(j).scale(point[j]))
        .toArray();
  }
}
