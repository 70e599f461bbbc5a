package org.quantifield.fem.internal.problem;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.expression.ExpressionEvaluator;

/**
 * A quantity at one parameter point: a function of place and perhaps of u.
 *
 * @param field the values of its random field, by cell or by node
 */
public record Coefficient(
    PatchFunction quantity, Expression expression, double[] field, boolean byCell) {
  /** The derivative with respect to u. */
  public Coefficient derivative() {
    return new Coefficient(quantity, expression.derivative(), field, byCell);
  }

  /** This quantity at one time. */
  Coefficient atTime(double time) {
    return dependsOnTime()
        ? new Coefficient(quantity, expression.atTime(time), field, byCell)
        : this;
  }

  public boolean dependsOnTime() {
    return expression.uses(Expression.Kind.TIME);
  }

  public boolean dependsOnSolution() {
    return expression.uses(Expression.Kind.SOLUTION);
  }

  /** Writes the mean over each cell of a block of linear simplices. It must not depend on u. */
  public void average(CellBlock block, double[] means) {
    if (!expression.uses(Expression.Kind.COORDINATE) && (byCell || field.length == 0)) {
      averageByCell(means);
      return;
    }
    int points = block.element().points();
    double[] values = new double[Batch.SIZE];
    double[] sums = new double[Batch.SIZE];
    Batch batch = new Batch(block);
    CoefficientEvaluator evaluator = new CoefficientEvaluator(batch);
    while (batch.next()) {
      Arrays.fill(sums, 0);
      for (int q = 0; q < points; q++) {
        evaluator.evaluate(this, q, values);
        ArrayMath.addScaled(sums, 1.0 / points, values, batch.count());
      }
      System.arraycopy(sums, 0, means, batch.first(), batch.count());
    }
  }

  /**
   * For an expression that is constant on each cell. Short pieces keep the operands in the cache.
   */
  private void averageByCell(double[] means) {
    ExpressionEvaluator evaluator = new ExpressionEvaluator(Batch.SIZE);
    double[] values = new double[Batch.SIZE];
    for (int first = 0; first < means.length; first += Batch.SIZE) {
      int from = first;
      int count = Math.min(Batch.SIZE, means.length - first);
      evaluator.evaluate(
          expression,
          (variable, out) -> System.arraycopy(field, from, out, 0, count),
          count,
          values);
      System.arraycopy(values, 0, means, first, count);
    }
  }
}
