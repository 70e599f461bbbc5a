package org.quantifield.benchmarks;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.distributions.Normal;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.Simulator;

/**
 * A simulator with a closed form and one output, {@code f}.
 *
 * @param kinked whether its derivative jumps
 */
public record TestFunction(
    String name, boolean kinked, List<Parameter> parameters, UnaryOperator<double[]> formula)
    implements Simulator {

  static TestFunction smooth(
      String name, List<Parameter> parameters, ToDoubleFunction<double[]> f) {
    return new TestFunction(name, false, parameters, x -> new double[] {f.applyAsDouble(x)});
  }

  static TestFunction kinked(
      String name, List<Parameter> parameters, ToDoubleFunction<double[]> f) {
    return new TestFunction(name, true, parameters, smooth(name, parameters, f).formula);
  }

  /** Uniform parameters x1, x2, and so on, from their bounds in turn. */
  static List<Parameter> box(double... bounds) {
    return IntStream.range(0, bounds.length / 2)
        .mapToObj(j -> new Parameter("x" + (j + 1), bounds[2 * j], bounds[2 * j + 1]))
        .toList();
  }

  static List<Parameter> cube(int dimension, double min, double max) {
    return box(
        IntStream.range(0, 2 * dimension).mapToDouble(k -> k % 2 == 0 ? min : max).toArray());
  }

  static List<Parameter> normals(int dimension) {
    return cube(dimension, -Parameter.REACH, Parameter.REACH).stream()
        .map(
            uniform -> new Parameter(uniform.name(), uniform.min(), uniform.max(), Normal.STANDARD))
        .toList();
  }

  /** The sum of a term for each parameter. */
  static double sum(double[] x, IntToDoubleFunction term) {
    return IntStream.range(0, x.length).mapToDouble(term).sum();
  }

  /** The product of a factor for each parameter. */
  static double product(double[] x, IntToDoubleFunction factor) {
    return IntStream.range(0, x.length).mapToDouble(factor).reduce(1, (a, b) -> a * b);
  }

  @Override
  public String definition() {
    return new Fingerprint().add(name).finish();
  }

  @Override
  public Dataset simulate(Run run) {
    return Dataset.of(new Field("f", Location.GLOBAL, formula.apply(run.point())));
  }
}
