package org.quantifield.results.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.StoredGrid;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;

/**
 * The open files of one scenario, or of screening, whose fields are read one at a time. It keeps to
 * the files that it opened, also if a run replaces them. Thread-safe.
 */
public final class FieldFiles implements AutoCloseable {
  private final Summary summary;
  private final List<FileChannel> channels = new ArrayList<>();
  private final Map<String, DoubleFunction<Field>> fields = new LinkedHashMap<>();
  private final List<FieldName> names;
  private Optional<Supplier<Mesh>> mesh = Optional.empty();

  FieldFiles(List<Path> files, List<FieldName> listed, Summary summary, Runnable check) {
    this.summary = summary;
    try {
      files.forEach(file -> open(file, check));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    Map<String, FieldName> known = new HashMap<>();
    listed.forEach(map -> known.put(map.name(), map));
    names =
        fields.keySet().stream()
            .map(
                name ->
                    listed.isEmpty()
                        ? ParsedFieldNames.of(name, summary.outputs())
                        : known.getOrDefault(name, FieldName.foreign(name)))
            .toList();
  }

  private void open(Path file, Runnable check) {
    if (file.toString().endsWith(ResultNames.SERIES)) {
      StoredSeries series = StoredSeries.of(file, check);
      mesh = mesh.or(() -> Optional.of(series::mesh));
      series.names().forEach(name -> fields.put(name, time -> series.field(name, time)));
      return;
    }
    if (file.toString().endsWith(".csv")) {
      add(table(file));
      return;
    }
    try {
      FileChannel channel = FileChannel.open(file);
      channels.add(channel);
      // The general reader takes a file that was saved anew, and explains a broken one.
      StoredGrid.of(file, channel).ifPresentOrElse(this::add, () -> add(ResultFiles.read(file)));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private void add(StoredGrid grid) {
    mesh = Optional.of(grid::mesh);
    grid.names().forEach(name -> fields.put(name, time -> grid.field(name)));
  }

  private void add(Dataset all) {
    all.mesh().ifPresent(read -> mesh = Optional.of(() -> read));
    all.fields().stream()
        .filter(field -> field.components() == 1)
        .forEach(field -> fields.put(field.name(), time -> field));
  }

  /** The columns of outputs of different lengths end in empty cells. */
  private static Dataset table(Path file) {
    Table table = Table.read(file);
    List<Field> columns = new ArrayList<>();
    for (Table.Column column : table.columns()) {
      int size = table.rowCount();
      while (size > 1 && column.isMissing(size - 1)) {
        size--;
      }
      columns.add(
          new Field(
              column.name(),
              Location.GLOBAL,
              IntStream.range(0, size).mapToDouble(column::value).toArray()));
    }
    return new Dataset(Optional.empty(), columns);
  }

  /** Reads the mesh. */
  public Optional<Mesh> mesh() {
    return mesh.map(Supplier::get);
  }

  /** All fields, in the order of the files. */
  public List<FieldName> names() {
    return names;
  }

  /** The fields with the values of one kind of statistic of an output. */
  public List<FieldName> names(String output, Statistic.Kind kind) {
    return names.stream().filter(name -> name.output().equals(output) && name.is(kind)).toList();
  }

  /** The fields of an output under one heading. */
  public List<FieldName> names(String output, Statistic.Group group) {
    return names.stream()
        .filter(name -> name.output().equals(output) && name.group() == group)
        .toList();
  }

  /** The field of a name in the file, such as {@code u_std}, if there is one. */
  public Optional<FieldName> find(String name) {
    return names.stream().filter(known -> known.name().equals(name)).findFirst();
  }

  /** Reads one of the {@link #names()}; of a series, at its last time. */
  public Field read(FieldName name) {
    return read(name, Double.POSITIVE_INFINITY);
  }

  /** The same for a series at the nearest of its times. Any other field is read whole. */
  public Field read(FieldName name, double time) {
    return fields.get(name.name()).apply(time);
  }

  /** The summary of the run that wrote these files. */
  public Summary summary() {
    return summary;
  }

  @Override
  public void close() {
    for (FileChannel channel : channels) {
      try {
        channel.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
