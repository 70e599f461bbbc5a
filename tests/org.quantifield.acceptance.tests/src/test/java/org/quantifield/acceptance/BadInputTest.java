package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input exits 2 before any simulation, with its file, line and cause. */
class BadInputTest {
  private static final String STUDY =
      """
      parameters:
        k: {range: [1, 2]}
        q: {range: [1, 2]}
        g: {range: [1, 2]}
      simulator:
        type: fem
        mesh: {shape: l-shape, cells: 4}
        regions:
          D1: {conductivity: k}
          D2: {conductivity: {mean: 5, std: 0.5, correlationLength: 0.5, terms: 16}}
          D3: {conductivity: 1, source: q}
        boundaries:
          top: {value: g}
      screening: {}
      method: {type: rbf}
      statistics: {}
      scenarios: {}
      probes: [[0.25, 0.25]]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          statistics: {}    | statistic: {}                         | 16 | nearest is 'statistics'
          type: rbf         | type: rbf, kernal: linear             | 15 | nearest is 'kernel'
          type: rbf         | type: rbf, kernel: multiquadratic     | 15 | nearest is 'multiquadric'
          k: {range: [1, 2] | k: {range: [5518, 5408]               | 2  | parameters.k.range: the bounds 5518 and 5408 are swapped
          k: {range: [1, 2] | k: {range: [1, 1]                     | 2  | nothing to vary
          k: {range: [1, 2] | k: {range: [0,5, 1,5]                 | 2  | decimal points
          k: {range: [1, 2] | k: {distribution: {type: normal, mean: 1, std: -1} | 2 | not above zero
          k: {range: [1, 2] | k: {distribution: {type: uniform, min: 3, max: 1}  | 2 | swapped
          k: {range: [1, 2] | k: {distribution: {type: empirical, file: none.csv} | 2 | 'none.csv' does not exist
          top:              | tip:                                  | 13 | tip
          shape: l-shape, cells: 4 | file: part.msh                 | 7  | part.msh
          [[0.25, 0.25]]    | [[0.75, 0.75]]                        | 18 | (0.75, 0.75) is outside the mesh
          [[0.25, 0.25]]    | [0.25, 0.25]                          | 18 | list of up to three
          type: rbf         | type: collocation, grid: tensor       | 15 | limit of 50,000 points
          type: rbf         | type: collocation, level: 7           | 15 | limit of 50,000 points
          type: rbf         | type: rbf, trend: quadratic           | 15 | vanishes on the star
          type: rbf         | maxSolves: 20                         | 15 | takes 39 runs
          screening: {}     | screening: {keep: 20}                 | 14 | from 1 to 19
          statistics: {}    | statistics: {quantiles: [95]}         | 16 | as 0.95
          statistics: {}    | statistics: {samples: 1e9}            | 16 | 1048576
          statistics: {}    | executor: {job: 2}                    | 16 | nearest is 'jobs'
          statistics: {}    | version: 2                            | 16 | newer Quantifield
          scenarios: {}     | scenarios: {a: {distributions: {D9_*: {type: uniform}}}} | 17 | no parameter has this name
          scenarios: {}     | scenarios: {a: {correlations: [[D2_1, k, 0.1], [k, q, 0.9], [q, g, 0.9], [k, g, -0.9]]}} | 17 | among k, q, g are impossible
          """)
  void isRefusedBeforeAnySimulation(String good, String bad, int line, String cause) {
    Path study = Cli.write(folder, "bad.study.yaml", STUDY.replace(good, bad));
    for (String command : List.of("check", "run")) {
      Cli.run(command, study).assertFails(2, "bad.study.yaml:" + line + ":", cause);
    }
    assertFalse(Files.exists(folder.resolve("bad.results")));
  }

  @Test
  void badCommandLinesAreNamed() throws IOException {
    Path study = Cli.write(folder, "good.study.yaml", STUDY);
    assertEquals(39, Cli.run("check", study, "--json").json().at("/solves/planned").asInt());
    Cli.run().assertFails(2, "a command is missing");
    Cli.run("run", study, "--thread=2").assertFails(2, "--thread");
    Cli.run("run", study, "--threads", 0).assertFails(2, "--threads 0");
    Cli.run("run", folder).assertFails(2, "cannot be read");
    Cli.run("solve", study, "--at", "kk=1").assertFails(2, "nearest is 'k'");
    Cli.run("solve", study, "--at", "k=1,5").assertFails(2, "a name and a number");
    Cli.run("run", study, "--out", study).assertFails(2, "cannot be written");
    Reply missing =
        Cli.run("run", "none.study.yaml", "--json")
            .assertFails(2, "none.study.yaml", "does not exist");
    assertEquals(2, Reply.MAPPER.readTree(missing.out()).at("/error/exitCode").asInt());
  }

  @Test
  void impossiblePhysicsIsAFailedRunWithItsPoint() {
    Cli.run("solve", Cli.write(folder, "a.study.yaml", STUDY), "--at", "k=-1")
        .assertFails(3, "k=-1", "positive");
  }
}
