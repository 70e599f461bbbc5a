package org.quantifield.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Finding;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.results.internal.json.SummaryJson;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.whatif.Predictor;

/**
 * What a run found. Thread-safe; it holds no lock or open file. An unknown name is an {@link
 * IllegalArgumentException} that lists the known ones.
 */
public final class Results {
  private final Study study;
  private final StoredResults stored;
  private final Summary summary;
  private final Optional<Mesh> mesh;
  private final Supplier<Predictor> loader;
  private Optional<Predictor> predictor = Optional.empty();

  Results(Study study, StoredResults stored, Optional<Mesh> mesh, Supplier<Predictor> loader) {
    this.study = study;
    this.stored = stored;
    this.mesh = mesh;
    this.loader = loader;
    summary = stored.summary();
  }

  /** The names of the scenarios; just {@code base} if the study names none. */
  public List<String> scenarios() {
    return summary.scenarios().stream().map(scenario -> scenario.name()).toList();
  }

  /** The names of the simulator's outputs, and then those of the study's quantities. */
  public List<String> outputs() {
    return summary.outputs();
  }

  /** The mesh of the fields, if any output has one. */
  public Optional<Mesh> mesh() {
    return mesh;
  }

  /**
   * The statistics at each probe, or at each hot spot if the study names no probe. An output
   * without a mesh has them for each of its first 100 entries, so a scalar has one item. A history
   * has an item for each place and time, with all times of one place before the next.
   */
  public List<Statistics> statistics(String scenario, String output) {
    return output(scenario, output).places().stream()
        .map(at -> new Statistics(study.names(), at))
        .toList();
  }

  /**
   * The times of an output or a quantity; none unless it is a history.
   *
   * @since 0.2
   */
  public double[] times(String output) {
    return output(scenarios().get(0), output).times().times();
  }

  /**
   * The few separate places where a field is most critical, the worst first.
   *
   * @since 0.2
   */
  public List<Site> hotSpots(String scenario, String output) {
    return output(scenario, output).hotSpots().stream().map(Site::new).toList();
  }

  /**
   * The names of the study's limits.
   *
   * @since 0.2
   */
  public List<String> limits() {
    return summary.scenarios().get(0).limits().stream().map(LimitSummary::name).toList();
  }

  /**
   * The probability that a limit is exceeded, with its verdict, place and causes.
   *
   * @since 0.2
   */
  public LimitResult limit(String scenario, String limit) {
    return new LimitResult(
        scenario(scenario).limits().get(Lookup.indexOf("limit", limit, limits())),
        study.parameters());
  }

  /**
   * What people call an output; its name if the study gives no title.
   *
   * @since 0.2
   */
  public String title(String output) {
    return label(output).titleOr(output);
  }

  /**
   * The unit of an output; empty if the study gives none.
   *
   * @since 0.2
   */
  public String unit(String output) {
    return label(output).unit();
  }

  private Summary.Label label(String output) {
    return summary.label(outputs().get(Lookup.indexOf("output", output, outputs())));
  }

  /**
   * The id of each of the {@link #warnings}, which a program can rely on.
   *
   * @since 0.2
   */
  public List<String> findingIds() {
    return summary.findings().stream().map(Finding::id).toList();
  }

  /**
   * One statistic of all entries of an output. Fields are large, so they stay in the results folder
   * until they are asked for. A history has all its entries at the first time, then all at the
   * second, and so on.
   *
   * @param statistic as the result files name it after the output: {@code mean}, {@code std},
   *     {@code q0.9}, {@code exceedance_20}, {@code sobol_total_k} and so on
   * @throws IllegalStateException if a later run has replaced the folder's results
   */
  public Field field(String scenario, String output, String statistic) {
    OutputSummary known = output(scenario, output);
    int size = known.size();
    requireCurrent();
    try (FieldFiles files = stored.openStatistics(scenario(scenario))) {
      List<FieldName> names =
          files.names().stream().filter(name -> name.output().equals(output)).toList();
      FieldName name =
          names.get(
              Lookup.indexOf(
                  "statistic", statistic, names.stream().map(FieldName::suffix).toList()));
      if (known.isSeries()) {
        return new Field(
            name.name(),
            known.location(),
            Arrays.stream(known.times().times())
                .flatMap(time -> Arrays.stream(files.read(name, time).values()))
                .toArray());
      }
      Field found = files.read(name);
      double[] values = Arrays.copyOf(found.values(), size);
      // A table's column loses the undefined values at its end.
      Arrays.fill(values, Math.min(size, found.size()), size, Double.NaN);
      return new Field(found.name(), found.location(), values);
    } catch (InputException e) {
      requireCurrent();
      throw e;
    }
  }

  /**
   * One statistic of a history at all its times, as {@link #field} gives it.
   *
   * @throws IllegalArgumentException if the output is no history
   * @since 0.2
   */
  public History history(String scenario, String output, String statistic) {
    if (times(output).length == 0) {
      throw new IllegalArgumentException(output + " is no history.");
    }
    Field field = field(scenario, output, statistic);
    return new History(field.name(), field.location(), times(output), field.values());
  }

  private void requireCurrent() {
    if (!stored.isCurrent()) {
      throw new IllegalStateException(
          "The results in "
              + stored.folder()
              + " have been replaced since this run. Give each run a folder of its own.");
    }
  }

  /**
   * Evaluates the surrogate. The first call loads it from the results folder into memory.
   *
   * @param point values by name, in their own units; other parameters sit at their range's centre.
   *     {@link org.quantifield.simulation.Parameter#parse} gives the value for a label
   * @throws org.quantifield.core.InputException for the method {@code sampling}, which has none
   */
  public Prediction predict(Map<String, Double> point) {
    double[] values = study.point(List.of());
    point.forEach(
        (name, value) -> {
          if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value);
          }
          values[Lookup.indexOf("parameter", name, study.names())] = value;
        });
    ParameterValues.fault(study.parameters(), values)
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException(fault);
            });
    return new Prediction(predictor(), outputs(), values);
  }

  /**
   * The RMS error of predictions as a fraction of the standard deviation, for the worst output; NaN
   * if there is no estimate.
   */
  public double estimatedError() {
    return summary.surrogate().estimatedError();
  }

  /** How many simulations this run started. */
  public int newSolves() {
    return summary.solves().started();
  }

  /** Reasons to doubt the results, such as failed runs or a poor surrogate. Show them to users. */
  public List<String> warnings() {
    return summary.warnings();
  }

  /** The text of {@code summary.json}, which also has the screening and the sampling errors. */
  public String json() {
    return SummaryJson.write(summary).toString();
  }

  private synchronized Predictor predictor() {
    predictor = Optional.of(predictor.orElseGet(loader));
    return predictor.get();
  }

  private ScenarioSummary scenario(String name) {
    return summary.scenarios().get(Lookup.indexOf("scenario", name, scenarios()));
  }

  private OutputSummary output(String scenario, String name) {
    return scenario(scenario).outputs().get(Lookup.indexOf("output", name, outputs()));
  }
}
