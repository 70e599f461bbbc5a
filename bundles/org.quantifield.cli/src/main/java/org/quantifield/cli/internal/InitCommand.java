package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.study.internal.starter.Starter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code init}. */
@Command(
    name = "init",
    description =
        "Writes a study to start from: an example, or one for your mesh or table of runs.",
    footer = {
      "  quantifield init --list",
      "  quantifield init heat-sink --out my-study",
      "  quantifield init runs.csv --inputs thickness,load"
    })
final class InitCommand extends Action {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "EXAMPLE",
      completionCandidates = Examples.class,
      description = "Its name (default: quickstart), or the file of a mesh or a table of runs.")
  String name = "";

  @Option(names = "--out", paramLabel = "DIR", description = "The folder (default: this one).")
  Path out = Path.of("");

  @Option(names = "--list", description = "List the examples, and write nothing.")
  boolean list;

  @Option(
      names = "--inputs",
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns of a table that are inputs (default: guessed).")
  List<String> inputs = new ArrayList<>();

  /** The names, for the shell to complete. */
  static final class Examples implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Starter.all().stream().map(starter -> starter.name()).iterator();
    }
  }

  @Override
  Answer perform(Progress progress) {
    List<Starter> all = Starter.all();
    if (list) {
      Json examples = new Json();
      all.forEach(starter -> examples.put(starter.name(), starter.description()));
      return new Answer(
          new Json().put("examples", examples),
          all.stream()
              .map(starter -> "%-16s%s\n".formatted(starter.name(), starter.description()))
              .collect(Collectors.joining()));
    }
    boolean isExample = all.stream().anyMatch(starter -> starter.name().equalsIgnoreCase(name));
    if (!isExample && name.matches("(?i)(?!.*\\.(study|ya?ml)$).*\\.\\w+")) {
      return new FirstStudy(Path.of(name), out).write(inputs);
    }
    FirstStudy.refuse(inputs);
    List<Path> files = (name.isEmpty() ? all.get(0) : Starter.named(name)).writeTo(out);
    String study = files.get(0).toString();
    return new Answer(
        new Json().put("study", study).put("files", files.stream().map(Path::toString).toList()),
        wrote(files).stripLeading()
            + "\nRun it with: quantifield run "
            + quoted(study)
            + "\nOther examples: quantifield init --list\n");
  }
}
