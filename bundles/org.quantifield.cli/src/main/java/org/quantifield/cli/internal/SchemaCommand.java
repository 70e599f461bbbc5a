package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.study.internal.starter.SchemaFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code schema}. */
@Command(
    name = "schema",
    description = "Writes the JSON Schema of study files, for your editor.",
    footer = "  quantifield schema --out my-study")
final class SchemaCommand extends Action {
  @Option(names = "--out", paramLabel = "DIR", description = "The folder (default: this one).")
  Path out = Path.of("");

  @Override
  Answer perform(Progress progress) {
    Path file = SchemaFile.writeTo(out);
    return new Answer(
        new Json().put("file", file.toString()),
        wrote(List.of(file)).stripLeading()
            + "\nStart each study in that folder with this line:\n"
            + "# yaml-language-server: $schema=./"
            + file.getFileName()
            + "\n");
  }
}
