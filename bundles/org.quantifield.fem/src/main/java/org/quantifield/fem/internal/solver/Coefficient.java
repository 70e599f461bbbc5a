package org.quantifield.fem.internal.solver;

import org.quantifield.fem.internal.expression.Expression;

/**
 * A quantity at one parameter point: a function of place and perhaps of u.
 *
 * @param field the values of its random field, by cell or by node
 */
record Coefficient(Quantity quantity, Expression expression, double[] field, boolean byCell) {
  /** The derivative with respect to u. */
  Coefficient derivative() {
    return new Coefficient(quantity, expression.derivative(), field, byCell);
  }

  boolean dependsOnSolution() {
    return expression.uses(Expression.Kind.SOLUTION);
  }

  boolean isConstantInCells() {
    return !dependsOnSolution()
        && !expression.uses(Expression.Kind.COORDINATE)
        && (byCell || field.length == 0);
  }
}
