package org.quantifield.results.internal.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.StoredGrid;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.json.SummaryJson;

/**
 * The files of one output's maps over time. They are too many to keep open, so each read opens one.
 *
 * @param stem the path of the series without its ending
 * @param check refuses what was read, if a run has replaced the files meanwhile
 */
record StoredSeries(String stem, Timeline times, Runnable check) {
  /** The series that a file lists. */
  static StoredSeries of(Path file, Runnable check) {
    double[] times =
        ResultFiles.frames(file, ResultFiles.formatOf(file)).stream()
            .flatMap(frame -> frame.step().stream())
            .mapToDouble(Step::value)
            .toArray();
    if (times.length == 0) {
      throw new InputException(
          Origin.of(file), "this is not the series of a run", SummaryJson.RUN_AGAIN);
    }
    return new StoredSeries(
        file.toString().replaceFirst("\\.pvd$", ""), new Timeline(times), check);
  }

  List<String> names() {
    return read(0, grid -> List.copyOf(grid.names()));
  }

  Mesh mesh() {
    return read(0, StoredGrid::mesh);
  }

  /** A field at the nearest of the times. */
  Field field(String name, double time) {
    return read(times.nearest(time), grid -> grid.field(name));
  }

  private <T> T read(int index, Function<StoredGrid, T> reader) {
    Path file = Path.of(ResultNames.frame(stem, index));
    try (FileChannel channel = FileChannel.open(file)) {
      check.run();
      return reader.apply(
          StoredGrid.of(file, channel)
              .orElseThrow(
                  () ->
                      new InputException(
                          Origin.of(file),
                          "this is not the file that the run wrote",
                          SummaryJson.RUN_AGAIN)));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
