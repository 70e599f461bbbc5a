package org.quantifield.core.internal.formula;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.quantifield.core.internal.Names;

/**
 * The operators and functions of formulas. The constants' names are part of the key of stored runs,
 * and must never change.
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
  TANH(StrictMath::tanh),
  COT(a -> 1 / StrictMath.tan(a)),
  CBRT(StrictMath::cbrt),
  EXPM1(StrictMath::expm1),
  LOG1P(StrictMath::log1p),
  LOG2(a -> StrictMath.log(a) / StrictMath.log(2)),
  FLOOR(Math::floor),
  CEIL(Math::ceil),
  /** Unlike {@link #SIGN}, this is 0 for an argument that is not a number. */
  SIGNUM(a -> a > 0 ? 1 : a < 0 ? -1 : 0);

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
  public static Map<String, Operator> functions() {
    Map<String, Operator> functions = new TreeMap<>(Map.of("ln", LOG));
    for (Operator operator : values()) {
      if (operator.compareTo(POW) >= 0 && operator != SQUARE) {
        functions.put(Names.word(operator), operator);
      }
    }
    return functions;
  }

  /** The number of arguments, 1 or 2. */
  public int arity() {
    return arity;
  }

  /** The result, with the same bits on every machine. A function of one argument ignores b. */
  public double reproducible(double a, double b) {
    return function.applyAsDouble(a, b);
  }

  /** The result by this machine's fastest routine, whose last bit may differ elsewhere. */
  public double fast(double a, double b) {
    return switch (this) {
      case POW -> Math.pow(a, b);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case LOG2 -> Math.log(a) / Math.log(2);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case COT -> 1 / Math.tan(a);
      default -> reproducible(a, b);
    };
  }
}
