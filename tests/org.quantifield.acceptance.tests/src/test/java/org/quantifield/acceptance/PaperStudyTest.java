package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Field;

/** The paper's second example at full size, in the built product with a heap of 1 GB. */
@Tag("slow")
class PaperStudyTest {
  @Test
  void computesTheQuantileFieldAndThenReusesEverything(@TempDir Path out) {
    ProcessBuilder command =
        Product.command("run", Cli.example("lshape-paper.study.yaml"), "--out", out, "--json");
    command.environment().put("QUANTIFIELD_JAVA_OPTS", "-Xmx1g");
    JsonNode first = Product.run(command).json();
    assertEquals(103_416, first.get("nodes").asInt());
    assertEquals(37, first.at("/solves/new").asInt());
    assertEquals("[\"D1_1\",\"D3_1\",\"D1_2\"]", first.at("/screening/kept").toString());
    assertEquals(7, first.at("/surrogate/points").asInt());
    Field quantile = ResultFiles.read(out.resolve("statistics.vtu")).field("u_q0.68").orElseThrow();
    assertEquals(103_416, quantile.size());

    JsonNode second = Product.run(command).json();
    assertEquals(0, second.at("/solves/new").asInt());
    assertEquals(first.get("scenarios"), second.get("scenarios"));

    // All samples of all nodes would take 8 GB.
    command.command().addAll(List.of("--set", "statistics={samples: 10000}", "--threads", "2"));
    command.environment().put("QUANTIFIELD_JAVA_OPTS", "-Xmx300m");
    assertEquals(10_000, Product.run(command).json().at("/fields/base/outputs/u/samples").asInt());
  }
}
