package org.quantifield.cli.internal;

import java.nio.file.Path;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.folder.Comparison;
import org.quantifield.results.internal.json.SummaryJson;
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
    for (Comparison.Difference difference : comparison.differences()) {
      fields.put(
          difference.field(),
          new Json()
              .put("maxAbsolute", difference.maxAbsolute())
              .put("rmsAbsolute", difference.rmsAbsolute())
              .put("maxRelative", difference.maxRelative()));
      table.row(
          difference.field(),
          Numbers.rounded(difference.maxAbsolute(), 3),
          Numbers.rounded(difference.rmsAbsolute(), 3),
          Numbers.rounded(difference.maxRelative(), 3));
    }
    return new Answer(
        new Json()
            .put("nodes", comparison.nodes())
            .put("fields", fields)
            .putAll(SummaryJson.findings(comparison.findings())),
        table + wrote(comparison.files()));
  }
}
