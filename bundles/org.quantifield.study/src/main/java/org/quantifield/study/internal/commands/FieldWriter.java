package org.quantifield.study.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.results.internal.folder.ResultFolder;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.runs.Geometry;

/**
 * Writes the fields of all outputs under one name: maps, lists, and a series for each history on
 * the mesh.
 */
final class FieldWriter {
  private final ResultFolder folder;
  private final Geometry geometry;
  private final String stem;
  private final List<String> series = new ArrayList<>();

  FieldWriter(ResultFolder folder, Geometry geometry, String stem) {
    this.folder = folder;
    this.geometry = geometry;
    this.stem = stem;
  }

  /** Writes the fields of some times of a history on the mesh. Its windows must come in order. */
  void writeSeries(Output output, Output window, List<Field> fields) {
    String name =
        ResultNames.series(
            stem,
            output.name(),
            geometry.targets().outputs().stream()
                .filter(Output::isSeries)
                .map(Output::name)
                .toList());
    int first = output.firstState(window);
    folder.writeSeries(name, output.times(), first, geometry.layout().mesh().orElseThrow(), fields);
    if (first == 0) {
      series.add(name + ResultNames.SERIES);
    }
  }

  /**
   * Writes the fields of the other outputs, and returns the names of all files. A history without a
   * mesh gets a column of its times.
   */
  List<String> write(List<Output> outputs, List<Field> fields) {
    List<Field> all = new ArrayList<>(fields);
    for (Output output : outputs) {
      String name = output.name() + "_time";
      if (output.isHistory()
          && !output.isSeries()
          && fields.stream().noneMatch(field -> field.name().equals(name))) {
        all.add(
            new Field(
                name,
                Location.GLOBAL,
                IntStream.range(0, output.size())
                    .mapToDouble(entry -> output.times().get(entry / output.stateSize()))
                    .toArray()));
      }
    }
    return Stream.concat(
            folder.write(stem, geometry.layout().mesh(), all).stream(), series.stream())
        .toList();
  }
}
