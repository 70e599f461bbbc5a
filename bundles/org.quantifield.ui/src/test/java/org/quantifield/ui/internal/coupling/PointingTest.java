package org.quantifield.ui.internal.coupling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.quantifield.ui.internal.change.Deck;
import org.quantifield.ui.internal.change.Placeholders;
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.yaml.YamlText;

class PointingTest {
  /** The deck after the number at § has been made the parameter p, and that number. */
  private static String mark(String file, String text) {
    Deck deck = new Deck(Path.of(file), text.replace("§", ""), StandardCharsets.UTF_8);
    Placeholders braces = new Placeholders("{", "}");
    DeckLine.Marked number =
        new DeckLine(deck, text.indexOf('§'), braces, List.of("E")).number().orElseThrow();
    StudyChange change = number.asParameter(YamlText.parse("").orElseThrow(), deck, braces, "p");
    return new String(change.files().get(0).after(), StandardCharsets.UTF_8) + " " + number.value();
  }

  @Test
  void aMarkedNumberKeepsTheColumnsOfItsDeck() {
    assertEquals(
        "*DENSITY\r\n{p:20}\r\n 7.85E-9", mark("a.inp.template", "*DENSITY\r\n7.85e§-9\r\n"));
    assertEquals("nu = {p}; -1500.0", mark("a.template", "nu = -1.§5D3;"));
    assertEquals(
        "MAT1    1       {p:8}        0.3 210000.0",
        mark("a.bdf", "MAT1    1       2.§1+5           0.3"));
    assertEquals(
        "MAT1    1       {E:8}        {p:8} 0.3",
        mark("a.bdf", "MAT1    1       {E:8}        0§.3"));
    assertEquals(
        "         17.8500E-09{p:10}       0.3 210000.0",
        mark("a.k", "         17.8500E-092.§1000E+05       0.3"));
    assertEquals(Optional.empty(), Numerals.at("*ELEMENT, TYPE=C3D8", 18));
  }

  /** What the pattern for the number at § finds in the text of another run. */
  private static String picked(String trial, String other) {
    NumberPattern found =
        NumberPattern.at(trial.replace("§", ""), trial.indexOf('§')).orElseThrow();
    List<String> all =
        Pattern.compile(found.pattern(), Pattern.MULTILINE)
            .matcher(other)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertTrue(all.size() == 1 || !found.match().isEmpty(), found.pattern());
    return all.get(found.match().equals("last") ? all.size() - 1 : 0);
  }

  @Test
  void aPickedNumberIsFoundAgainWhenAllNumbersDiffer() {
    assertEquals("-7e3", picked("mass (kg) = 1§.5, cost = 3\n", "mass (kg) =-7e3, cost = 4\n"));
    assertEquals("4", picked("mass = 1.5, cost = §3\n", "mass = -2.25, cost = 4\n"));
    assertEquals(
        "0.1", picked("it 1 res 9\nit 2 res §3\n", "it 1 res 8\nit 2 res 2\nit 3 res 0.1\n"));
    assertEquals("NaN", picked("it 1 res 9\nit 2 res §3\n", "it 1 res 8\nit 2 res NaN\n"));
    assertEquals("6", picked("T(1) 1\nT(2) §2\nT(3) 3\n", "T(1) 5\nT(2) 6\nT(3) 7\n"));
    assertEquals("5.", picked("1.5 2.§5\n", " -4 5.\n"));
    assertEquals("8", picked("forces\n1.0 2.0\n3.0 §4.0\n", "forces\n5 6\n7 8\n"));
    assertEquals("8", picked("a,b\n0.1,2\n0.3,§4\n", "a,b\n5,6\n7,8\n"));
    String table = " displacements for set A and time %s\n\n 5 %s 1.0\n 15 2.0 %s\n 6 3.0 4.0\n";
    assertEquals(
        "-9E-3",
        picked(
            table.formatted("0.5", "1E-3", "1") + table.formatted("1.0", "2E-3", "7§E-3"),
            table.formatted("0.4", "0", "1") + table.formatted("0.9", "-1", "-9E-3")));
  }

  @Test
  void aMeshIsFoldedAndTheLinesAfterItKeepTheirPlaces() {
    String text = "*NODE\n" + "1, 0.5e-3, 2.\n".repeat(5000) + "*ELASTIC\n2e5\n";
    Excerpt excerpt = Excerpt.of(text);
    assertEquals(24, excerpt.text().lines().count());
    assertEquals(text.indexOf("2e5"), excerpt.starts()[23]);
  }
}
