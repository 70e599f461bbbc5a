package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Responses that are polynomials but for a small region, which a few dozen points miss. */
class ExactFitTest {
  @TempDir Path folder;

  private JsonNode adaptive(ToDoubleFunction<double[]> f, String keys) {
    Path study =
        Formula.study(
            folder,
            f,
            Formula.parameters(3, "{range: [0, 1]}") + "method: {type: adaptive, " + keys + "}");
    return Cli.run("run", study, "--json").json();
  }

  /** The corner beyond x1 + x2 + x3 = 2.8 holds 0.2^3 / 6 of the cube, a point in 750. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aThresholdInACornerShowsInTheError(int seed) {
    JsonNode result = adaptive(x -> x[0] + Math.max(0, x[0] + x[1] + x[2] - 2.8), "seed: " + seed);
    // The true error is 0.008 of the standard deviation: sqrt(0.2^5 / 60) over sqrt(1 / 12).
    assertTrue(result.at("/surrogate/estimatedError").asDouble() > 0.008 / 2, result.toString());
  }

  @Test
  void aTrulyExactFitIsConfirmedWithinTheDefaultBudget() {
    JsonNode result = adaptive(x -> x[0] + x[1] * x[1] + x[2], "seed: 1");
    assertEquals(7 + 150 + 8, result.at("/solves/new").asInt());
    assertEquals(0, result.at("/surrogate/estimatedError").asDouble(), 1e-12);
    assertEquals(0, result.get("warnings").size(), result.toString());
  }

  @Test
  void aBudgetTooSmallToConfirmItGivesAFinding() {
    JsonNode result = adaptive(x -> x[0] + x[1] + x[2], "maxSolves: 40");
    assertEquals(40, result.at("/solves/new").asInt());
    Reply.assertFinds(result, "unconfirmed-exact-fit", "f");
  }
}
