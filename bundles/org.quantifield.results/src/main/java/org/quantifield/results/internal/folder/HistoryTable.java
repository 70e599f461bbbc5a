package org.quantifield.results.internal.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.formats.internal.CsvWriter;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;

/**
 * The statistics of all histories at their places, as a table with a row for each place and time.
 */
final class HistoryTable {
  private static final List<String> WHERE = List.of("output", "place", "x", "y", "z", "time");

  private HistoryTable() {}

  /** None if no history has a place. */
  static Optional<CsvWriter> of(List<OutputSummary> outputs) {
    List<OutputSummary> histories =
        outputs.stream()
            .filter(output -> output.isHistory() && !output.places().isEmpty())
            .toList();
    if (histories.isEmpty()) {
      return Optional.empty();
    }
    // An input that is one parameter has two statistics of one name.
    Map<String, Statistic> columns = new LinkedHashMap<>();
    histories.forEach(
        output ->
            output
                .places()
                .get(0)
                .statistics()
                .values()
                .keySet()
                .forEach(statistic -> columns.putIfAbsent(statistic.name(), statistic)));
    List<String> header = new ArrayList<>(WHERE);
    header.addAll(columns.keySet());
    for (Statistic statistic : columns.values()) {
      header.add(new FieldName("", statistic, FieldName.Part.LOWER).suffix());
      header.add(new FieldName("", statistic, FieldName.Part.UPPER).suffix());
    }
    CsvWriter table = new CsvWriter(header);
    histories.forEach(
        output ->
            output.places().forEach(at -> table.row(row(output.name(), at, columns.values()))));
    return Optional.of(table);
  }

  private static List<Object> row(
      String output, OutputSummary.AtPlace at, Collection<Statistic> statistics) {
    Place place = at.place();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                output,
                place.isProbe() ? place.mark() : place.index() < 0 ? Double.NaN : place.index()));
    IntStream.range(0, 3)
        .forEach(axis -> cells.add(axis < place.at().length ? place.at()[axis] : Double.NaN));
    cells.add(place.time());
    List<PointStatistics.Value> values =
        statistics.stream()
            .map(
                statistic ->
                    at.statistics()
                        .values()
                        .getOrDefault(statistic, PointStatistics.Value.UNDEFINED))
            .toList();
    values.forEach(value -> cells.add(value.value()));
    values.forEach(value -> cells.addAll(List.of(value.low(), value.high())));
    return cells;
  }
}
