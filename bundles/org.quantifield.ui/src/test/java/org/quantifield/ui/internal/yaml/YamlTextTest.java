package org.quantifield.ui.internal.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.YamlWords;

class YamlTextTest {
  private static final String STUDY =
      """
      # Top \uD83D\uDD25
      title: 'A # plate'   # shown
      parameters:
        k: &shared {range: [1, 2]}  # conductivity
        h: *shared
        film:
          # measured
          range:
            - 5   # low
            - 9
      note: |
        two
        lines
      method: {type: rbf, shape: 10}
      screening:
      # End
      """;

  private static List<String> path(String dotted) {
    return List.of(dotted.split("\\."));
  }

  private static YamlText study() {
    return YamlText.parse(STUDY).orElseThrow();
  }

  @Test
  void anEditChangesItsOwnRangeAlone() {
    assertEquals(STUDY.replace("10}", "3}"), study().set(path("Method.shape"), "3").text());
    assertEquals(
        STUDY.replace("10}", "10, a: {b: 1}}"), study().set(path("method.a.b"), "1").text());
    assertEquals(STUDY.replace(", shape: 10", ""), study().remove(path("method.shape")).text());
    assertEquals(
        STUDY.replace("film:", "'a: b':"), study().rename(path("parameters.film"), "a: b").text());
    assertEquals(
        STUDY.replace("screening:", "screening: {keep: 2}"),
        study().set(path("screening.keep"), "2").text());
    assertEquals(
        STUDY.replace("- 9\n", "- 9\n  x: 1\n"), study().set(path("parameters.x"), "1").text());
  }

  @Test
  void namesThatDifferInCaseAloneAreDifferentParameters() {
    String text = "parameters: {T: {Range: [1, 2]}}\n";
    YamlText yaml = YamlText.parse(text).orElseThrow();
    assertFalse(yaml.get(path("parameters.t")).isPresent());
    assertTrue(yaml.get(path("Parameters.T.range")).isPresent());
    assertEquals(text, yaml.remove(path("parameters.t")).text());
    assertEquals(
        "parameters: {T: {Range: [1, 2]}, t: {range: [3, 4]}}\n",
        yaml.set(path("parameters.t.range"), "[3, 4]").text());
  }

  @Test
  void valuesThatAnAliasSharesAreNotEditedThroughIt() {
    assertThrows(InputException.class, () -> study().set(path("parameters.h.range"), "[3, 4]"));
    assertEquals(STUDY.replace("*shared", "1"), study().set(path("parameters.h"), "1").text());
    assertThrows(InputException.class, () -> study().rename(path("parameters.h"), "k"));
  }

  @Test
  void anyEditsKeepEveryCommentAndReadBack() {
    List<String> keys =
        List.of(
            "title",
            "note",
            "method.type",
            "method.shape",
            "method",
            "parameters.film.range",
            "parameters.film",
            "parameters.k.range",
            "screening.keep",
            "new.deep.key");
    List<String> texts =
        List.of(
            "1.5", "0,5", "a: b", "#x", "it's", "null", "[1,", "*a", "- x", "C:\\dir", "°C", "a\nb",
            " x ", "a?b");
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      YamlText yaml = study();
      for (int step = 0; step < 6; step++) {
        List<String> path = path(keys.get(random.nextInt(keys.size())));
        String text = texts.get(random.nextInt(texts.size()));
        boolean removes = random.nextInt(3) == 0;
        yaml = removes ? yaml.remove(path) : yaml.set(path, YamlWords.text(text));
        assertEquals(removes ? "absent" : text, yaml.get(path).asText("absent"), yaml.text());
      }
      for (String comment : List.of("Top", "shown", "conductivity", "measured", "low", "End")) {
        assertEquals(2, yaml.text().split("# " + comment).length, yaml.text());
      }
    }
  }

  @Test
  void whatIsTypedCannotSpillIntoOtherKeys() {
    assertEquals("'0,5'", Typed.value("0,5"));
    assertEquals("'{a: 1}, b: 2'", Typed.value("{a: 1}, b: 2"));
    assertEquals("{a: [1, 2]}", Typed.value("{a: [1, 2]}"));
    assertEquals("[0.5, 0.9]", Typed.list("0.5, 0.9"));
    assertEquals("'1] #'", Typed.list("1] #"));
  }
}
