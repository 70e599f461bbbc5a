package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.Setting;

/** The command {@code init} on a user's own files. */
class InitTest {
  @TempDir Path folder;

  private static List<String> findings(Path study) {
    return Cli.run("check", study, "--json").json().get("findings").findValuesAsText("id");
  }

  @Test
  void aMeshGivesAStudyThatWarnsUntilItsMarksAreGone() throws IOException {
    Cli.run("init", "t4", "--out", folder);
    Path mesh = Files.copy(folder.resolve("t4.msh"), folder.resolve("plate.msh"));
    Cli.run("init", mesh, "--out", folder, "--json").json();
    Path study = folder.resolve("plate.study.yaml");
    assertEquals(List.of("made-up-values"), findings(study));
    Files.writeString(study, Files.readString(study).replaceAll("# made up.*", ""));
    assertEquals(List.of(), findings(study));
    Cli.run("init", mesh, "--out", folder).assertFails(2, "exists already");
  }

  @Test
  void aTableGetsItsRolesAndUnits() throws IOException {
    StringBuilder text = new StringBuilder("Run;Load [kN];Depth (mm);Stress [MPa]\n");
    Random random = new Random(1);
    for (int run = 1; run <= 14; run++) {
      int load = 10 + random.nextInt(90);
      int depth = 10 + random.nextInt(90);
      text.append(run + ";" + load + ";" + depth + ";" + (300 + 2 * load - depth) + "\n");
    }
    Path table = Files.writeString(folder.resolve("runs.csv"), text);
    assertEquals(
        "{\"Run\":\"ignore\",\"Load [kN]\":\"input\",\"Depth (mm)\":\"input\",\"Stress [MPa]\":\"output\"}",
        Cli.run("init", table, "--out", folder, "--json").json().get("columns").toString());
    Path study = folder.resolve("runs.study.yaml");
    assertEquals("MPa", Setting.read(study).get("outputs").get("Stress").get("unit").asText());
    assertEquals(List.of(), findings(study));

    Path other = folder.resolve("other");
    Cli.run("init", table, "--out", other, "--inputs", "lod").assertFails(2, "'Load'");
    JsonNode named = Cli.run("init", table, "--out", other, "--inputs", "load", "--json").json();
    assertEquals("output", named.get("columns").get("Depth (mm)").asText());
  }
}
