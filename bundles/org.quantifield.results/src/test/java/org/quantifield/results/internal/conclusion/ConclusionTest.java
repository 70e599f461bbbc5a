package org.quantifield.results.internal.conclusion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.json.SummaryJson;

/** The sentences, from summaries that are written out here. */
class ConclusionTest {
  private static final String SUMMARY =
      """
      {"version": 1, "title": "t", "solves": {"new": 40, "reused": 0, "failed": 0},
       "parameters": ["air", "power"],
       "inputs": {"air": {"mean": 30, "std": 5, "unit": "K"}, "power": {"mean": 30, "std": 3}},
       "outputs": {"u": {"title": "Temperature", "unit": "K"}, "peak": {"unit": "K", "of": "u"}},
       "surrogate": {"method": "auto", "points": 40, "estimatedError": 0.0123, "errorFrom": "validation",
         "outputs": {"u": {"rank": 1}}},
       "scenarios": {"a": {"peak": [{"mean": 97.1234, "std": 8.4321, "quantiles": {"0.05": 80.44, "0.95": 111.11},
           "interval": {"mean": [94.0, 100.2]}}], "u": []},
         "b": {"peak": [], "u": []}},
       "fields": {"a": {"outputs": {"u": {"location": "node", "size": 9, "std": {"min": 0, "max": 8}},
           "peak": {"location": "global", "size": 1, "std": {"min": 8, "max": 8}}}},
         "b": {"outputs": {"u": {"location": "node", "size": 9}, "peak": {"location": "global", "size": 1}}}},
       "hotSpots": {"a": {"u": [%s]}},
       "limits": {"a": {%s}, "b": {%s}},
       "findings": [%s]}
      """;
  private static final String CHIP =
      "{\"at\": [1e-7, 0, 2], \"rounded\": [0, 0, 2], \"region\": \"chip\", \"time\": 4, \"mean\": 250.01, \"std\": %s}";

  @TempDir Path folder;

  private static String limit(String name, String of, String verdict, String probability) {
    return """
        "%s": {"of": "%s", "above": 90, "region": "chip", "allowed": 0.001, "verdict": "%s", %s,
         "worst": %s, "likeliestFailure": {"air": 39.123, "power": 30.5}, "drivers": {"air": 0.97, "power": 0.03}}
        """
        .formatted(name, of, verdict, probability, CHIP.formatted(1));
  }

  private static String limit(String name, String verdict) {
    return limit(
        name, "u", verdict, "\"probability\": 3.1234e-4, \"interval\": [2.81e-4, 3.46e-4]");
  }

  private Summary summary(String hotSpots, String first, String second, String findings)
      throws IOException {
    return SummaryJson.read(
        Files.writeString(
            folder.resolve("summary.json"), SUMMARY.formatted(hotSpots, first, second, findings)));
  }

  private Conclusion conclusion(String hotSpots, String limits) throws IOException {
    Summary summary = summary(hotSpots, limits, limits, "");
    return Conclusion.of(summary, summary.scenarios().get(0));
  }

  private static void assertSays(Statement statement, String... parts) {
    String all = statement.headline() + " " + statement.text();
    Arrays.stream(parts)
        .forEach(part -> assertTrue(all.contains(part), part + " is not in: " + all));
  }

  @Test
  void aLimitGetsItsProbabilityPlaceTimeAndCause() throws IOException {
    Statement answer = conclusion("", limit("hot", "met")).answers().get(0);
    assertEquals(Statement.Tone.GOOD, answer.tone());
    assertSays(
        answer,
        "is met",
        "Temperature",
        "above 90 K in chip",
        " 3.1e-4 ",
        "2.8e-4 to 3.5e-4",
        "0.001",
        "(0, 0, 2) in chip, at time 4",
        "air (97 %)",
        "air = 39.1 K");
    assertFalse(answer.text().contains("power (3"), "A small share is not worth a mention");
  }

