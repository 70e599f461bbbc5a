package org.quantifield.fem.internal.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quantifield.fem.internal.algebra.ValueRange;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.expression.ExpressionEvaluator;

/**
 * The parts of a sample's expressions that depend on time alone, on a fine grid. Error control sees
 * only the times at which it solves, so it could step over a short pulse; this prevents that.
 */
final class Forcing {
  /** A pulse that is shorter than the duration over this number may fall between the samples. */
  private static final int INTERVALS = 1 << 16;

  /**
   * A curve may leave the range of its values at a step's stages by this share of its own range.
   */
  private static final double UNSEEN = 0.01;

  /** A curve, and by how much it may stray. */
  private record Curve(Expression expression, double[] values, double allowed) {}

  private final List<Curve> curves = new ArrayList<>();
  private final double spacing;

  Forcing(Stream<Expression> expressions, double end) {
    spacing = end / INTERVALS;
    Set<Expression> parts = new LinkedHashSet<>();
    expressions.forEach(expression -> collect(expression, parts));
    for (Expression part : parts) {
      double[] values = new double[INTERVALS + 1];
      new ExpressionEvaluator(values.length)
          .evaluate(
              part, (time, times) -> Arrays.setAll(times, k -> k * spacing), values.length, values);
      ValueRange range = ValueRange.of(Arrays.stream(values).filter(Double::isFinite).toArray());
      // The second term keeps the rounding of a curve that is in truth constant from counting.
      curves.add(new Curve(part, values, UNSEEN * range.width() + 1e-12 * range.magnitude()));
    }
  }

  private static void collect(Expression expression, Set<Expression> parts) {
    if (expression instanceof Expression.Operation operation
        && expression.uses(Expression.Kind.TIME)) {
      if (Stream.of(Expression.Kind.COORDINATE, Expression.Kind.SOLUTION, Expression.Kind.FIELD)
          .noneMatch(expression::uses)) {
        parts.add(expression);
      }
      // A small pulse on a large trend shows in the operands only.
      collect(operation.left(), parts);
      collect(operation.right(), parts);
    }
  }

  /** Whether a step that solves at these three times would miss something between them. */
  boolean hidesBetween(double from, double stage, double to) {
    return curves.stream()
        .anyMatch(curve -> strays(curve, from, stage) || strays(curve, stage, to));
  }

  private boolean strays(Curve curve, double from, double to) {
    double a = valueAt(curve, from);
    double b = valueAt(curve, to);
    double least = Math.min(a, b) - curve.allowed;
    double most = Math.max(a, b) + curve.allowed;
    for (int k = (int) (from / spacing) + 1; k <= INTERVALS && k * spacing < to; k++) {
      if (curve.values[k] < least || curve.values[k] > most) {
        return true;
      }
    }
    return false;
  }

  private static double valueAt(Curve curve, double time) {
    return curve.expression.atTime(time) instanceof Expression.Constant constant
        ? constant.value()
        : Double.NaN;
  }
}
