package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The version, the help with its examples, and completion in real shells. */
class HelpTest {
  @TempDir Path folder;

  @Test
  void theVersionIsThatOfTheBuild() throws IOException {
    assertTrue(
        Files.readString(Cli.ROOT.resolve("pom.xml"))
            .contains("<version>" + Archives.VERSION + "-SNAPSHOT</version>"));
  }

  @Test
  void everyCommandHasExamplesThatParse() {
    List<String> commands = found("(?m)^  ([a-z]+)  +[A-Z]", Cli.run("--help").out());
    assertTrue(commands.containsAll(List.of("run", "workbench", "completion")), "" + commands);
    for (String command : commands) {
      String help = Cli.run(command, "--help").out();
      List<String> examples =
          found("quantifield (" + command + "[^)\n]*)", help.split("Examples:")[1]);
      assertFalse(examples.isEmpty(), help);
      for (String example : examples) {
        // With --help nothing is done, and picocli forgives an unknown option, so look for each.
        assertEquals(0, Cli.run((Object[]) (example + " --help").split(" ")).exit(), example);
        found("(--\\w+)", example)
            .forEach(option -> assertTrue(help.split("Examples:")[0].contains(option), example));
      }
    }
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void bashCompletesCommandsOptionsAndExamples() {
    Cli.write(folder, "completion", Cli.run("completion", "bash").out());
    String script =
        """
        source completion
        try() { COMP_WORDS=(quantifield "$@"); COMP_CWORD=$#; _quantifield; echo "${COMPREPLY[*]}"; }
        try pred; try --ver; try run a.yaml --th; try init hea; try completion z; try run ''; try init --out ''
        """;
    assertEquals(
        new Reply(0, "predict\n--version\n--threads\nheat-sink heat-sink-coarse\nzsh\n\n\n", ""),
        Product.run(Archives.command(folder, "bash", "-c", script)));
  }

  @Test
  void zshCompletesThemAndFilesAtATerminal() {
    Archives.need(Files.isExecutable(Path.of("/usr/bin/zsh")), "zsh");
    Cli.write(folder, "completion", Cli.run("completion", "zsh").out());
    Cli.write(folder, "my plate.study.yaml", "");
    String script =
        """
        zmodload zsh/zpty
        zpty shell zsh -f -i
        zpty -w shell 'autoload -Uz compinit; compinit -u -D; source completion'
        zpty -w shell 'quantifield() { print -r -- "${(j:|:)@}" >>typed }'
        zpty -w shell $'quantifield pred\\t my\\t --th\\t'
        zpty -w shell $'quantifield init hea\\t'
        zpty -w shell exit
        zpty -r shell >/dev/null
        cat typed
        """;
    assertEquals(
        "predict|my plate.study.yaml|--threads\ninit|heat-sink\n",
        Product.run(Archives.command(folder, "zsh", "-f", "-c", script)).out());
  }
}
