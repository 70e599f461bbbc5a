package org.quantifield.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.simulation.Parameter;

/** Makes a coarse model of a test function, by changing its scaled parameters and its values. */
enum Distortion {
  NONE,
  /** Each parameter's effect is off by up to 15 % and bent, and the values by 20 %. */
  MILD,
  /** The parameters are wrapped around their range, so that the model tells nothing. */
  SCRAMBLED;

  TestFunction of(TestFunction fine) {
    List<Parameter> parameters = fine.parameters();
    return this == NONE
        ? fine
        : new TestFunction(
            fine.name() + " " + this,
            fine.kinked(),
            parameters,
            point -> {
              double[] moved =
                  IntStream.range(0, point.length)
                      .mapToDouble(
                          j ->
                              parameters.get(j).unscale(move(parameters.get(j).scale(point[j]), j)))
                      .toArray();
              return Dense.scaled(0.8, fine.formula().apply(moved));
            });
  }

  /** Stays within the range, or nearer to it than before. */
  private double move(double scaled, int parameter) {
    double weakening = 0.075 * (1 + Math.cos(2.4 * parameter + 1));
    return this == MILD
        ? (1 - weakening) * scaled + 0.5 * weakening * Math.cos(1.5 * scaled)
        : Parameter.REACH * Math.sin(1000 * scaled + parameter);
  }
}
