package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.element.ReferenceElement;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.problem.Coefficient;
import org.quantifield.fem.internal.problem.CoefficientEvaluator;
import org.quantifield.fem.internal.problem.Coefficients;
import org.quantifield.fem.internal.problem.PatchFunction;
import org.quantifield.fem.internal.problem.Problem;
import org.quantifield.simulation.SimulationException;

/** Sources and fluxes, which do not depend on u. */
final class Loads {
  private Loads() {}

  /** Writes the residual of the loads alone, by node. */
  static void residual(Problem problem, Coefficients coefficients, double[] residual)
      throws SimulationException {
    Arrays.fill(residual, 0);
    for (PatchFunction quantity : problem.loads()) {
      Coefficient load = coefficients.of(quantity);
      Patch patch = quantity.patch();
      if (load.expression() instanceof Expression.Constant c && Double.isFinite(c.value())) {
        ArrayMath.addScaled(residual, -c.value(), patch.integrals(), patch.nodes());
      } else {
        for (CellBlock block : patch.blocks()) {
          subtract(load, block, residual);
        }
      }
    }
  }

  private static void subtract(Coefficient load, CellBlock block, double[] residual)
      throws SimulationException {
    ReferenceElement element = block.element();
    Batch batch = new Batch(block);
    CoefficientEvaluator evaluator = new CoefficientEvaluator(batch);
    double[] values = new double[Batch.SIZE];
    while (batch.next()) {
      for (int q = 0; q < element.points(); q++) {
        evaluator.evaluateFinite(load, q, values);
        ArrayMath.multiply(values, batch.measure(q), batch.count());
        for (int i = 0; i < element.nodes(); i++) {
          batch.scatter(-element.weights()[q] * element.shapes()[q][i], values, i, residual);
        }
      }
    }
  }
}
