package org.quantifield.cli.internal;

import java.nio.file.Path;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;
import org.quantifield.study.internal.Comparison;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code compare}. */
@Command(
    name = "compare",
    description = "Writes the absolute and relative differences of two results.",
    footer = {"  quantifield compare coarse.results fine.results"})
final class CompareCommand extends Action {
  @CommandLine.Parameters(
      index = "0",
      paramLabel = "A",
      description = "A result file, a results folder or a study.")
  Path first = Path.of("");

  @CommandLine.Parameters(index = "1", paramLabel = "B", description = "The reference, likewise.")
  Path second = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for difference.vtu (default: the current one).")
  Path out = Path.of("");

  @Override
  Answer perform(Progress progress) {
    Comparison comparison = Comparison.of(first, second, out, progress);
    Json fields = new Json();
    TextTable table = new TextTable().row("Field", "Max absolute", "RMS absolute", "Max relative");
    for (Comparison.Difference own : comparison.differences()) {
      fields.put(
          own.field(),
          new Json()
              .put("maxAbsolute", own.maxAbsolute())
              .put("rmsAbsolute", own.rmsAbsolute())
              .put("maxRelative", own.maxRelative()));
      table.row(
          own.field(),
          Numbers.rounded(own.maxAbsolute(), 3),
          Numbers.rounded(own.rmsAbsolute(), 3),
          Numbers.rounded(own.maxRelative(), 3));
    }
    return new Answer(
        new Json()
            .put("nodes", comparison.nodes())
            .put("fields", fields)
            .put("warnings", comparison.warnings()),
        table + wrote(comparison.files()));
  }
}
