package org.quantifield.ui.internal.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.InputException;
import org.quantifield.ui.internal.yaml.YamlText;

class RenamesTest {
  @TempDir Path folder;

  private static YamlText yaml(String text) {
    return YamlText.parse(text).orElseThrow();
  }

  private StudyChange rename(String text, String old, String name) {
    return Renames.parameter(yaml(text), folder, yaml(text).keys(List.of("parameters")), old, name);
  }

  /** In these texts, § stands where the name must follow. */
  @Test
  void aParameterIsFollowedWhereItIsMeantAndNowhereElse() {
    String text =
        """
        title: exp   # exp
        parameters:
          §: {range: [1, 2]}
          exp2: {range: [1, 2]}
        simulator:
          type: fem
          initial: §
          regions:
            exp: &metal {conductivity: 'max(§, exp(§)) * exp2', source: {mean: §^2, covariance: exp}}
            other: *metal
            mixed: {conductivity: '§(exp = 1, alu = 2) * exp2(exp = §, b = 3)'}
        coarse: {simulator: {boundaries: {top: {flux: -§}}}}
        scenarios:
          hot: {distributions: {§: {type: uniform}}, correlations: [[exp2, §, 0.5]]}
        """;
    assertEquals(
        text.replace("§", "k"), rename(text.replace("§", "exp"), "exp", "k").text().text());
  }

  @Test
  void decksAndArgumentsKeepEveryOtherByte() throws IOException {
    String deck = "d \u00e4 {§:d} { 2*§ ,%8.2f} {§ * dd}\r\n${d} \\{d\\} {\"d\": 1} {dd:d} 1d5\r\n";
    Path file = Files.createDirectories(folder.resolve("case")).resolve("in");
    Files.writeString(file, deck.replace("§", "d"), StandardCharsets.ISO_8859_1);
    String text =
        "parameters: {§: {}, dd: {}}\n"
            + "simulator: {type: command, command: [d, '-d={§}'], templates: {.: case}}\n";
    StudyChange change = rename(text.replace("§", "d"), "d", "bore");
    FileChange.apply(change.files());
    assertEquals(text.replace("§", "bore"), change.text().text());
    assertEquals(deck.replace("§", "bore"), Files.readString(file, StandardCharsets.ISO_8859_1));
    Files.writeString(file, "edited meanwhile");
    assertThrows(InputException.class, () -> FileChange.apply(change.files()));
  }

  @Test
  void aNameThatWouldChangeTheMeaningIsRefusedOrSpeltOut() {
    String text =
        """
        parameters: {k1: {}, k2: {}, q: {}}
        simulator: {type: fem, regions: {a: {conductivity: k1 + k2, source: q * t}}}
        scenarios: {s: {distributions: {k*: {type: uniform}}}}
        """;
    for (String name : List.of("t", "k3", "k1", "2q", "a b")) {
      assertThrows(InputException.class, () -> rename(text, "q", name), name);
    }
    assertTrue(
        rename(text, "k1", "c")
            .text()
            .text()
            .contains("{k*: {type: uniform}, c: {type: uniform}}"));
  }

  @Test
  void aRecordedParameterKeepsItsColumn() {
    YamlText text = yaml("simulator: {type: recorded, parameters: [a, b]}\n");
    assertEquals(
        "simulator: {type: recorded, parameters: {wall width: a, b: b}}\n",
        Renames.parameter(text, folder, List.of("a", "b"), "a", "wall width").text().text());
  }

  @Test
  void aRemovedParameterLeavesItsValue() {
    String text =
        """
        parameters: {a: {}, b: {}}
        simulator: {type: fem, regions: {r: {conductivity: b + a^2, source: a}}}
        scenarios: {s: {distributions: {a: {}}, correlations: [[a, b, 0.5]]}}
        """;
    assertEquals(
        """
        parameters: {b: {}}
        simulator: {type: fem, regions: {r: {conductivity: b + (-3.0)^2, source: -3.0}}}
        scenarios: {s: {distributions: {}, correlations: []}}
        """,
        Uncertainty.fix(yaml(text), folder, "a", "-3.0").text().text());
  }
}
