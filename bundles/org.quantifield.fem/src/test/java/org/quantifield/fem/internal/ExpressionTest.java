package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.formula.Operator;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.simulation.Parameter;

/** Expressions against Java's own arithmetic and difference quotients. */
class ExpressionTest {
  private static Expression parse(String text) {
    Setting setting = Setting.parse("e: |-\n  " + text, Path.of("s.yaml")).get("e");
    return new Scope(
            List.of(
                new Parameter("k", 0, 1), new Parameter("film-1", 0, 1), new Parameter("λ", 0, 1)))
        .expression(setting, true)
        .at(new double[] {7, 8, 9});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4 / 8 | 6.5
          8 - 3 - 2 | 3
          8 / 4 / 2 | 1
          -2^2 | -4
          2^3^2 | 512
          2**-1 | 0.5
          1.5D+03 + .5e1 + 2. | 1507
          1.5-103 | -101.5
          −k * +x | -21
          film-1 | 8
          λ | 9
          Max(k, min(u, 2)) + ABS(-y) | 10
          log(exp(2)) + ln(1) + log10(1000) + pow(z, 2) | 14
          cbrt(8) + floor(2.5) + ceil(0.1) + log2(8) + cot(pi/4) | 9
          atan2(1, 0) / pi + sign(-k) | -0.5
          """)
  void followsTheRulesOfArithmetic(String text, double expected) {
    assertEquals(expected, Fem.value(parse(text), 3), 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 k | expected an operator but found 'k'
          52 W/mK | no units
          1,5 | decimal point
          (1 + k | expected ')' but found the end
          max(1) | expected ','
          K | The nearest is 'k'
          sine(x) | The nearest is 'sin
          System.exit(1) | 'System' is unknown
          1e999 | too large
          1/0 | no finite number
          sqrt k + 1 | 'sqrt' is unknown
          k > 1 | found '>'
          """)
  void namesWhatIsWrong(String text, String message) {
    String found = assertThrows(InputException.class, () -> parse(text)).getMessage();
    assertTrue(found.startsWith("s.yaml:1") && found.contains(message), found);
  }

  @Test
  void refusesEndlessNesting() {
    assertEquals(1, Fem.value(parse("(".repeat(249) + "1" + ")".repeat(249)), 0));
    assertThrows(InputException.class, () -> parse("(".repeat(100_000)));
  }

  @Test
  void anyTextIsParsedOrRefused() {
    String[] words = "k u x 1 2.5 e ( ) , + - * / ^ sin( max( . ' é".split(" ");
    Random random = new Random(1);
    int parsed = 0;
    for (int trial = 0; trial < 3000; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, words.length)
              .mapToObj(i -> words[i])
              .collect(Collectors.joining());
      try {
        Fem.value(parse(text).derivative(), 1);
        parsed++;
      } catch (InputException e) {
        assertEquals(1, e.origin().line());
      }
    }
    assertTrue(parsed > 100);
  }

  /** A central difference with step 1e-6 errs by about 1e-10 of the function's scale. */
  @ParameterizedTest
  @EnumSource(Operator.class)
  void derivativesMatchDifferences(Operator operator) {
    Random random = new Random(operator.ordinal());
    Expression function = parse("0.1 + u^3").apply(operator, parse("0.7 - u/2"));
    for (int trial = 0; trial < 20; trial++) {
      double u = 0.1 + 0.8 * random.nextDouble();
      double difference = (Fem.value(function, u + 1e-6) - Fem.value(function, u - 1e-6)) / 2e-6;
      assertEquals(
          difference, Fem.value(function.derivative(), u), 1e-7 * (1 + Math.abs(difference)));
    }
  }
}
