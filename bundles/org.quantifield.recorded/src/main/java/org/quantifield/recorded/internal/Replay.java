package org.quantifield.recorded.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.simulation.internal.RecordedLines;
import org.quantifield.simulation.internal.ResultFileReader;
import org.quantifield.simulation.internal.TabulatedInputs;

/** Answers each point of the table with that row's results. */
final class Replay
    implements RecordedSimulator, Finding.Source, TabulatedInputs, ResultFileReader, RecordedLines {

  private final Table table;
  private final ParameterColumns inputs;
  private final List<RecordedOutput> outputs;
  private final RecordedType.Match match;
  private final boolean noisy;
  private final String definition;
  private final Map<List<Double>, Integer> rows = new LinkedHashMap<>();
  // For the row that stands for a noisy point, the further rows that are averaged with it.
  private final Map<Integer, List<Integer>> repeats = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Optional<Mesh> reference;

  Replay(
      Table table,
      ParameterColumns inputs,
      List<RecordedOutput> outputs,
      Optional<Mesh> given,
      RecordedType.Match match,
      boolean noisy,
      String definition) {
    this.noisy = noisy;
    this.table = table;
    this.inputs = inputs;
    this.outputs = List.copyOf(outputs);
    this.match = match;
    this.definition = definition;
    findings.addAll(table.findings());
    findings.addAll(inputs.findings);
    reference = examineFirstRun().map(given::orElse);
    if (match == RecordedType.Match.INDEX) {
      findings.add(
          new Finding(
              "matched-by-index",
              "",
              "Runs are compared node for node, wherever their nodes lie (match: index)."));
    }
    List<String> merged = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      List<Double> key = key(inputs.point(row));
      if (rows.containsKey(key) && rows.get(key) == row) {
        continue;
      }
      if (rows.containsKey(key)) {
        merged.add(line(row) + " repeats " + line(rows.get(key)));
      }
      rows.merge(key, row, this::merge);
    }
    if (!merged.isEmpty() && !noisy) {
      findings.add(
          Finding.of(
              "repeated-runs",
              "",
              "Repeated points count once: in %s, %s.",
              table.file(),
              Names.list(merged)));
    }
  }

  /** Reading one run now finds a wrong key before any other is read. Returns that run's mesh. */
  private Optional<Mesh> examineFirstRun() {
    List<String> reasons = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      Map<String, FileContent> files = new HashMap<>();
      try {
        Optional<Mesh> mesh = read(row, files).mesh();
        for (RecordedOutput output : outputs) {
          findings.addAll(output.findings(row, files));
        }
        // A campaign gives up when its first runs all fail, so failed rows must not lead.
        rows.put(key(inputs.point(row)), row);
        return mesh;
      } catch (SimulationException e) {
        reasons.add(String.valueOf(e.getMessage()));
      }
    }
    throw new InputException(
        Origin.of(table.file()), "no row has all its results", "For one, " + reasons.get(0) + ".");
  }

  /** Which of two rows with the same parameters to keep: the first, unless it failed. */
  private int merge(int first, int second) {
    Optional<Dataset> a = comparable(first);
    Optional<Dataset> b = comparable(second);
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? second : first;
    }
    if (Repeats.undefinedCount(a.get()) != Repeats.undefinedCount(b.get())) {
      return Repeats.undefinedCount(a.get()) > Repeats.undefinedCount(b.get()) ? second : first;
    }
    if (noisy) {
      if (!Repeats.haveSameEntries(a.get(), b.get())) {
        throw new InputException(
            table.origin(second),
            "this row repeats %s, but has other times or another number of values"
                .formatted(line(first)),
            "Remove one of the two, or name the times of the output.");
      }
      repeats.computeIfAbsent(first, row -> new ArrayList<>()).add(second);
      return first;
    }
    for (int i = 0; i < outputs.size(); i++) {
      if (!Repeats.agree(
          Annex.outputs(a.get()).get(i).values(), Annex.outputs(b.get()).get(i).values())) {
        List<String> suspects =
            inputs.freeWithLabels().stream()
                .filter(column -> !column.text(first).equals(column.text(second)))
                .map(Table.Column::name)
                .toList();
        throw new InputException(
            table.origin(second),
            "this row has the same parameters as %s, but another %s"
                .formatted(line(first), Names.quote(outputs.get(i).name())),
            "If the difference is noise, add 'noise: true' to the simulator. Otherwise remove one of the two, or add the parameter that sets them apart"
                + (suspects.isEmpty() ? "." : " (they differ in " + Names.list(suspects) + ")."));
      }
    }
    return first;
  }

  private Optional<Dataset> comparable(int row) {
    try {
      Dataset run = result(row);
      Optional<Transfer> transfer =
          run.mesh().flatMap(from -> reference.map(to -> Transfer.between(from, to)));
      return Optional.of(
          new Dataset(
              reference,
              run.fields().stream()
                  .map(
                      field ->
                          transfer
                              .map(t -> t.apply(field, Annex.timeCount(run, field.name())))
                              .orElse(field))
                  .toList()));
    } catch (SimulationException e) {
      return Optional.empty();
    }
  }

  private String line(int row) {
    return "line " + table.origin(row).line();
  }

  private Dataset read(int row, Map<String, FileContent> files) throws SimulationException {
    List<Dataset> parts = new ArrayList<>();
    for (RecordedOutput output : outputs) {
      Dataset part = output.read(row, files);
      double[] values = part.fields().get(0).values();
      long undefined = Arrays.stream(values).filter(value -> !Double.isFinite(value)).count();
      // A field may exist on part of the mesh. Only the other runs can show whether that is a
      // fault.
      boolean partial =
          part.mesh().isPresent()
              && undefined < values.length
              && Arrays.stream(values).noneMatch(Double::isInfinite);
      if (undefined > 0 && !partial) {
        throw new SimulationException(
            "%s has no result: %d of the %d values of %s are missing or not finite"
                .formatted(
                    table.origin(row), undefined, values.length, Names.quote(output.name())));
      }
      parts.add(part);
    }
    return FieldSelection.combine(parts);
  }

  private Dataset result(int row) throws SimulationException {
    Dataset run = read(row, new HashMap<>());
    if (match != RecordedType.Match.INDEX || run.mesh().isEmpty() || reference.isEmpty()) {
      return run;
    }
    for (Field field : run.fields()) {
      int size = Measures.entries(reference.get(), field.location());
      int entries = field.size() / Annex.timeCount(run, field.name());
      if (field.location() != Location.GLOBAL && entries != size) {
        throw new InputException(
            table.origin(row),
            "this run has %d %ss and the reference mesh %d, so they cannot be matched by index"
                .formatted(entries, Names.word(field.location()), size),
            "Remove the key match to interpolate.");
      }
    }
    return new Dataset(reference, run.fields());
  }

  private Dataset averaged(int row) throws SimulationException {
    return repeats.containsKey(row)
        ? Repeats.mean(
            Stream.concat(Stream.of(row), repeats.get(row).stream())
                .flatMap(each -> comparable(each).stream())
                .toList())
        : result(row);
  }

  @Override
  public List<Origin> origins(double[] point) {
    int row = rows.get(key(point));
    return Stream.concat(Stream.of(row), repeats.getOrDefault(row, List.of()).stream())
        .map(table::origin)
        .toList();
  }

  /** Adding 0.0 turns -0.0 into 0.0, so that both give the same key. */
  private static List<Double> key(double[] point) {
    return Arrays.stream(point).map(value -> value + 0.0).boxed().toList();
  }

  @Override
  public List<Parameter> parameters() {
    return List.copyOf(inputs.parameters);
  }

  @Override
  public String definition() {
    return definition;
  }

  @Override
  public Optional<Mesh> mesh() {
    return reference;
  }

  @Override
  public List<String> notices() {
    return Finding.messages(findings);
  }

  @Override
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  @Override
  public List<double[]> points() {
    return rows.values().stream().map(inputs::point).toList();
  }

  @Override
  public List<String> assumedUniform() {
    return inputs.distributions.assumedUniform();
  }

  @Override
  public List<String> observed() {
    return inputs.distributions.observed();
  }

  @Override
  public List<RankCorrelation> correlations() {
    return inputs.distributions.correlations();
  }

  @Override
  public List<Finding> contradictions(List<String> inUse, boolean independent) {
    return inputs.distributions.contradictions(inUse, independent);
  }

  @Override
  public Dataset readAgain(double[] point, Optional<Path> folder) throws SimulationException {
    if (!rows.containsKey(key(point))) {
      throw new SimulationException("its row is no longer read as a run");
    }
    return averaged(rows.get(key(point)));
  }

  @Override
  public Dataset simulate(Run run) throws SimulationException {
    List<Double> key = key(run.point());
    if (!rows.containsKey(key)) {
      throw new InputException(
          Origin.of(table.file()),
          "no run was recorded at " + ParameterValues.typed(inputs.parameters, run.point()),
          "The command predict estimates the result between runs.");
    }
    return averaged(rows.get(key));
  }
}
