package org.quantifield.fem.internal.expression;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.quantifield.core.internal.Names;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.expression.Expression.Constant;
import org.quantifield.fem.internal.expression.Expression.Operation;

/**
 * The operators and functions of expressions. Their names, and the constants that they fold, are
 * part of the key of stored runs, so folding gives the same bits on every machine.
 */
public enum Operator {
  ADD((a, b) -> a + b),
  SUBTRACT((a, b) -> a - b),
  MULTIPLY((a, b) -> a * b),
  DIVIDE((a, b) -> a / b),
  POW(StrictMath::pow),
  MIN(Math::min),
  MAX(Math::max),
  ATAN2(StrictMath::atan2),
  SQUARE(a -> a * a),
  ABS(Math::abs),
  SIGN(Math::signum),
  SQRT(Math::sqrt),
  EXP(StrictMath::exp),
  LOG(StrictMath::log),
  LOG10(StrictMath::log10),
  SIN(StrictMath::sin),
  COS(StrictMath::cos),
  TAN(StrictMath::tan),
  ASIN(StrictMath::asin),
  ACOS(StrictMath::acos),
  ATAN(StrictMath::atan),
  SINH(StrictMath::sinh),
  COSH(StrictMath::cosh),
  TANH(StrictMath::tanh);

  private final int arity;
  private final DoubleBinaryOperator function;

  Operator(DoubleBinaryOperator function) {
    this.arity = 2;
    this.function = function;
  }

  Operator(DoubleUnaryOperator function) {
    this.arity = 1;
    this.function = (a, b) -> function.applyAsDouble(a);
  }

  /** The operators that users call by name. */
  static Map<String, Operator> functions() {
    Map<String, Operator> functions = new TreeMap<>(Map.of("ln", LOG));
    for (Operator operator : values()) {
      if (operator.compareTo(POW) >= 0 && operator != SQUARE) {
        functions.put(Names.word(operator), operator);
      }
    }
    return functions;
  }

  int arity() {
    return arity;
  }

  /** This function of one argument. */
  public Expression of(Expression argument) {
    return of(argument, Expression.ZERO);
  }

  /** This operator applied to operands, without the work that constants make needless. */
  public Expression of(Expression a, Expression b) {
    if (a instanceof Constant left && b instanceof Constant right) {
      return Expression.of(function.applyAsDouble(left.value(), right.value()));
    }
    Expression plain = new Operation(this, a, b);
    return switch (this) {
      case ADD -> a.is(0) ? b : b.is(0) ? a : plain;
      case SUBTRACT -> b.is(0) ? a : plain;
      case MULTIPLY -> a.is(0) || b.is(1) ? a : b.is(0) || a.is(1) ? b : plain;
      case POW -> b.is(1) ? a : b.is(2) ? SQUARE.of(a) : plain;
      default -> plain;
    };
  }

  /** Replaces a by the result, entry by entry. The commonest loops are plain enough for SIMD. */
  void apply(double[] a, double[] b, int count) {
    switch (this) {
      case ADD -> ArrayMath.addScaled(a, 1, b, count);
      case SUBTRACT -> ArrayMath.addScaled(a, -1, b, count);
      case MULTIPLY -> ArrayMath.multiply(a, b, count);
      case DIVIDE -> ArrayMath.divide(a, b, count);
      case SQUARE -> ArrayMath.multiply(a, a, count);
      case POW -> apply(Math::pow, a, b, count);
      case EXP -> apply((x, unused) -> Math.exp(x), a, b, count);
      case LOG -> apply((x, unused) -> Math.log(x), a, b, count);
      case SIN -> apply((x, unused) -> Math.sin(x), a, b, count);
      case COS -> apply((x, unused) -> Math.cos(x), a, b, count);
      default -> apply(function, a, b, count);
    }
  }

  private static void apply(DoubleBinaryOperator function, double[] a, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      a[i] = function.applyAsDouble(a[i], b[i]);
    }
  }

  /** The derivative of this operator's result with respect to u; at a kink, the mean slope. */
  Expression derivative(Expression a, Expression b) {
    Expression da = a.derivative();
    Expression db = b.derivative();
    Expression one = Expression.ONE;
    Expression two = Expression.of(2);
    return switch (this) {
      case ADD, SUBTRACT -> of(da, db);
      case MULTIPLY -> da.times(b).plus(a.times(db));
      case DIVIDE -> da.minus(a.over(b).times(db)).over(b);
      case POW -> da.times(b).times(of(a, b.minus(one))).plus(db.times(LOG.of(a)).times(of(a, b)));
      case MIN -> da.plus(db).minus(SIGN.of(a.minus(b)).times(da.minus(db))).over(two);
      case MAX -> da.plus(db).plus(SIGN.of(a.minus(b)).times(da.minus(db))).over(two);
      case ATAN2 -> da.times(b).minus(a.times(db)).over(SQUARE.of(a).plus(SQUARE.of(b)));
      case SQUARE -> two.times(da).times(a);
      case ABS -> da.times(SIGN.of(a));
      case SIGN -> Expression.ZERO;
      case SQRT -> da.over(two.times(of(a)));
      case EXP -> da.times(of(a));
      case LOG -> da.over(a);
      case LOG10 -> da.over(a.times(Expression.of(Math.log(10))));
      case SIN -> da.times(COS.of(a));
      case COS -> Expression.ZERO.minus(da).times(SIN.of(a));
      case TAN -> da.over(SQUARE.of(COS.of(a)));
      case ASIN -> da.over(SQRT.of(one.minus(SQUARE.of(a))));
      case ACOS -> Expression.ZERO.minus(ASIN.derivative(a, b));
      case ATAN -> da.over(one.plus(SQUARE.of(a)));
      case SINH -> da.times(COSH.of(a));
      case COSH -> da.times(SINH.of(a));
      case TANH -> da.times(one.minus(SQUARE.of(of(a))));
    };
  }
}
