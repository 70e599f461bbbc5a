package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;
import org.quantifield.study.internal.input.Study;

/** The built-in solver on two meshes, and the studies with a coarse model that are refused. */
class CoarseMeshTest {
  // A square region has two equal modes, and its mesh decides which comes first.
  private static final String STUDY =
      """
      simulator:
        type: fem
        mesh: {shape: l-shape, cells: 8}
        regions:
          D1: {conductivity: {mean: 1, std: 0.5, covariance: squared-exponential, correlationLength: 0.5, terms: 3, lognormal: true}, source: 1}
          default: {conductivity: 2, source: 1}
        boundaries: {top: {value: 0}, right: {value: 1}}
      coarse: {simulator: {mesh: {shape: l-shape, cells: 3}}}
      method: {maxSolves: 16}
      statistics: {samples: 256}
      probes: [[0.25, 0.75], [0.25, 1]]
      """;

  @TempDir Path folder;

  private Path study() {
    return Cli.write(folder, "two.study.yaml", STUDY);
  }

  @Test
  void predictionsAreThoseOfTheFineMesh() {
    JsonNode result = Cli.run("run", study(), "--json").json();
    assertEquals(List.of(), Reply.findings(result));
    // The two meshes have 3 n² + 4 n + 1 nodes.
    assertEquals(40 / 225.0, result.at("/solves/coarse/costOfRun").asDouble(), 1e-12);
    assertEquals(225, result.get("nodes").asInt());
    assertEquals(0, result.at("/scenarios/base/u/1/std").asDouble(-1), "the fixed boundary");
    double allowed =
        2
            * result.at("/surrogate/estimatedError").asDouble()
            * result.at("/scenarios/base/u/0/std").asDouble();
    assertTrue(result.at("/surrogate/estimatedError").asDouble() < 0.1);
    String at = "D1_1=0.7,D1_2=-1,D1_3=0.4";
    assertEquals(
        Cli.run("solve", study(), "--at", at, "--json").json().at("/outputs/u/0").asDouble(),
        Cli.run("predict", study(), "--at", at, "--json").json().at("/outputs/u/0").asDouble(),
        allowed);
  }

  /** Modes of their own would differ in sign or order on some of these meshes. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void bothMeshesHaveTheSameRandomField(int cells) throws SimulationException {
    Study study = Study.read(study(), List.of("coarse.simulator.mesh.cells=" + cells));
    for (double[] point : Dense.identity(3)) {
      double[] ofFine = effect(study.simulator(), point);
      double[] ofCoarse = effect(study.coarse().orElseThrow().simulator(), point);
      // Another mode would change the effect by all of its size.
      assertTrue(
          Math.sqrt(Dense.squaredDistance(ofFine, ofCoarse)) < 0.3 * Dense.norm(ofFine),
          Arrays.toString(point));
    }
  }

  /** The change from the centre, at four places on the edge of the random region. */
  private static double[] effect(Simulator simulator, double[] point) throws SimulationException {
    double[] change = solve(simulator, point);
    Dense.add(-1, solve(simulator, new double[point.length]), change);
    Locator locator = new Locator(simulator.mesh().orElseThrow());
    return Stream.of(
            new double[] {0, 0.75, 0},
            new double[] {0.5, 0.75, 0},
            new double[] {0, 0.5, 0},
            new double[] {0.25, 0.5, 0})
        .mapToDouble(place -> locator.locate(place).orElseThrow().interpolate(change))
        .toArray();
  }

  private static double[] solve(Simulator simulator, double[] point) throws SimulationException {
    return simulator
        .simulate(
            new Run() {
              @Override
              public double[] point() {
                return point;
              }

              @Override
              public boolean isCancelled() {
                return false;
              }
            })
        .fields()
        .get(0)
        .values();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coarse.cost=25 | coarse.cost: a coarse run must cost less",
        "coarse.cost=0 | coarse.cost: 0 is not above zero",
        "coarse={cost: 0.1} | coarse.simulator: this is missing",
        "coarse.simulator.mesh.cells=8 | this is the fine model again",
        "coarse.simulator.mesh.cells=9 | the coarse mesh has no fewer nodes",
        "coarse.simulator.mesch=1 | unknown key 'mesch' in coarse.simulator",
        "coarse.simulator.regions={default: {conductivity: {mean: 1, std: 0.1, correlationLength: 1, terms: 1}}} | parameters that the fine one lacks",
        "coarse.simulator={type: command, command: [sh], outputs: {u: {pattern: u}}} | coarse.cost: this is missing",
        "coarse={cost: 0.1, simulator: {type: command, command: [sh], outputs: {a: {pattern: a}, b: {pattern: b}}}} | has no output 'u'",
        "method={type: collocation} | only the method auto",
        "method.maxSolves=5 | need a budget of 6",
        "screening.keep=2 | need a star of fine runs"
      })
  void whatCannotWorkIsRefusedBeforeAnyRun(String assignment, String message) {
    Cli.run("run", study(), "--set", assignment).assertFails(2, message);
    assertFalse(Files.exists(folder.resolve("two.results")));
  }
}
