package org.quantifield.external.internal.outputs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.quantifield.external.internal.SolverBench.assertContains;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.simulation.SimulationException;

class TextPatternTest {
  private static double[] pick(String pattern, TextPattern.Match match, String text)
      throws SimulationException {
    return new TextPattern(Pattern.compile(pattern, Pattern.MULTILINE), match)
        .pick("out.txt", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      T           | T = 1.5D+03                | 1500
      T           | T:1.5-103                  | 1.5e-103
      T =         | T = -2.5e-3, U = 1         | -0.0025
      T =         | T = 2.5,7                  | 2.5
      T =         | T = 300 K                  | 300
      T           | T1 = 7, Total 8, T = 9     | 9
          T is        | T is 12.5.                 | 12.5
      "T"         | {"T": 4.5}                 | 4.5
      T = (\\S+)  | T = 1.5D+03                | 1500
      ^.{9}(.{9}) | 1.000E+00-2.00E+00         | -2
      x2=(\\S+)   | x2=.5                      | .5
      T           | T = NaN                    | NaN
      T           | T = -Infinity              | -Infinity
      """)
  void readsNumbersAsSolversWriteThem(String pattern, String text, double value)
      throws SimulationException {
    assertArrayEquals(
        new double[] {value}, pick(pattern, TextPattern.Match.ONLY, "head\n" + text + "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      T =            | T = *****     | too wide for its format
      T =            | T = 1,5       | decimal point
      T =            | T = 1.5E      | out.txt:2: '1.5E' is not a number
      T =            | T = 1.5E+     | is not a number
      T =            | T = 1.5k      | is not a number
      T =            | T =           | is not a number
      T = ([\\d.]+)  | T = 1.5D+03   | takes only '1.5' of '1.5D+03'
      T.*?([\\d.]+)  | T = -1.5      | takes only '1.5' of '-1.5'
      T.*(\\d+)      | T = 1.25      | takes only '5' of '1.25'
      U =            | T = 1         | nothing in out.txt matches
      T =            | T = 1 T = 2   | Add match
      """)
  void neverGuesses(String pattern, String text, String cause) {
    assertContains(
        cause,
        assertThrows(
                SimulationException.class,
                () -> pick(pattern, TextPattern.Match.ONLY, "head\n" + text + "\n"))
            .getMessage());
  }

  @Test
  void choosesAmongMatches() throws SimulationException {
    String log = "r = 3\nr = 2\nr = 1\n";
    assertArrayEquals(new double[] {3}, pick("r", TextPattern.Match.FIRST, log));
    assertArrayEquals(new double[] {1}, pick("r", TextPattern.Match.LAST, log));
    assertArrayEquals(new double[] {3, 2, 1}, pick("r", TextPattern.Match.ALL, log));
    assertThrows(SimulationException.class, () -> pick("r", TextPattern.Match.LAST, log + "r ="));
  }
}
