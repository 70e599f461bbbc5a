package org.quantifield.fem.internal.expression;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.formula.FormulaBuilder;
import org.quantifield.core.internal.formula.FormulaParser;
import org.quantifield.core.internal.formula.Operator;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;

/** Builds the tree of a formula in the solver's settings. */
public final class ExpressionParser implements FormulaBuilder<Expression> {
  private final Setting setting;
  private final Function<String, Expression> names;

  private final List<Parameter> parameters;

  private ExpressionParser(
      Setting setting, List<Parameter> parameters, Function<String, Expression> names) {
    this.parameters = parameters;
    this.setting = setting;
    this.names = names;
  }

  /** The expression that a setting spells; {@code names} resolves a variable's name or throws. */
  public static Expression parse(
      Setting setting, List<Parameter> parameters, Function<String, Expression> names) {
    return FormulaParser.parse(setting.asText(), new ExpressionParser(setting, parameters, names));
  }

  @Override
  public Expression number(double value) {
    return Expression.of(value);
  }

  @Override
  public Expression name(String name) {
    return names.apply(name);
  }

  @Override
  public Map<String, Double> labels(String name) {
    return ParameterValues.numbers(parameters, name);
  }

  @Override
  public Expression negate(Expression operand) {
    return Expression.ZERO.minus(operand);
  }

  @Override
  public Expression apply(Operator operator, Expression left, Expression right) {
    return left.apply(operator, right);
  }

  @Override
  public InputException error(String problem, String remedy) {
    return setting.error(problem, remedy);
  }
}
