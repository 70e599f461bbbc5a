package org.quantifield.report.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/**
 * A results folder, as the command {@code run} leaves it. The summary is read at once; fields are
 * large, and are read on each call. It takes no lock. Every fault is an {@link InputException}.
 */
public record Results(Path folder, Summary summary) {
  static final String RUN_AGAIN = "Run the study again; its stored simulations are reused.";

  private static final String SUMMARY = "summary.json";
  private static final int VERSION = 1;

  /** Whether a run has finished in a folder. */
  public static boolean existIn(Path folder) {
    return Files.isRegularFile(folder.resolve(SUMMARY));
  }

  /** Reads the summary. */
  public static Results read(Path folder) {
    if (!existIn(folder)) {
      throw new InputException(
          Origin.of(folder), "there are no results here", "Run the study first.");
    }
    Path file = folder.resolve(SUMMARY);
    JsonValue json = JsonValue.read(file);
    if (json.integer("version") > VERSION) {
      throw new InputException(
          Origin.of(file), "this is from a newer Quantifield", "Upgrade this one.");
    }
    Summary summary = Summary.of(json);
    if (summary.scenarios().isEmpty() || summary.outputs().isEmpty()) {
      throw new InputException(Origin.of(file), "this is not the summary of a run", RUN_AGAIN);
    }
    return new Results(folder, summary);
  }

  /** The statistics, errors and Sobol indices of a scenario. */
  public FieldSet statistics(ScenarioSummary scenario) {
    return fields(scenario.files());
  }

  /** The sensitivity maps; none if the run did not screen. */
  public FieldSet screening() {
    return fields(
        Stream.of("screening.vtu", "screening.csv")
            .filter(name -> Files.exists(folder.resolve(name)))
            .toList());
  }

  private FieldSet fields(List<String> files) {
    Optional<Mesh> mesh = Optional.empty();
    List<ResultField> fields = new ArrayList<>();
    for (String name : files) {
      Path file = folder.resolve(name);
      Dataset all = name.endsWith(".csv") ? table(file) : ResultFiles.read(file);
      mesh = mesh.or(all::mesh);
      all.fields().stream()
          .filter(own -> own.components() == 1)
          .forEach(own -> fields.add(ResultField.of(own, all, summary)));
    }
    return new FieldSet(mesh, List.copyOf(fields));
  }

  /** The columns of outputs of different lengths end in empty cells. */
  private static Dataset table(Path file) {
    Table table = Table.read(file);
    List<Field> fields = new ArrayList<>();
    for (Table.Column column : table.columns()) {
      int size = table.rowCount();
      while (size > 1 && column.isMissing(size - 1)) {
        size--;
      }
      fields.add(
          new Field(
              column.name(),
              Location.GLOBAL,
              IntStream.range(0, size).mapToDouble(column::value).toArray()));
    }
    return new Dataset(Optional.empty(), fields);
  }
}
