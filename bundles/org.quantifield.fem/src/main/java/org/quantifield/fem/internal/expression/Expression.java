package org.quantifield.fem.internal.expression;

import org.quantifield.core.internal.formula.Operator;

/**
 * An arithmetic expression as an immutable tree. Its {@code toString} is part of the key of stored
 * runs and must never change.
 */
public sealed interface Expression {
  Constant ZERO = new Constant(0);
  Constant ONE = new Constant(1);
  Variable U = new Variable(Kind.SOLUTION, 0, "u");

  /** The random field of the quantity at hand, with mean 0 and, untruncated, variance 1. */
  Variable FIELD = new Variable(Kind.FIELD, 0, "");

  Variable TIME = new Variable(Kind.TIME, 0, "t");

  /** What a variable stands for. */
  enum Kind {
    PARAMETER,
    COORDINATE,
    SOLUTION,
    FIELD,
    TIME
  }

  /** A number. */
  record Constant(double value) implements Expression {
    @Override
    public String toString() {
      return Double.toHexString(value + 0.0);
    }
  }

  /** A name; the index is a parameter's place in the point, or a coordinate's axis. */
  record Variable(Kind kind, int index, String name) implements Expression {
    @Override
    public String toString() {
      return kind + "'" + name + "'";
    }
  }

  /** An operator and its operands; the right one is zero for a function of one argument. */
  record Operation(Operator operator, Expression left, Expression right) implements Expression {
    @Override
    public String toString() {
      return operator + "(" + left + "," + right + ")";
    }
  }

  /** A number. */
  static Expression of(double value) {
    return new Constant(value);
  }

  /** A function of this one argument. */
  default Expression apply(Operator function) {
    return apply(function, ZERO);
  }

  /**
   * An operator applied to this and another operand, simplified where one is a constant. Folded
   * constants are part of the key of stored runs, so they have the same bits on every machine.
   */
  default Expression apply(Operator operator, Expression other) {
    if (this instanceof Constant left && other instanceof Constant right) {
      return of(operator.reproducible(left.value(), right.value()));
    }
    Expression plain = new Operation(operator, this, other);
    return switch (operator) {
      case ADD -> is(0) ? other : other.is(0) ? this : plain;
      case SUBTRACT -> other.is(0) ? this : plain;
      case MULTIPLY -> is(0) || other.is(1) ? this : other.is(0) || is(1) ? other : plain;
      case POW -> other.is(1) ? this : other.is(2) ? apply(Operator.SQUARE) : plain;
      default -> plain;
    };
  }

  default Expression plus(Expression other) {
    return apply(Operator.ADD, other);
  }

  default Expression minus(Expression other) {
    return apply(Operator.SUBTRACT, other);
  }

  default Expression times(Expression other) {
    return apply(Operator.MULTIPLY, other);
  }

  default Expression over(Expression other) {
    return apply(Operator.DIVIDE, other);
  }

  /** Whether this is exactly the given number. */
  default boolean is(double number) {
    return this instanceof Constant constant && constant.value() == number;
  }

  /** Whether a variable of that kind occurs. */
  default boolean uses(Kind kind) {
    if (this instanceof Operation operation) {
      return operation.left().uses(kind) || operation.right().uses(kind);
    }
    return this instanceof Variable variable && variable.kind() == kind;
  }

  /** This expression with the parameters replaced by their values, and constants folded. */
  default Expression at(double[] point) {
    if (this instanceof Operation operation) {
      return operation.left().at(point).apply(operation.operator(), operation.right().at(point));
    }
    if (this instanceof Variable variable && variable.kind() == Kind.PARAMETER) {
      return of(point[variable.index()]);
    }
    return this;
  }

  /** This expression at one time, with constants folded. */
  default Expression atTime(double time) {
    if (this instanceof Operation operation) {
      return operation
          .left()
          .atTime(time)
          .apply(operation.operator(), operation.right().atTime(time));
    }
    return equals(TIME) ? of(time) : this;
  }

  /** This expression with its random field at zero, and constants folded. */
  default Expression withoutField() {
    if (this instanceof Operation operation) {
      return operation
          .left()
          .withoutField()
          .apply(operation.operator(), operation.right().withoutField());
    }
    return this instanceof Variable variable && variable.kind() == Kind.FIELD ? ZERO : this;
  }

  /** The derivative with respect to u. */
  default Expression derivative() {
    if (!uses(Kind.SOLUTION)) {
      return ZERO;
    }
    return this instanceof Operation operation
        ? Derivatives.of(operation.operator(), operation.left(), operation.right())
        : ONE;
  }
}
