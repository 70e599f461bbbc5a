package org.quantifield.core.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;

/**
 * Reads arithmetic by recursive descent. Powers bind tightest and to the right, so -2^2 is -4 and
 * 2^3^2 is 512. A product always needs its *. A choice takes a formula for each of its labels, as
 * in material(steel = 50, alu = 200).
 *
 * @param <T> what a formula becomes
 */
public final class FormulaParser<T> {
  /** Bounds the depth of the recursion, and so the stack. */
  private static final int MAX_TOKENS = 500;

  private static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?";
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";
  private static final Pattern TOKEN =
      Pattern.compile(NUMBER + "|" + NAME + "|\\*\\*|\\S", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Map<String, Operator> FUNCTIONS = Operator.functions();

  private final String text;
  private final FormulaBuilder<T> builder;
  private final List<String> tokens;
  private int next;

  private FormulaParser(String text, FormulaBuilder<T> builder) {
    this.text = text;
    this.builder = builder;
    tokens =
        TOKEN
            .matcher(text.replace('\u2212', '-'))
            .results()
            .limit(MAX_TOKENS + 1)
            .map(hit -> hit.group())
            .toList();
  }

  /** What the builder makes of a text. A fault is thrown as the builder's error. */
  public static <T> T parse(String text, FormulaBuilder<T> builder) {
    FormulaParser<T> parser = new FormulaParser<>(text, builder);
    if (parser.tokens.size() > MAX_TOKENS) {
      throw builder.error(
          "the expression has more than " + MAX_TOKENS + " numbers, names and signs",
          "Shorten it.");
    }
    T expression = parser.sum();
    if (parser.next < parser.tokens.size()) {
      throw parser.unexpected("an operator");
    }
    return expression;
  }

  private T sum() {
    T sum = product();
    while (peek().equals("+") || peek().equals("-")) {
      sum = builder.apply(take().equals("+") ? Operator.ADD : Operator.SUBTRACT, sum, product());
    }
    return sum;
  }

  private T product() {
    T product = signed();
    while (peek().equals("*") || peek().equals("/")) {
      product =
          builder.apply(
              take().equals("*") ? Operator.MULTIPLY : Operator.DIVIDE, product, signed());
    }
    return product;
  }

  private T signed() {
    if (accept("-")) {
      return builder.negate(signed());
    }
    if (accept("+")) {
      return signed();
    }
    T base = atom();
    return accept("^") || accept("**") ? builder.apply(Operator.POW, base, signed()) : base;
  }

  private T atom() {
    if (accept("(")) {
      T inner = sum();
      expect(")");
      return inner;
    }
    if (peek().matches(NUMBER)) {
      String number = take();
      return builder.number(
          Numbers.parse(number)
              .orElseThrow(
                  () -> builder.error(Names.quote(number) + " is too large", "Check it.")));
    }
    if (!peek().matches(NAME)) {
      throw unexpected("a number or a name");
    }
    String name = take();
    if (accept("(")) {
      return builder.labels(name).isEmpty() ? call(name) : cases(name);
    }
    if (builder.labels(name).keySet().stream().anyMatch(label -> Numbers.parse(label).isEmpty())) {
      throw needsCases(name);
    }
    return FUNCTIONS.containsKey(name) && builder.callsWithoutBrackets(name)
        ? builder.apply(FUNCTIONS.get(name), sum(), builder.number(0))
        : builder.name(name);
  }

  private InputException needsCases(String name) {
    return builder.error(
        name + " is a choice, and needs a number for each value",
        "Write it like "
            + builder.labels(name).keySet().stream()
                .map(label -> label + " = ...")
                .collect(Collectors.joining(", ", name + "(", ").")));
  }

  /** Reads {@code steel = 50, alu = 200)} as the sum of each value times 1 or 0. */
  private T cases(String name) {
    Map<String, Double> labels = builder.labels(name);
    // Tokens have lost their blanks.
    Map<String, String> open = new LinkedHashMap<>();
    labels
        .keySet()
        .forEach(label -> open.put(label.replaceAll("(?U)\\s", "").replace('\u2212', '-'), label));
    if (open.size() < labels.size()) {
      throw builder.error("two values of " + name + " differ only in blanks", "Rename one.");
    }
    T sum = builder.number(0);
    do {
      StringBuilder typed = new StringBuilder();
      while (!peek().equals("=") && !peek().isEmpty()) {
        typed.append(take());
      }
      if (!accept("=")) {
        throw needsCases(name);
      }
      String key =
          Names.find(typed.toString(), open.keySet())
              .orElseThrow(
                  () ->
                      builder.error(
                          Names.quote(typed.toString())
                              + " is no value of "
                              + name
                              + ", or is given twice",
                          Names.suggest(typed.toString(), labels.keySet())));
      T offset =
          builder.apply(
              Operator.SUBTRACT, builder.name(name), builder.number(labels.get(open.remove(key))));
      T zero = builder.number(0);
      T differs = builder.apply(Operator.ABS, builder.apply(Operator.SIGNUM, offset, zero), zero);
      T chosen = builder.apply(Operator.SUBTRACT, builder.number(1), differs);
      sum = builder.apply(Operator.ADD, sum, builder.apply(Operator.MULTIPLY, chosen, sum()));
    } while (accept(","));
    expect(")");
    if (!open.isEmpty()) {
      throw builder.error(
          name + "(...) has no number for " + Names.list(open.values()),
          "Give one for each value.");
    }
    return sum;
  }

  private T call(String name) {
    String known =
        Names.find(name, FUNCTIONS.keySet())
            .orElseThrow(
                () ->
                    builder.error(
                        Names.quote(name) + " is no function",
                        Names.suggest(name, FUNCTIONS.keySet())));
    Operator function = FUNCTIONS.get(known);
    T first = sum();
    T second = builder.number(0);
    if (function.arity() == 2) {
      expect(",");
      second = sum();
    }
    expect(")");
    return builder.apply(function, first, second);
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
    return builder.error(
        "expected " + wanted + " but found " + found + " in " + Names.quote(text), remedy);
  }
}
