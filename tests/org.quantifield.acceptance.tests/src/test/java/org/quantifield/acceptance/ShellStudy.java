package org.quantifield.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A study of f = a + b² + a c whose solver is a shell script that notes each of its starts. */
record ShellStudy(Path folder) {
  /** Writes the study; the solver runs the given code first, with the study's folder as $study. */
  static ShellStudy write(Path folder, String code, String keys) {
    Cli.write(folder, "starts", "");
    Cli.write(
        folder,
        "solver.sh",
        """
        study=../../../..
        echo "${PWD##*-} $$" >> $study/starts
        %s
        awk "BEGIN {printf \\"f = %%.17g\\\\n\\", $1 + $2 * $2 + $1 * $3}" > out
        """
            .formatted(code));
    Cli.write(
        folder,
        "s.study.yaml",
        """
        parameters: {a: {range: [0, 2]}, b: {range: [0, 2]}, c: {range: [0, 2]}}
        simulator:
          type: command
          command: [sh, solver.sh, '{a}', '{b}', '{c}']
          outputs: {f: {file: out, pattern: f}}
        statistics: {samples: 1024}
        """
            + keys);
    return new ShellStudy(folder);
  }

  Path file() {
    return folder.resolve("s.study.yaml");
  }

  Path results() {
    return folder.resolve("s.results");
  }

  /** The point of each start so far, as the key that ends its folder's name. */
  List<String> starts() {
    return column(0);
  }

  /** The solvers that are still at work; one that has ended has no command any more. */
  List<ProcessHandle> running() {
    return column(1).stream()
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .filter(process -> process.info().commandLine().orElse("").contains("solver.sh"))
        .toList();
  }

  /** The keys of the runs that the status command lists in one of these states. */
  List<String> inState(String... states) {
    List<String> keys = new ArrayList<>();
    for (JsonNode run : Cli.run("status", file(), "--json").json().get("runs")) {
      if (List.of(states).contains(run.get("state").asText())) {
        keys.add(run.get("folder").asText().replaceAll(".*-", ""));
      }
    }
    return keys;
  }

  private List<String> column(int index) {
    try {
      return Files.readAllLines(folder.resolve("starts")).stream()
          .map(line -> line.split(" ")[index])
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
