package org.quantifield.recorded.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.FoamCases;
import org.quantifield.formats.internal.MissingTimeException;
import org.quantifield.formats.internal.ResultSource;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.simulation.SimulationException;

/** A result in the file that each row names. */
final class FileOutput implements RecordedOutput {
  /** A run's source, and all the files that it draws on. */
  private record Result(ResultSource source, List<Path> files) {
    Path file() {
      return source.path();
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
        ResultSource source = find(row);
        Extension<ResultFormat> format = selection.format(source.files().get(0));
        results.put(
            row,
            new Result(
                source,
                source.files().stream()
                    .flatMap(file -> sources.add(file, format).stream())
                    .toList()));
        if (!source.files().contains(source.path())) {
          sources.addTimes(source.times());
        }
      }
    }
  }

  /** Relative to the table; failing that, to the study. Windows separators are accepted. */
  private ResultSource find(int row) {
    String text = column.text(row);
    String reason = "does not exist";
    try {
      for (Path folder : List.of(table.file().resolveSibling(""), keys.folder())) {
        for (String spelt : List.of(text, text.replace('\\', '/'))) {
          if (ResultSource.isPattern(folder, spelt)) {
            ResultSource series = ResultSource.matching(folder, spelt);
            if (!series.files().isEmpty()) {
              return series;
            }
          } else if (Files.exists(folder.resolve(spelt))
              || FoamCases.isMarker(folder.resolve(spelt))) {
            return ResultSource.of(folder.resolve(spelt));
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
    Dataset chosen;
    try {
      chosen = selection.select(content(row, files), file, name);
    } catch (MissingTimeException e) {
      throw new SimulationException(String.valueOf(e.getMessage()));
    }
    return chosen.mesh().isPresent()
        ? chosen
        : Annex.placedLike(
            Placement.place(
                Placement.parse(keys, mesh), name, Annex.firstState(chosen), Origin.of(file)),
            chosen);
  }

  private FileContent content(int row, Map<String, FileContent> files) {
    Result result = results.get(row);
    FileContent content = selection.content(result.source(), name, files);
    result.files().forEach(sources::requireUnchanged);
    return content;
  }

  @Override
  public List<Finding> findings(int row, Map<String, FileContent> files) {
    Path file = results.get(row).file();
    List<Field> steps = selection.steps(content(row, files), file, name);
    List<Finding> findings = new ArrayList<>();
    // Where steps have times, the campaign sees whether the runs agree on the last.
    if (steps.size() > 1
        && Stream.of("step", "time", "loadStep").noneMatch(key -> keys.get(key).isPresent())
        && content(row, files).step(steps.get(0)).isEmpty()
        && content(row, files).times(steps.get(0)).isEmpty()) {
      findings.add(
          Finding.of(
              "last-step-taken",
              name,
              "%s has %d steps; %s is the last of each run, even of one that stopped early. The key step chooses another.",
              file,
              steps.size(),
              Names.quote(name)));
    }
    if (steps.get(0).location() == Location.GLOBAL
        && steps.get(0).size() > 1
        && content(row, files).times(steps.get(0)).isEmpty()) {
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
