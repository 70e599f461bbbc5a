package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A wall with a heat pulse on each face, for which CalculiX chooses other increments in each run,
 * against 65,536 samples of the wall's series solution.
 */
@Tag("slow")
class TransientCalculixTest {
  @Test
  void theHistoriesAndTheLimitAgreeWithTheSeriesSolution(@TempDir Path out) throws IOException {
    Programs.require("/usr/bin/ccx");
    Path data = Cli.ROOT.resolve("tests/data/pulse");
    JsonNode reference = Reply.MAPPER.readTree(data.resolve("reference.json").toFile());
    JsonNode summary =
        Cli.run("run", data.resolve("pulse.study.yaml"), "--out", out, "--json").json();
    assertEquals(List.of(), Reply.findings(summary));
    assertTrue(summary.at("/solves/new").asInt() <= 40);
    // The solver's own temperatures are within 2 % of the peak.
    double tolerance = 0.03 * reference.at("/peakOverTime/x=0/mean").asDouble();
    assertEquals(11, summary.at("/scenarios/base/T").size());
    for (JsonNode entry : summary.at("/scenarios/base/T")) {
      JsonNode expected =
          reference.get("temperatureAtLeftFace").get(String.valueOf(entry.get("time").asInt()));
      assertEquals(expected.get("mean").asDouble(), entry.get("mean").asDouble(), tolerance);
      assertEquals(expected.get("std").asDouble(), entry.get("std").asDouble(), tolerance);
      assertEquals(
          expected.get("q0.95").asDouble(), entry.at("/quantiles/0.95").asDouble(), tolerance);
    }
    // After 4 s, the heat of the far face has come a sixth of the way.
    assertEquals(0, summary.at("/scenarios/base/T/2/sobol/total/right").asDouble(), 0.001);
    // The series gives 0.606, and the solver's largest stress is 1 to 2 % lower than the series'.
    assertEquals(0.58, summary.at("/limits/base/yield/probability").asDouble(), 0.03);
    // The increments are about a quarter of a second long there.
    assertEquals(6.7, summary.at("/limits/base/yield/worst/time").asDouble(), 0.25);
  }
}
