package org.quantifield.fem.internal.expression;

import org.quantifield.core.internal.formula.Operator;

/** The rules of differentiation, for Newton's method on a conductivity that depends on u. */
final class Derivatives {
  private static final Expression ONE = Expression.ONE;
  private static final Expression TWO = Expression.of(2);

  private Derivatives() {}

  /** The derivative of an operation with respect to u: the mean slope at a kink, 0 at a jump. */
  static Expression of(Operator operator, Expression a, Expression b) {
    Expression da = a.derivative();
    Expression db = b.derivative();
    Expression result = a.apply(operator, b);
    return switch (operator) {
      case ADD, SUBTRACT -> da.apply(operator, db);
      case MULTIPLY -> da.times(b).plus(a.times(db));
      case DIVIDE -> da.minus(result.times(db)).over(b);
      case POW ->
          da.times(b)
              .times(a.apply(Operator.POW, b.minus(ONE)))
              .plus(db.times(a.apply(Operator.LOG)).times(result));
      case MIN -> da.plus(db).minus(a.minus(b).apply(Operator.SIGN).times(da.minus(db))).over(TWO);
      case MAX -> da.plus(db).plus(a.minus(b).apply(Operator.SIGN).times(da.minus(db))).over(TWO);
      case ATAN2 -> da.times(b).minus(a.times(db)).over(square(a).plus(square(b)));
      case SQUARE -> TWO.times(da).times(a);
      case ABS -> da.times(a.apply(Operator.SIGN));
      case SIGN, SIGNUM, FLOOR, CEIL -> Expression.ZERO;
      case SQRT -> da.over(TWO.times(result));
      case CBRT -> da.over(Expression.of(3).times(square(result)));
      case EXP, EXPM1 -> da.times(a.apply(Operator.EXP));
      case LOG -> da.over(a);
      case LOG1P -> da.over(ONE.plus(a));
      case LOG2 -> da.over(a.times(Expression.of(Math.log(2))));
      case LOG10 -> da.over(a.times(Expression.of(Math.log(10))));
      case SIN -> da.times(a.apply(Operator.COS));
      case COS -> Expression.ZERO.minus(da).times(a.apply(Operator.SIN));
      case TAN -> da.over(square(a.apply(Operator.COS)));
      case COT -> Expression.ZERO.minus(da).over(square(a.apply(Operator.SIN)));
      case ASIN -> da.over(ONE.minus(square(a)).apply(Operator.SQRT));
      case ACOS -> Expression.ZERO.minus(of(Operator.ASIN, a, b));
      case ATAN -> da.over(ONE.plus(square(a)));
      case SINH -> da.times(a.apply(Operator.COSH));
      case COSH -> da.times(a.apply(Operator.SINH));
      case TANH -> da.times(ONE.minus(square(result)));
    };
  }

  private static Expression square(Expression a) {
    return a.apply(Operator.SQUARE);
  }
}
