package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in simulator on meshes from files, through the command line. */
class FiniteElementsTest {
  @TempDir Path folder;

  /** NAFEMS T4 has the series solution 18.2538. */
  @Test
  @Tag("slow")
  void theProductSolvesNafemsT4() {
    JsonNode result =
        Product.run("solve", Cli.example("t4.study.yaml"), "--out", folder, "--json").json();
    assertEquals(18.25, result.at("/outputs/u/0").asDouble(), 0.02);
  }

  /** The example's mesh is of second order; a plain one of linear triangles must do as well. */
  @Test
  void aMissingMeshIsMadeWithTheCommandInTheMessage() throws Exception {
    assumeTrue(
        Product.run(new ProcessBuilder("sh", "-c", "command -v gmsh")).exit() == 0, "needs gmsh");
    Path study = Files.copy(Cli.example("t4.study.yaml"), folder.resolve("t4.study.yaml"));
    String geometry = Files.readString(Cli.example("t4.geo"));
    Cli.write(
        folder,
        "t4.geo",
        geometry.replace("Order = 2", "Order = 1").replace("h = 0.05", "h = 0.01"));
    String message = Cli.run("solve", study).assertFails(2, "t4.study.yaml:9", "gmsh -2").err();
    assertEquals(
        0,
        Product.run(new ProcessBuilder("sh", "-c", message.substring(message.indexOf("gmsh -2"))))
            .exit());
    assertEquals(
        18.25, Cli.run("solve", study, "--json").json().at("/outputs/u/0").asDouble(), 0.02);
  }

  /** In the fins the problem is linear: their rise over the air is in proportion to the power. */
  @Test
  void heatSinkScalesWithItsPower() {
    double[] rise = new double[2];
    List<String> points = List.of("power=25,air=20", "power=35,air=40");
    for (int i = 0; i < 2; i++) {
      JsonNode result =
          Cli.run(
                  "solve",
                  Cli.example("heat-sink.study.yaml"),
                  "--at",
                  points.get(i),
                  "--out",
                  folder,
                  "--json")
              .json();
      rise[i] = result.at("/outputs/u/1").asDouble() - 20 * (i + 1);
    }
    // The chip's conductivity changes how the heat enters the pad, which the tip barely feels.
    assertEquals(35.0 / 25, rise[1] / rise[0], 1e-4);
  }

  @Test
  void aConductivityThatIsNotPositiveFailsWithItsPoint() {
    Cli.run(
            "solve",
            Cli.example("t4.study.yaml"),
            "--set",
            "simulator.regions.plate.conductivity=k - 50",
            "--at",
            "k=49",
            "--out",
            folder)
        .assertFails(3, "k=49", "the conductivity of 'plate' is not positive: it is -1");
  }
}
