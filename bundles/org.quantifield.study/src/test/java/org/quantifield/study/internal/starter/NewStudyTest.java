package org.quantifield.study.internal.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.input.MadeUp;

class NewStudyTest {
  @TempDir Path folder;

  private static List<String> madeUp(String text) {
    return MadeUp.find(text, Setting.parse(text, Path.of("study"))).stream()
        .map(path -> String.join(".", path))
        .toList();
  }

  @Test
  void aMarkNamesOnlyItsOwnKeysAndLeavesOtherComments() {
    String text = "a: {low: {value: 0}, high: {value: 1}, flux: 2}  # mine\nb: 'x # made up: b'\n";
    Setting root = Setting.parse(text, Path.of("study"));
    String marked =
        MadeUp.mark(text, root, List.of(List.of("a", "high", "value"), List.of("a", "flux")));
    assertEquals(text.replace("mine", "mine   # made up: high.value, flux"), marked);
    assertEquals(List.of("a.high.value", "a.flux"), madeUp(marked));
    assertEquals(text, MadeUp.mark(marked, root, List.of()));
  }

  @Test
  void aDeckIsCopiedAndBringsWhatItIncludes() throws IOException {
    Files.createDirectories(folder.resolve("parts"));
    Files.writeString(folder.resolve("mesh.inp"), "*include, input=parts/nodes.inp\r\n");
    Files.writeString(folder.resolve("parts/nodes.inp"), "*NODE\n");
    Path deck = Files.writeString(folder.resolve("my bar.inp"), "*INCLUDE, INPUT=mesh.inp\n");
    String command = SolverStudy.usualCommand(deck.toString());
    Path file = SolverStudy.write(new NewStudy(folder, "bar"), command, Optional.of(deck));
    Setting simulator = Setting.read(file).get("simulator");
    assertEquals("[ccx, -i, my bar]", YamlWords.of(simulator.get("command")));
    assertEquals("[my bar.inp.template]", YamlWords.of(simulator.get("templates")));
    assertEquals(
        "[mesh.inp, {parts/nodes.inp: parts/nodes.inp}]", YamlWords.of(simulator.get("files")));
    assertEquals(-1, Files.mismatch(deck, folder.resolve("my bar.inp.template")));
  }

  @Test
  void anyWordsSurviveAsOneLine() {
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      List<String> words = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        words.add(
            random
                .ints(random.nextInt(5), 0, 6)
                .mapToObj(at -> "a \"'$\\".substring(at, at + 1))
                .collect(Collectors.joining()));
      }
      assertEquals(words, CommandWords.split(CommandWords.join(words)));
    }
  }
}
