package org.quantifield.fem.internal.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.quantifield.fem.internal.algebra.Lanes;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.Block;
import org.quantifield.fem.internal.element.Element;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.simulation.SimulationException;

/** The parts of a sample's equations that do not depend on u: loads and fixed values. */
final class Loads {
  private Loads() {}

  /** The residual of the loads alone, by node. */
  static double[] loadResidual(Problem problem, double[] point) throws SimulationException {
    double[] residual = new double[problem.mesh().nodeCount()];
    for (Quantity quantity : problem.loads()) {
      Coefficient load = quantity.at(point);
      Patch patch = quantity.patch();
      if (load.expression() instanceof Expression.Constant c && Double.isFinite(c.value())) {
        subtract(c.value(), patch.nodes(), patch.integrals(), residual);
      } else {
        for (Block block : patch.blocks()) {
          subtract(load, block, residual);
        }
      }
    }
    return residual;
  }

  private static void subtract(double load, int[] nodes, double[] integrals, double[] residual) {
    for (int i = 0; i < nodes.length; i++) {
      residual[nodes[i]] -= load * integrals[i];
    }
  }

  private static void subtract(Coefficient load, Block block, double[] residual)
      throws SimulationException {
    Element element = block.element();
    Batch batch = new Batch(block);
    Sampler sampler = new Sampler(batch);
    double[] values = new double[Batch.SIZE];
    while (batch.next()) {
      for (int q = 0; q < element.points(); q++) {
        sampler.evaluateFinite(load, q, values);
        Lanes.multiply(values, batch.measure(q), batch.count());
        for (int i = 0; i < element.nodes(); i++) {
          batch.scatter(-element.weights()[q] * element.shapes()[q][i], values, i, residual);
        }
      }
    }
  }

  /** The fixed values by node. A node on several boundaries takes their mean. */
  static Map<Integer, Double> fixedValues(Problem problem, double[] point)
      throws SimulationException {
    Map<Integer, Double> means = new TreeMap<>();
    Map<Integer, Integer> counts = new HashMap<>();
    double[] values = new double[Batch.SIZE];
    for (Quantity quantity : problem.fixed()) {
      Coefficient value = quantity.at(point);
      Batch batch = new Batch(quantity.patch().vertices());
      Sampler sampler = new Sampler(batch);
      while (batch.next()) {
        sampler.evaluateFinite(value, 0, values);
        for (int c = 0; c < batch.count(); c++) {
          int node = quantity.patch().nodes()[batch.first() + c];
          int count = counts.merge(node, 1, (a, b) -> a + b);
          means.merge(node, values[c], (mean, next) -> mean + (next - mean) / count);
        }
      }
    }
    return means;
  }
}
