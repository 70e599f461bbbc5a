package org.quantifield.fem.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.expression.ExpressionEvaluator;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;

/** Builds and solves problems for tests. */
final class Fem {
  static final Path ROOT = Path.of(System.getProperty("quantifield.root"));
  static final Setting REFERENCE = Setting.read(ROOT.resolve("tests/data/reference-values.json"));

  private Fem() {}

  static FemSimulator of(String yaml, Parameter... declared) {
    return in(Path.of(""), yaml, declared);
  }

  static FemSimulator in(Path folder, String yaml, Parameter... declared) {
    return new FemSimulator(
        Setting.parse(yaml, folder.resolve("part.study.yaml")), List.of(declared));
  }

  /** The L shape with the data of a case of the reference values. */
  static FemSimulator paper(String name, int cells, int grading) {
    Setting problem = REFERENCE.get("cases").get(name).get("problem");
    StringBuilder yaml =
        new StringBuilder(
            "mesh: {shape: l-shape, cells: %s, grading: %s}\nregions:\n".formatted(cells, grading));
    for (int r = 0; r < 3; r++) {
      yaml.append(
          "  D%s: {conductivity: {mean: %s, std: %s, correlationLength: %s, terms: %s}, gamma: %s, source: 1}\n"
              .formatted(
                  r + 1,
                  problem.get("mean").asNumbers()[r],
                  problem.get("sigma").asNumbers()[r],
                  problem.get("corr_length").asNumbers()[r],
                  problem.get("terms").asNumbers()[r],
                  problem.get("gamma").asNumber()));
    }
    return of(yaml + "boundaries: {top: {value: 0}, right: {value: 1}}");
  }

  /** The id of each finding, followed by its subject if it has one. */
  static List<String> findings(FemSimulator simulator) {
    return simulator.findings().stream()
        .map(finding -> (finding.id() + " " + finding.subject()).strip())
        .toList();
  }

  static Solution solve(FemSimulator simulator, double... point) throws SimulationException {
    return simulator.solve(point, () -> false);
  }

  /** The centre for 0, then each parameter at its upper and at its lower end. */
  static double[] star(FemSimulator simulator, int index) {
    double[] point =
        simulator.parameters().stream().mapToDouble(parameter -> parameter.centre()).toArray();
    if (index > 0) {
      Parameter moved = simulator.parameters().get((index - 1) / 2);
      point[(index - 1) / 2] = index % 2 == 1 ? moved.max() : moved.min();
    }
    return point;
  }

  static double probe(FemSimulator simulator, double[] u, double... at) {
    return new Locator(simulator.mesh().orElseThrow()).locate(at).orElseThrow().interpolate(u);
  }

  /** The root mean square over the nodes of the difference from a function of (x, y, z). */
  static double rmsError(Mesh mesh, double[] u, ToDoubleFunction<double[]> exact) {
    double sum = 0;
    for (int node = 0; node < u.length; node++) {
      double[] x = {mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2)};
      sum += Math.pow(u[node] - exact.applyAsDouble(x), 2);
    }
    return Math.sqrt(sum / u.length);
  }

  /** An expression with all its variables at one value. */
  static double value(Expression expression, double variable) {
    double[] value = new double[1];
    new ExpressionEvaluator(1)
        .evaluate(expression, (name, values) -> Arrays.fill(values, variable), 1, value);
    return value[0];
  }
}
