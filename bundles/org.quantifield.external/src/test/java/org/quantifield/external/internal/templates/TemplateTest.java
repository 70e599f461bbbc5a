package org.quantifield.external.internal.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.quantifield.external.internal.SolverBench.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;

class TemplateTest {
  private static final List<Parameter> PARAMETERS =
      List.of(new Parameter("x", 0, 10), new Parameter("E mod", 1e11, 3e11));

  private static final List<Parameter> KINDS =
      List.of(
          new Parameter("n", Distribution.integers(4, 8)),
          new Parameter("m", Distribution.choice("sinter", "cast iron")),
          new Parameter("d", Distribution.choice("1.50", "2")),
          new Parameter("k", Distribution.logUniform(1e-9, 1)));

  private static Template parse(String settings, String text) {
    return TemplateSyntax.of(Setting.parse(settings, Path.of("s.yaml")), PARAMETERS)
        .parse(text, line -> new Origin("deck", line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a={x}, b={ x }          | a=2.0, b=2.0
      {E mod}                 | 2.1e11
      [{x:8.3f}][{x,%5.1f}]   | [   2.000][  2.0]
      [{x:-6.1f}][{x:+07.2f}] | [2.0   ][+002.00]
      {E mod:.3D} {x:d}       | 2.100D+11 2
      {x/8} {-x**2:.1f}       | 0.25 -4.0
      {sqrt(x*8)}             | 4.0
      {max(x, 3)} {MIN(x,3):d}| 3.0 2
      {pow(x, 3)} {log2(x)}   | 8.0 1.0
      {x*e:.3f} {2*pi:.3f}    | 5.437 6.283
      {cos(pi)*2}             | -2.0
      {max(1, 2)} {2*5}       | {max(1, 2)} {2*5}
      a {2*5e-6} { 1d-3/4 }   | a {2*5e-6} { 1d-3/4 }
      c #eval{ 2*5e-6 };      | c #eval{ 2*5e-6 };
      c #eval {sqrt(2)/2};    | c #eval {sqrt(2)/2};
      c #eval{ 2*pi() };      | c #eval{ 2*pi() };
      c #eval{ 2*{x} };       | c #eval{ 2*2.0 };
      \\frac{a}{b*c} 450{0}   | \\frac{a}{b*c} 450{0}
      \\{x\\} \\{x}           | {x} {x}
      {"x": {x}, "n": {}}     | {"x": 2.0, "n": {}}
      {"x": 1} {1, 2}         | {"x": 1} {1, 2}
      wall { value {x}; }     | wall { value 2.0; }
      wall { type x; }        | wall { type x; }
      ${HOME} {print $x}      | ${HOME} {print $x}
      """)
  void fillsPlaceholdersAndLeavesTheSolversOwnBraces(String text, String filled)
      throws SimulationException {
    assertEquals(filled, parse("{}", text).fill(new double[] {2, 2.1e11}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}                    | {n} {n:4} {n:.1f} {n:03d} | 6    6 6.0 006
      {}                    | {2*n+1} {n/2} {2.0*n}     | 13 3.0 12.0
      {numberFormat: 8.3f}  | [{n}][{m}][{d}]           | [       6][cast iron][   1.500]
      {}                    | [{m:10}][{m:-10}][{m,%s}] | [ cast iron][cast iron ][cast iron]
      {}                    | {d} {d:.3f} {2*d}         | 1.50 1.500 3.0
      {}                    | {m(sinter = 7, cast iron = 2*n):.1f} | 12.0
      """)
  void writesWholeNumbersAndLabelsAsTheyAre(String settings, String text, String filled)
      throws SimulationException {
    assertEquals(filled, ofKinds(settings, text).fill(new double[] {6, 1, 1.5, 1e-3}));
  }

  @Test
  void findsFormatsThatDoNotSuitAKind() {
    assertThrows(InputException.class, () -> ofKinds("{}", "{m:8.3f}"));
    assertThrows(InputException.class, () -> ofKinds("{}", "{2*m}"));
    assertThrows(
        InputException.class, () -> ofKinds("{}", "{m:8}").placeholders().get(0).check(KINDS));
    assertEquals(
        "coarse-number-format",
        ofKinds("{}", "{k:.6f}").placeholders().get(0).check(KINDS).get(0).id());
    assertEquals(List.of(), ofKinds("{}", "{k:.3e}").placeholders().get(0).check(KINDS));
  }

  private static Template ofKinds(String settings, String text) {
    return TemplateSyntax.of(Setting.parse(settings, Path.of("s.yaml")), KINDS)
        .parse(text, line -> new Origin("deck", line));
  }

  @Test
  void takesOtherDelimitersAndADefaultFormat() throws SimulationException {
    double[] point = {2, 2.1e11};
    assertEquals(
        "{y} 2.00",
        parse("{delimiters: ['<<', '>>'], numberFormat: .2f}", "{y} <<x>>").fill(point));
    assertEquals("a@b.c, 2.0 2.0", parse("{delimiters: ['@', '@']}", "a@b.c, @x@ @x@").fill(point));
    assertEquals("2.0", parse("{delimiters: ['${', '}']}", "${x}").fill(point));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {X}            | The nearest is 'x'
      {y:8.3f}       | 'y' is no parameter
      {x:8.3q}       | no valid number format
      {x = 10}       | neither a parameter nor a formula
      {x*y}          | neither a parameter nor a formula
      {y*2}          | neither a parameter nor a formula
          {E mod / 2}    | neither a parameter nor a formula
          {x 2}          | neither a parameter nor a formula
      {% import os   | cannot hold Python code
      {% a = 1 %}    | cannot hold Python code
      ${x}           | variable of the shell
      """)
  void refusesWhatMayBeAMistakeWithItsLine(String text, String cause) {
    String message =
        assertThrows(InputException.class, () -> parse("{}", "a\r\n{x}\n" + text)).getMessage();
    assertContains("deck:3: ", message);
    assertContains(cause, message);
  }

  @Test
  void aFormatMustHoldTheRangeAndResolveIt() {
    assertThrows(
        InputException.class,
        () -> parse("{}", "{E mod:10.1f}").placeholders().get(0).check(PARAMETERS));
    assertEquals(
        "coarse-number-format",
        parse("{}", "{E mod:.0e}").placeholders().get(0).check(PARAMETERS).get(0).id());
    assertEquals(List.of(), parse("{}", "{E mod:8}").placeholders().get(0).check(PARAMETERS));
    assertThrows(
        SimulationException.class, () -> parse("{}", "{x:4.2f}").fill(new double[] {10, 0}));
    assertThrows(SimulationException.class, () -> parse("{}", "{1/x}").fill(new double[] {0, 0}));
  }

  @Test
  void theDefaultIsExactAndAWidthAloneIsFilledWithDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      assertEquals(value, Double.parseDouble(NumberFormat.EXACT.apply(value).orElseThrow()));
      int width = 8 + random.nextInt(13);
      String text = NumberFormat.parse("" + width).orElseThrow().apply(value).orElseThrow();
      assertEquals(width, text.length());
      assertContains(".", text);
      // Sign, point and e-30 leave width - 6 digits, so rounding is within 5 in the next.
      assertEquals(
          value, Double.parseDouble(text), Math.abs(value) * 5.1 * Math.pow(10, 6 - width), text);
    }
  }

  /** Python's % operator rounds as C's printf does. */
  @Test
  void formatsAgreeWithPython() throws IOException {
    Random random = new Random(2);
    List<String> command =
        new ArrayList<>(
            List.of(
                "python3",
                "-c",
                "import sys\nfor a in sys.argv[1:]: f, v = a.split(); print(f % float.fromhex(v))"));
    List<String> ours = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      double value =
          i % 3 == 0
              ? random.nextInt(200) / 8.0
              : random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10);
      String format =
          "%"
              + List.of("", "+", "-", "0").get(i % 4)
              + "40."
              + random.nextInt(17)
              + "eEfgG".charAt(i % 5);
      command.add(format + " " + Double.toHexString(value));
      ours.add(NumberFormat.parse(format).orElseThrow().apply(value).orElseThrow());
    }
    assertEquals(new ProcessBuilder(command).start().inputReader().lines().toList(), ours);
  }

  @Test
  void aFunctionWithoutBracketsTakesAllThatFollowsAndIsReported() throws SimulationException {
    for (String text : List.of("{sqrt x + 7}", "{sqrt7+x}")) {
      Template template = parse("{}", text);
      assertEquals("3.0", template.fill(new double[] {2, 0}));
      assertEquals(
          "ambiguous-formula", template.placeholders().get(0).check(PARAMETERS).get(0).id());
    }
  }
}
