package org.quantifield.fem.internal.expression;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;

/**
 * Reads arithmetic by recursive descent. Powers bind tightest and to the right, so -2^2 is -4 and
 * 2^3^2 is 512. A product always needs its *.
 */
public final class ExpressionParser {
  private static final int MAX_TOKENS = 500;
  private static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?";
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";
  private static final Pattern TOKEN =
      Pattern.compile(NUMBER + "|" + NAME + "|\\*\\*|\\S", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Map<String, Operator> FUNCTIONS = Operator.functions();

  private final Setting setting;
  private final Function<String, Expression> names;
  private final List<String> tokens;
  private int next;

  private ExpressionParser(Setting setting, Function<String, Expression> names) {
    this.setting = setting;
    this.names = names;
    String text = setting.asText().replace('\u2212', '-');
    tokens = TOKEN.matcher(text).results().limit(MAX_TOKENS + 1).map(hit -> hit.group()).toList();
  }

  /** The expression that a setting spells; {@code names} resolves a variable's name or throws. */
  public static Expression parse(Setting setting, Function<String, Expression> names) {
    ExpressionParser parser = new ExpressionParser(setting, names);
    if (parser.tokens.size() > MAX_TOKENS) {
      throw setting.error(
          "the expression has more than " + MAX_TOKENS + " numbers, names and signs",
          "Shorten it.");
    }
    Expression expression = parser.sum();
    if (parser.next < parser.tokens.size()) {
      throw parser.unexpected("an operator");
    }
    return expression;
  }

  private Expression sum() {
    Expression sum = product();
    while (peek().equals("+") || peek().equals("-")) {
      sum = take().equals("+") ? sum.plus(product()) : sum.minus(product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    while (peek().equals("*") || peek().equals("/")) {
      product = take().equals("*") ? product.times(signed()) : product.over(signed());
    }
    return product;
  }

  private Expression signed() {
    if (accept("-")) {
      return Expression.ZERO.minus(signed());
    }
    if (accept("+")) {
      return signed();
    }
    Expression base = atom();
    return accept("^") || accept("**") ? Operator.POW.of(base, signed()) : base;
  }

  private Expression atom() {
    if (accept("(")) {
      Expression inner = sum();
      expect(")");
      return inner;
    }
    if (peek().matches(NUMBER)) {
      String number = take();
      return Expression.of(
          Numbers.parse(number)
              .orElseThrow(
                  () -> setting.error(Names.quote(number) + " is too large", "Check it.")));
    }
    if (!peek().matches(NAME)) {
      throw unexpected("a number or a name");
    }
    String name = take();
    return accept("(") ? call(name) : names.apply(name);
  }

  private Expression call(String name) {
    String known =
        Names.find(name, FUNCTIONS.keySet())
            .orElseThrow(
                () ->
                    setting.error(
                        Names.quote(name) + " is no function",
                        Names.suggest(name, FUNCTIONS.keySet())));
    Operator function = FUNCTIONS.get(known);
    Expression first = sum();
    Expression second = Expression.ZERO;
    if (function.arity() == 2) {
      expect(",");
      second = sum();
    }
    expect(")");
    return function.of(first, second);
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private String take() {
    return tokens.get(next++);
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  private InputException unexpected(String wanted) {
    String found = peek().isEmpty() ? "the end" : Names.quote(peek());
    String remedy = "Write arithmetic like 2*k + sin(x)^2, with every * and with no units.";
    if (peek().equals(",")) {
      remedy = "Write numbers with a decimal point, not a comma.";
    }
    return setting.error(
        "expected " + wanted + " but found " + found + " in " + Names.quote(setting.asText()),
        remedy);
  }
}
