package org.quantifield.external.internal.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.external.internal.outputs.Series;
import org.quantifield.external.internal.outputs.SolverText;
import org.quantifield.external.internal.outputs.TextPattern;
import org.quantifield.external.internal.program.InputFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.MissingTimeException;
import org.quantifield.formats.internal.ResultSource;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.execution.FolderSimulator;

/** One output of a command, and the file in a run's folder that it comes from. */
sealed interface CommandOutput {
  String file();

  /**
   * The output alone, with its mesh if it has one.
   *
   * @param parsed the run's result files that other outputs have read, by format and name
   */
  Dataset read(Path folder, Map<String, FileContent> parsed) throws SimulationException;

  static CommandOutput of(String name, Setting keys, InputFiles inputs, Optional<Mesh> mesh) {
    FieldSelection selection = FieldSelection.parse(keys, "file", "pattern", "match", "size");
    Setting key = keys.get("file");
    String file = key.asText(FolderSimulator.LOG);
    if (!file.equals(FolderSimulator.LOG) && !InputFiles.isRunFolder(file)) {
      file = InputFiles.inside(file, key);
      inputs.requireUnshared(file, key);
    }
    if (keys.get("pattern").isPresent()) {
      keys.allow("file", "pattern", "match", "location", "size");
      return new Picked(file, TextPattern.of(keys), Series.of(name, keys, mesh, 0), mesh);
    }
    if (keys.get("match").isPresent()) {
      throw keys.get("match").error("there is no pattern to match", "Add one, or remove this key.");
    }
    Setting unplaced = keys.without("location");
    if (mesh.isEmpty() || !keys.get("location").isPresent()) {
      return new Selected(file, selection, selection, Series.of(name, unplaced, mesh, 0), mesh);
    }
    return new Selected(
        file,
        selection,
        FieldSelection.parse(unplaced, "file", "size"),
        Series.of(name, keys, mesh, 0),
        mesh);
  }

  /** Numbers that a pattern picks from a text. */
  record Picked(String file, TextPattern pattern, Series series, Optional<Mesh> mesh)
      implements CommandOutput {
    @Override
    public Dataset read(Path folder, Map<String, FileContent> parsed) throws SimulationException {
      return series.dataset(pattern.pick(file, SolverText.read(folder, file)), mesh);
    }
  }

  /**
   * A field of a result file.
   *
   * @param bare for a file without a mesh, whose values {@code location} places on the given one
   */
  record Selected(
      String file,
      FieldSelection selection,
      FieldSelection bare,
      Series series,
      Optional<Mesh> mesh)
      implements CommandOutput {
    @Override
    public Dataset read(Path folder, Map<String, FileContent> parsed) throws SimulationException {
      ResultSource source = source(folder);
      Path path = source.path();
      FileContent content = selection.content(source, series.name(), parsed);
      Dataset chosen;
      try {
        chosen =
            (content.dataset().mesh().isPresent() ? selection : bare)
                .select(content, path, series.name());
      } catch (InputException e) {
        // The file is sound, but has nothing that the settings name.
        SimulationException fault =
            SimulationException.setupFault(
                String.valueOf(e.getMessage()).replace(path.toString(), file));
        fault.initCause(e);
        throw fault;
      } catch (MissingTimeException e) {
        throw new SimulationException(
            String.valueOf(e.getMessage()).replace(path.toString(), file));
      }
      double[] values = Annex.firstState(chosen);
      if (chosen.mesh().isEmpty()) {
        return Annex.placedLike(series.dataset(values, mesh), chosen);
      }
      if (series.location() == Location.GLOBAL) {
        series.field(values); // Checks the size, if the user gave one.
      }
      return chosen;
    }

    private ResultSource source(Path folder) throws SimulationException {
      if (!ResultSource.isPattern(folder, file)) {
        return ResultSource.of(SolverText.require(folder, file));
      }
      ResultSource source = ResultSource.matching(folder, file);
      if (source.files().isEmpty()) {
        throw SolverText.missing(folder, "file that matches " + file);
      }
      return source;
    }
  }
}
