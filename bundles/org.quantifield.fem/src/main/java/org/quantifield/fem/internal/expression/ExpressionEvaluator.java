package org.quantifield.fem.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.core.internal.formula.Operator;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.expression.Expression.Constant;
import org.quantifield.fem.internal.expression.Expression.Operation;
import org.quantifield.fem.internal.expression.Expression.Variable;

/** Evaluates expressions at many places at once, so the tree is walked rarely. Not thread-safe. */
public final class ExpressionEvaluator {
  private final List<double[]> stack = new ArrayList<>();
  private final int capacity;

  /** Supplies the values of the variables. */
  public interface Places {
    /** Writes a variable's value at each place. */
    void read(Variable variable, double[] values);
  }

  /** An evaluator for at most so many places at once. */
  public ExpressionEvaluator(int capacity) {
    this.capacity = capacity;
  }

  /** Writes the expression's value at the first {@code count} places. */
  public void evaluate(Expression expression, Places places, int count, double[] values) {
    evaluate(expression, places, count, values, 0);
  }

  private void evaluate(Expression tree, Places places, int count, double[] values, int depth) {
    if (tree instanceof Constant constant) {
      Arrays.fill(values, 0, count, constant.value());
    } else if (tree instanceof Variable variable) {
      places.read(variable, values);
    } else if (tree instanceof Operation operation) {
      if (depth == stack.size()) {
        stack.add(new double[capacity]);
      }
      double[] right = stack.get(depth);
      evaluate(operation.left(), places, count, values, depth);
      if (operation.operator().arity() == 2) {
        evaluate(operation.right(), places, count, right, depth + 1);
      }
      apply(operation.operator(), values, right, count);
    }
  }

  /** Replaces a by the result, entry by entry. The commonest loops are plain enough for SIMD. */
  private static void apply(Operator operator, double[] a, double[] b, int count) {
    switch (operator) {
      case ADD -> ArrayMath.addScaled(a, 1, b, count);
      case SUBTRACT -> ArrayMath.addScaled(a, -1, b, count);
      case MULTIPLY -> ArrayMath.multiply(a, b, count);
      case DIVIDE -> ArrayMath.divide(a, b, count);
      case SQUARE -> ArrayMath.multiply(a, a, count);
      case POW, EXP, LOG, SIN, COS -> {
        for (int i = 0; i < count; i++) {
          a[i] = operator.fast(a[i], b[i]);
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          a[i] = operator.reproducible(a[i], b[i]);
        }
      }
    }
  }
}
