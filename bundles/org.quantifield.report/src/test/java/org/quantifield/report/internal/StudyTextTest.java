package org.quantifield.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Folders;

/** The definition in a report reads back as the study that was run. */
class StudyTextTest {
  private static final Path FILE = Path.of("s.study.yaml");

  private static Object plain(Setting setting) {
    if (setting.isMap()) {
      Map<String, Object> map = new LinkedHashMap<>();
      setting.asMap().forEach((key, value) -> map.put(key, plain(value)));
      return map;
    }
    return setting.isList()
        ? setting.asList().stream().map(StudyTextTest::plain).toList()
        : setting.asText("");
  }

  private static void assertReadsBack(Setting study) {
    String text = StudyText.of(study);
    assertEquals(plain(study.without("executor")), plain(Setting.parse(text, FILE)), text);
  }

  @Test
  void everyExampleReadsBack() {
    List<Path> files =
        Folders.list(Path.of(System.getProperty("quantifield.root"), "examples"), "*.study.yaml");
    assertFalse(files.isEmpty());
    files.forEach(file -> assertReadsBack(Setting.read(file)));
  }

  @Test
  void anyTextReadsBack() {
    Random random = new Random(1);
    String letters = "a1 -?:,[]{}#&*!|>'\"%@`\\~\n.";
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(1, 5), 0, letters.length())
          .forEach(k -> text.append("\\x%02x".formatted((int) letters.charAt(k))));
      assertReadsBack(
          Setting.parse("a: \"%1$s\"\nb: [\"%1$s\", {c: \"%1$s\"}]".formatted(text), FILE));
    }
  }

  @Test
  void whatBelongsToTheMachineIsLeftOut() {
    String text =
        StudyText.of(
            Setting.parse(
                """
                parameters: {executor: {range: [1, 2]}}
                simulator: {type: command, environment: {LICENCE: secret}}
                coarse: {simulator: {type: fem}, executor: {type: slurm, account: secret}}
                executor: {type: slurm, account: secret}
                """,
                FILE));
    assertFalse(text.contains("secret") || text.contains("slurm"), text);
    assertTrue(text.contains("LICENCE") && text.contains("executor: {range"), text);
  }
}
