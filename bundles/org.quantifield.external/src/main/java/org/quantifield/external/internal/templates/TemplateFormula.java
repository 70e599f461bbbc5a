package org.quantifield.external.internal.templates;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.formula.FormulaBuilder;
import org.quantifield.core.internal.formula.FormulaParser;
import org.quantifield.core.internal.formula.Operator;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;

/** Turns a formula in a placeholder into a function of the point. */
final class TemplateFormula implements FormulaBuilder<ToDoubleFunction<double[]>> {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  /** The golden ratio has the twelve digits that stored runs were made with. */
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E, "φ", 1.61803398874);

  private static final Map<String, Operator> FUNCTIONS = Operator.functions();

  private final List<Parameter> declared;
  private final List<String> parameters;
  private final Origin origin;
  private final ToDoubleFunction<double[]> value;
  private boolean lacksBrackets;

  /** Parses a text, or throws an {@link InputException} that says what is wrong with it. */
  TemplateFormula(String text, List<Parameter> declared, Origin origin) {
    this.declared = declared;
    parameters = declared.stream().map(Parameter::name).toList();
    this.origin = origin;
    // Between other delimiters, braces group as round brackets do.
    String round = text.replace('{', '(').replace('}', ')');
    value =
        FormulaParser.parse(
            NAME.matcher(round)
                .replaceAll(name -> separate(name.group(), round.substring(name.end()))),
            this);
  }

  ToDoubleFunction<double[]> value() {
    return value;
  }

  /** Whether a function has no brackets, so that {@code sqrt x + 1} means {@code sqrt(x + 1)}. */
  boolean lacksBrackets() {
    return lacksBrackets;
  }

  /** Parts a function from an argument that is joined to it, as in {@code sqrt2}. */
  private String separate(String word, String rest) {
    boolean isLabel = rest.matches("(?s)[^,()]*=.*");
    if (isLabel
        || isValue(word)
        || FUNCTIONS.containsKey(word) && rest.stripLeading().startsWith("(")) {
      return word;
    }
    return FUNCTIONS.keySet().stream()
        .filter(function -> word.startsWith(function) && FUNCTIONS.get(function).arity() == 1)
        .max(Comparator.comparingInt(String::length))
        .map(function -> function + " " + separate(word.substring(function.length()), rest))
        .orElse(word);
  }

  private boolean isValue(String name) {
    return parameters.contains(name) || CONSTANTS.containsKey(name);
  }

  @Override
  public ToDoubleFunction<double[]> number(double number) {
    return point -> number;
  }

  @Override
  public ToDoubleFunction<double[]> name(String name) {
    if (!isValue(name)) {
      throw error(Names.quote(name) + " is no parameter", Names.suggest(name, parameters));
    }
    int index = parameters.indexOf(name);
    return index >= 0 ? point -> point[index] : number(CONSTANTS.get(name));
  }

  @Override
  public Map<String, Double> labels(String name) {
    return ParameterValues.numbers(declared, name);
  }

  @Override
  public ToDoubleFunction<double[]> negate(ToDoubleFunction<double[]> operand) {
    return point -> -operand.applyAsDouble(point);
  }

  @Override
  public ToDoubleFunction<double[]> apply(
      Operator operator, ToDoubleFunction<double[]> left, ToDoubleFunction<double[]> right) {
    return point -> operator.fast(left.applyAsDouble(point), right.applyAsDouble(point));
  }

  @Override
  public boolean callsWithoutBrackets(String name) {
    boolean calls = !isValue(name) && FUNCTIONS.get(name).arity() == 1;
    lacksBrackets |= calls;
    return calls;
  }

  @Override
  public InputException error(String problem, String remedy) {
    return new InputException(origin, problem, remedy);
  }
}
