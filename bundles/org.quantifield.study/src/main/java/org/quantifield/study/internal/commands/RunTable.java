package org.quantifield.study.internal.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.formats.internal.CsvWriter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * The runs of a study as a table: their parameters, and what they gave at the places that are
 * reported.
 */
public final class RunTable {
  private RunTable() {}

  /** The name of a column for each place of an output. */
  static List<String> columns(Geometry geometry, Output output) {
    return geometry.places(output).stream()
        .map(place -> (output.name() + " " + place.labelWithTime()).strip())
        .toList();
  }

  /** A row: the values of a point, with choices as text, and then some results. */
  static List<Object> cells(Study study, double[] point, List<double[]> results) {
    List<Object> cells = new ArrayList<>(study.byName(point).values());
    results.stream().flatMapToDouble(Arrays::stream).forEach(cells::add);
    return cells;
  }

  /** Histories are left out. Failed runs come last, with empty cells. */
  static CsvWriter of(RunSet runs) {
    Geometry geometry = runs.geometry();
    List<Output> outputs =
        geometry.targets().outputs().stream()
            .filter(output -> !output.isHistory() && !geometry.places(output).isEmpty())
            .toList();
    CsvWriter table =
        new CsvWriter(
            Stream.concat(
                    runs.study().names().stream(),
                    outputs.stream().flatMap(output -> columns(geometry, output).stream()))
                .toList());
    List<double[]> points = runs.succeeded();
    List<IntFunction<double[]>> sources =
        outputs.stream().map(output -> values(runs, points, output)).toList();
    for (int run = 0; run < points.size(); run++) {
      int row = run;
      table.row(
          cells(
              runs.study(),
              runs.unscale(points.get(row)),
              sources.stream().map(source -> source.apply(row)).toList()));
    }
    runs.failed().forEach(point -> table.row(cells(runs.study(), runs.unscale(point), List.of())));
    return table;
  }

  /** For each of some scaled points that have a result, an output at its places. */
  public static IntFunction<double[]> values(RunSet runs, List<double[]> points, Output output) {
    Geometry geometry = runs.geometry();
    Optional<Quantity> quantity = geometry.targets().quantity(output);
    Snapshots snapshots = runs.snapshots(points, quantity.map(Quantity::of).orElse(output));
    IntFunction<double[]> atPlaces =
        quantity.isPresent()
            ? run -> geometry.atPlaces(output, quantity.get().apply(snapshots.read(run)))
            : geometry.atPlaces(output, snapshots)::read;
    return run -> {
      double[] values = atPlaces.apply(run);
      return IntStream.range(0, values.length)
          .mapToDouble(k -> geometry.isDefinedAt(output, k) ? values[k] : Double.NaN)
          .toArray();
    };
  }
}
