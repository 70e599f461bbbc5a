package org.quantifield.recorded.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.formats.internal.Table;
import org.quantifield.formats.internal.TableFile;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** Makes the simulator {@code recorded} from a table of runs. */
public final class RecordedType implements SimulatorType {
  /** How the values of one run are paired with those of another. */
  enum Match {
    COORDINATES,
    INDEX
  }

  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    settings.allow("table", "parameters", "outputs", "mesh", "match", "distributions", "noise");
    Match match = settings.get("match").asChoice(Match.COORDINATES);
    SourceFiles sources = new SourceFiles();
    TableFile runs = TableFile.of(settings.get("table"));
    sources.add(runs.file());
    Table table = runs.read();
    Optional<Mesh> mesh = ReferenceMesh.read(settings.get("mesh"), sources);
    Map<String, Setting> named = settings.get("outputs").asMap();
    List<RecordedOutput> outputs = new ArrayList<>();
    named.forEach(
        (name, keys) -> outputs.add(RecordedOutput.parse(name, keys, table, mesh, sources)));
    ParameterColumns inputs =
        new ParameterColumns(
            table,
            settings.get("parameters"),
            declared,
            outputs,
            new ColumnDistributions(settings.get("distributions")));
    if (named.isEmpty()) {
      outputs.addAll(responses(table, inputs, settings.get("outputs")));
    }
    // Distributions decide no result, so stored runs outlive a change to them.
    String definition = sources.definition(settings.without("distributions"), inputs.parameters);
    return new Replay(
        table, inputs, outputs, mesh, match, settings.get("noise").asBoolean(false), definition);
  }

  /** In Dakota's tables, all that follows the variables is a response. */
  private static List<RecordedOutput> responses(
      Table table, ParameterColumns inputs, Setting absent) {
    List<Table.Column> columns =
        table.columns().stream().filter(ParameterColumns::isResponse).toList();
    if (columns.isEmpty() && table.isDakota()) {
      columns = table.columns().subList(inputs.lastColumn() + 1, table.columns().size());
    }
    if (columns.isEmpty()) {
      throw absent.error(
          "this is missing",
          "Name each result, as in {stress: {column: NAME}} or {T: {fileColumn: NAME, field: T}}.");
    }
    return columns.stream().map(column -> ColumnOutput.of(column.name(), column, table)).toList();
  }
}
