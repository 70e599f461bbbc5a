package org.quantifield.recorded.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.SimulationException;

/** A result in the file that each row names. */
final class FileOutput implements RecordedOutput {
  /** A run's file, followed by any others that it draws on. */
  private record Result(List<Path> files, Extension<ResultFormat> format) {
    Path file() {
      return files.get(0);
    }
  }

  private final String name;
  private final Setting keys;
  private final Table table;
  private final Table.Column column;
  private final FieldSelection selection;
  private final Optional<Mesh> mesh;
  private final SourceFiles sources;
  private final Map<Integer, Result> results = new HashMap<>();

  FileOutput(String name, Setting keys, Table table, Optional<Mesh> mesh, SourceFiles sources) {
    this.name = name;
    this.keys = keys;
    this.table = table;
    this.mesh = mesh;
    this.sources = sources;
    selection = FieldSelection.parse(keys, "fileColumn");
    column = table.column(keys.get("fileColumn"));
    for (int row = 0; row < table.rowCount(); row++) {
      if (!column.isMissing(row)) {
        Path file = find(row);
        Extension<ResultFormat> format = selection.format(file);
        results.put(row, new Result(sources.add(file, format), format));
      }
    }
  }

  /** Relative to the table; failing that, to the study. Windows separators are accepted. */
  private Path find(int row) {
    String text = column.text(row);
    String reason = "does not exist";
    try {
      for (Path folder : List.of(table.file().resolveSibling(""), keys.folder())) {
        for (String spelt : List.of(text, text.replace('\\', '/'))) {
          if (Files.exists(folder.resolve(spelt))) {
            return folder.resolve(spelt);
          }
        }
      }
    } catch (InvalidPathException e) {
      reason = "is no valid path";
    }
    throw new InputException(
        table.origin(row),
        "the file " + Names.quote(text) + " " + reason,
        "Paths are relative to the table's folder. If the run failed, leave the cell empty.");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Table.Column> columns() {
    return List.of(column);
  }

  @Override
  public Dataset read(int row, Map<String, FileContent> files) throws SimulationException {
    if (!results.containsKey(row)) {
      throw ColumnOutput.missing(table, column, row);
    }
    Path file = results.get(row).file();
    Dataset chosen = selection.select(content(row, files), file, name);
    return chosen.mesh().isPresent()
        ? chosen
        : Placement.place(
            Placement.parse(keys, mesh), name, chosen.fields().get(0).values(), Origin.of(file));
  }

  private FileContent content(int row, Map<String, FileContent> files) {
    Result result = results.get(row);
    FileContent content =
        files.computeIfAbsent(
            result.format().id() + " " + result.file(),
            key -> ResultFiles.readContent(result.file(), result.format()));
    result.files().forEach(sources::requireUnchanged);
    return content;
  }

  @Override
  public List<Finding> findings(int row, Map<String, FileContent> files) {
    Path file = results.get(row).file();
    List<Field> steps = selection.steps(content(row, files), file, name);
    List<Finding> findings = new ArrayList<>();
    if (steps.size() > 1 && !keys.get("step").isPresent()) {
      findings.add(
          Finding.of(
              "last-step-taken",
              name,
              "%s has %d steps; %s is the last of each run, even of one that stopped early. The key step chooses another.",
              file,
              steps.size(),
              Names.quote(name)));
    }
    if (steps.get(0).location() == Location.GLOBAL && steps.get(0).size() > 1) {
      findings.add(
          Finding.of(
              "no-coordinates",
              name,
              "The files of %s hold no coordinates, so their values are compared in the order listed.",
              Names.quote(name)));
    }
    if (selection.takesMagnitudeUnasked(content(row, files), file, name)) {
      findings.add(ColumnOutput.magnitudeTaken(name));
    }
    content(row, files)
        .notices()
        .forEach(notice -> findings.add(new Finding("partly-read-file", name, notice)));
    return findings;
  }
}
