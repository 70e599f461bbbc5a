package org.quantifield.study.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.result.ScenarioResult;

/** Reads back the statistics that one run wrote, and never those of a later one. Thread-safe. */
public final class WrittenFields {
  private record Loaded(Path file, List<Field> fields) {}

  private final Path folder;
  private final Map<Path, FileStamp> stamps = new HashMap<>();
  private Optional<Loaded> last = Optional.empty();

  /** Call it while the run still has the folder. */
  public WrittenFields(Path folder, List<ScenarioResult> scenarios) {
    this.folder = folder;
    for (ScenarioResult scenario : scenarios) {
      for (String name : scenario.files()) {
        stamps.put(folder.resolve(name), FileStamp.of(folder.resolve(name)));
      }
    }
  }

  /** The fields of one output. Their arrays are shared. */
  public synchronized List<Field> of(ScenarioResult scenario, ScenarioResult.OfOutput result) {
    Output output = result.output();
    String ending = output.location() == Location.GLOBAL ? ".csv" : ".vtu";
    Path file =
        folder.resolve(
            scenario.files().stream()
                .filter(own -> own.endsWith(ending))
                .findFirst()
                .orElseThrow());
    if (last.filter(own -> own.file.equals(file)).isEmpty()) {
      last = Optional.empty();
      requireUnchanged(file);
      List<Field> fields = ResultFiles.read(file).fields();
      requireUnchanged(file);
      last = Optional.of(new Loaded(file, fields));
    }
    return last.orElseThrow().fields.stream()
        .filter(field -> result.fields().contains(field.name()))
        .filter(field -> field.location() == output.location())
        .map(field -> field.size() == output.size() ? field : cut(field, output.size()))
        .toList();
  }

  private void requireUnchanged(Path file) {
    if (!Files.exists(file) || !FileStamp.of(file).equals(stamps.get(file))) {
      throw new IllegalStateException(
          file + " has been replaced since this run. Give each run a folder of its own.");
    }
  }

  /** A table is as long as its longest output. */
  private static Field cut(Field column, int size) {
    return new Field(column.name(), column.location(), Arrays.copyOf(column.values(), size));
  }
}
