package org.quantifield.fem.internal.problem;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.expression.ExpressionEvaluator;
import org.quantifield.simulation.SimulationException;

/** Evaluates coefficients and the solution at the quadrature points of a batch. Not thread-safe. */
public final class CoefficientEvaluator {
  private final Batch batch;
  private final double[][] shapes;
  private final ExpressionEvaluator expressions = new ExpressionEvaluator(Batch.SIZE);
  private final double[][] solution;
  private final double[] scratch = new double[Batch.SIZE];

  public CoefficientEvaluator(Batch batch) {
    this.batch = batch;
    shapes = batch.block().element().shapes();
    solution = new double[batch.block().element().nodes()][Batch.SIZE];
  }

  /** Takes the solution on the cells at hand, and returns it by node and cell. */
  public double[][] gather(double[] u) {
    for (int i = 0; i < solution.length; i++) {
      batch.gather(u, i, solution[i]);
    }
    return solution;
  }

  public void evaluate(Coefficient coefficient, int point, double[] values) {
    expressions.evaluate(
        coefficient.expression(),
        (variable, out) -> read(coefficient, variable, point, out),
        batch.count(),
        values);
  }

  /** Evaluates a coefficient that does not depend on u, and refuses what is not finite. */
  public void evaluateFinite(Coefficient coefficient, int point, double[] values)
      throws SimulationException {
    evaluate(coefficient, point, values);
    for (int c = 0; c < batch.count(); c++) {
      if (!Double.isFinite(values[c])) {
        throw coefficient.quantity().refusal("", values[c], batch.block(), batch.first() + c);
      }
    }
  }

  private void read(
      Coefficient coefficient, Expression.Variable variable, int point, double[] out) {
    switch (variable.kind()) {
      case COORDINATE -> batch.coordinate(point, variable.index(), out);
      case SOLUTION -> ArrayMath.combine(out, shapes[point], solution, batch.count());
      case FIELD -> readField(coefficient, point, out);
      case PARAMETER, TIME -> throw new IllegalStateException("Unbound " + variable);
    }
  }

  private void readField(Coefficient coefficient, int point, double[] out) {
    if (coefficient.byCell()) {
      System.arraycopy(coefficient.field(), batch.first(), out, 0, batch.count());
      return;
    }
    Arrays.fill(out, 0);
    for (int i = 0; i < solution.length; i++) {
      batch.gather(coefficient.field(), i, scratch);
      ArrayMath.addScaled(out, shapes[point][i], scratch, batch.count());
    }
  }
}
