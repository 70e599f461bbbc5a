package org.quantifield.study.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.CsvWriter;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.folder.ResultFolder;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.checks.ExtrapolationChecks;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.evaluate.PointPredictor;
import org.quantifield.study.internal.runs.RunSet;

/**
 * The surrogate at every row of a table.
 *
 * @param rows for each point, the values of each output at its places
 */
public record TablePrediction(
    List<double[]> points,
    List<Map<String, double[]>> rows,
    double estimatedError,
    List<Path> files) {
  /** Reads the table, builds the surrogate if need be, and writes the predictions. */
  public static TablePrediction of(RunSet runs, Path file, List<String> assignments) {
    PointTable table = PointTable.read(file, runs.study(), assignments, runs.parallel().progress());
    runs.report(table.table().findings());
    FittedStudy fitted = StudyCommands.fit(runs);
    runs.report(findings(table, new ExtrapolationChecks(fitted)));
    PointPredictor stored = new PointPredictor(fitted);
    PointPredictor predictor =
        stored.needsPlacesOnly() ? stored : new PointPredictor(fitted.loaded(runs.parallel()));
    // A field without probes has no places, so its extremes stand for it.
    Set<Output> unplaced =
        predictor.outputs().stream()
            .filter(output -> runs.geometry().places(output).isEmpty())
            .collect(Collectors.toSet());
    List<String> header = new ArrayList<>(runs.study().names());
    predictor
        .outputs()
        .forEach(
            output ->
                header.addAll(
                    unplaced.contains(output)
                        ? List.of(output.name() + " min", output.name() + " max")
                        : RunTable.columns(runs.geometry(), output)));
    CsvWriter csv = new CsvWriter(header);
    List<Map<String, double[]>> rows = new ArrayList<>();
    Progress progress = runs.parallel().progress();
    progress.begin("Predicting", table.points().size());
    for (double[] point : table.points()) {
      if (progress.isCancelled()) {
        throw new CancellationException();
      }
      Map<String, double[]> row = new LinkedHashMap<>();
      List<double[]> cells = new ArrayList<>();
      for (Output output : predictor.outputs()) {
        double[] values =
            unplaced.contains(output) ? new double[0] : predictor.atPlaces(output, point);
        row.put(output.name(), values);
        cells.add(unplaced.contains(output) ? span(predictor.whole(output, point)) : values);
      }
      rows.add(row);
      csv.row(RunTable.cells(runs.study(), point, cells));
      progress.advance(1);
    }
    ResultFolder folder = new ResultFolder(runs.folder());
    folder.writeTable(ResultNames.PREDICTIONS, csv);
    return new TablePrediction(table.points(), rows, fitted.fit().error(), folder.files());
  }

  private static double[] span(double[] values) {
    Extremes extremes = Extremes.of(values);
    return new double[] {extremes.min(), extremes.max()};
  }

  /** Each kind of finding once, with the first row that has it and the number of the others. */
  private static List<Finding> findings(PointTable table, ExtrapolationChecks checks) {
    Map<List<String>, Finding> first = new LinkedHashMap<>();
    Map<List<String>, Integer> counts = new HashMap<>();
    for (int row = 0; row < table.points().size(); row++) {
      for (Finding found : checks.of(table.points().get(row))) {
        List<String> kind = List.of(found.id(), found.subject());
        first.putIfAbsent(
            kind,
            new Finding(
                found.id(), found.subject(), table.table().origin(row) + ": " + found.message()));
        counts.put(kind, counts.getOrDefault(kind, 0) + 1);
      }
    }
    first.replaceAll(
        (kind, found) ->
            counts.get(kind) == 1
                ? found
                : new Finding(
                    found.id(),
                    found.subject(),
                    found.message()
                        + " This holds for "
                        + Numbers.count(counts.get(kind))
                        + " rows."));
    return List.copyOf(first.values());
  }
}
