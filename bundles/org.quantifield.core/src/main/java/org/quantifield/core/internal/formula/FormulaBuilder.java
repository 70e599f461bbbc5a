package org.quantifield.core.internal.formula;

import java.util.Map;
import org.quantifield.core.InputException;

/**
 * Makes something of each part of a formula as it is parsed. The grammar and the functions are the
 * same everywhere; which names exist depends on where the formula stands.
 *
 * @param <T> what a formula becomes
 */
public interface FormulaBuilder<T> {
  /** A number as it was written. */
  T number(double value);

  /** A variable or a constant. Throws an {@link InputException} if the name is unknown. */
  T name(String name);

  /** The number that stands for each label of a choice; none if the name is no choice. */
  default Map<String, Double> labels(String name) {
    return Map.of();
  }

  /** An operand with a minus sign before it. */
  T negate(T operand);

  /** An operator applied to operands; the right one is zero for a function of one argument. */
  T apply(Operator operator, T left, T right);

  /** Whether this function's name, with no bracket after it, takes all that follows as argument. */
  default boolean callsWithoutBrackets(String name) {
    return false;
  }

  /** The exception for a fault in the formula, with the place where it stands. */
  InputException error(String problem, String remedy);
}