  @Test
  void theWorstNewsComesFirstAndIsNotHiddenInTheRest() throws IOException {
    Conclusion conclusion =
        conclusion(
            "",
            String.join(
                ",",
                limit("a", "met"),
                limit("b", "undecided"),
                limit("c", "missed"),
                limit("d", "missed")));
    assertEquals(
        List.of(
            Statement.Tone.BAD, Statement.Tone.BAD, Statement.Tone.DOUBTFUL, Statement.Tone.GOOD),
        conclusion.answers().stream().map(Statement::tone).toList());
    assertEquals(Statement.Tone.BAD, conclusion.rest(1).tone());
    assertSays(conclusion.rest(1), "1 missed, 1 undecided and 1 met");
  }

  @Test
  void aBoundIsNoProbabilityAndKeepsItsCaveatWhenShortened() throws IOException {
    String bound = "\"probability\": 1e-12, \"interval\": [0, 1e-12], \"extrapolated\": true";
    Statement answer = conclusion("", limit("hot", "u", "undecided", bound)).answers().get(0);
    assertSays(answer.brief(), "below 1e-12", "extrapolated");
    assertSays(answer, "comes nearest");
    assertFalse(answer.text().contains("likeliest"), answer.text());
  }

  @Test
  void aLimitOnAQuantityIsShownOnItsField() throws IOException {
    Statement.Focus focus =
        conclusion("", limit("hot", "peak", "met", "\"probability\": 0.1")).focus().orElseThrow();
    assertEquals("u", focus.output());
    assertArrayEquals(new double[] {1e-7, 0, 2}, focus.spot().at());
  }

  @Test
  void aMissInAnotherScenarioIsTold() throws IOException {
    Summary summary = summary("", limit("hot", "met"), limit("hot", "missed"), "");
    Statement others = Conclusion.ofOtherScenarios(summary).orElseThrow();
    assertEquals(Statement.Tone.BAD, others.tone());
    assertSays(others, "scenario b", "is missed");
  }

  @Test
  void withoutLimitsFieldsComeFirstAndDigitsFollowTheInterval() throws IOException {
    List<Statement> answers = conclusion(CHIP.formatted(8), "").answers();
    assertSays(answers.get(0), "hot spot of Temperature", "in chip", "mean of 250.0 K");
    assertSays(
        answers.get(1),
        "mean of 97 K",
        "deviation of 8.4 K",
        "90 % of all cases",
        "between 80.4 and 111.1 K");
  }

  @Test
  void aHotSpotThatHardlyScattersGivesWayToOneThatDoes() throws IOException {
    String wall = "{\"at\": [1, 1, 1], \"region\": \"wall\", \"mean\": 47.22, \"std\": 8}";
    assertSays(
        conclusion(CHIP.formatted(0.002) + "," + wall, "").answers().get(0),
        "(1, 1, 1) in wall",
        "mean of 47.2 K");
  }

  /** The summary lists only the first entries of a long list, and the largest may come later. */
  @Test
  void theStartOfAListIsNotTakenForAllOfIt() throws IOException {
    String text = SUMMARY.formatted("", "", "", "").replace("\"size\": 1,", "\"size\": 500,");
    Summary summary = SummaryJson.read(Files.writeString(folder.resolve("summary.json"), text));
    Statement answer = Conclusion.of(summary, summary.scenarios().get(0)).answers().get(0);
    assertEquals("peak scatters by up to 8 K.", answer.headline());
  }

  @Test
  void findingsCastDoubt() throws IOException {
    assertEquals(Statement.Tone.NEUTRAL, conclusion("", "").trust().tone());
    Summary summary = summary("", "", "", "{\"id\": \"poor-surrogate\", \"message\": \"m\"}");
    Statement trust = Conclusion.of(summary, summary.scenarios().get(0)).trust();
    assertEquals(Statement.Tone.DOUBTFUL, trust.tone());
    assertSays(trust, "40 simulations", "1.2 %", "validation");
  }
}
