package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Types the manual's commands in a folder. Quantifield runs in this process, which is quick. */
final class Terminal {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern SHELL = Pattern.compile("#.*|[12]?>.*|[|&;<].*");
  private static final Pattern PLACEHOLDER = Pattern.compile("(.*/)?\\[?[A-Z]{3,}\\b.*");
  private static final Set<String> WRITES_HERE = Set.of("init", "compare", "schema");
  private static final Set<String> READS_FIRST =
      Set.of("run", "check", "solve", "predict", "screen", "status", "inspect", "compare");

  /** These take long, and PaperStudyTest and CalculixTest run them in full. */
  private static final Set<String> RUN_ELSEWHERE =
      Set.of("examples/lshape-paper.study.yaml", "examples/calculix.study.yaml");

  private Path folder;
  private String printed = "";

  Terminal(Path folder) {
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }

  /** What the last command wrote to its standard output. */
  String printed() {
    return printed;
  }

  /** Runs a line that calls quantifield, gmsh, mkdir or cd. A script of the checkout must exist. */
  void type(String line, String place) throws IOException {
    List<String> words =
        WORD.matcher(line.replaceFirst("^\\$ ", ""))
            .results()
            .map(word -> word.group())
            .dropWhile(word -> word.matches("[A-Z_]+=.*"))
            .takeWhile(word -> !SHELL.matcher(word).matches())
            .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
            .toList();
    if (words.size() < 2 && !line.contains("/")
        || words.isEmpty()
        || words.stream().anyMatch(word -> PLACEHOLDER.matcher(word).matches())) {
      return;
    }
    String program = words.get(0);
    String context = place + ": " + line + "\n";
    if (program.matches("(.*/)?quantifield") && words.size() > 1) {
      quantifield(words.subList(1, words.size()), context);
    } else if (program.equals("gmsh")) {
      Programs.require("/usr/bin/gmsh");
      Reply reply = Product.run(new ProcessBuilder(words).directory(folder.toFile()));
      assertEquals(0, reply.exit(), context + reply.err());
    } else if (program.matches("mkdir|cd") && words.get(words.size() - 1).matches("\\w[-\\w/]*")) {
      Path other = Files.createDirectories(folder.resolve(words.get(words.size() - 1)));
      folder = program.equals("cd") ? other : folder;
    } else if (program.matches("(\\./|benchmarks/|\\.ci/)[-\\w./]+")) {
      assertTrue(Files.exists(Cli.ROOT.resolve(program)), context + "There is no such script");
    }
  }

  private void quantifield(List<String> words, String context) throws IOException {
    String command = words.get(0);
    if (command.equals("workbench")) {
      return; // It needs a display, and has tests of its own.
    }
    if (words.stream().anyMatch(word -> word.startsWith("examples/"))) {
      Studies.copy(Cli.example(""), folder.resolve("examples"));
    }
    if (command.equals("run") && words.size() == 2 && RUN_ELSEWHERE.contains(words.get(1))) {
      command = "check";
    }
    // This process has another working folder, so paths are made absolute.
    List<Object> arguments = new ArrayList<>(List.of(command));
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      boolean operand = !word.startsWith("-") && !words.get(i - 1).matches("--(set|at|threads)");
      boolean path =
          words.get(i - 1).equals("--out")
              || operand
                  && (READS_FIRST.contains(command) || Files.isRegularFile(folder.resolve(word)));
      arguments.add(path ? folder.resolve(word) : word);
    }
    if (WRITES_HERE.contains(command) && !words.contains("--out")) {
      arguments.addAll(List.of("--out", folder));
    }
    if (command.equals("run")) {
      arguments.addAll(List.of("--set", "statistics.samples=4096")); // The default takes seconds.
    }
    Reply reply = Cli.run(arguments.toArray());
    assertEquals(
        0,
        reply.exit(),
        context + reply.err() + "If it cannot run here, put <!-- not run: REASON --> above it.");
    printed = reply.out();
  }
}
