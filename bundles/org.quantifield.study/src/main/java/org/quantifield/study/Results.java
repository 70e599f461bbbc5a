package org.quantifield.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;
import org.quantifield.study.internal.Predictor;
import org.quantifield.study.internal.WrittenFields;
import org.quantifield.study.internal.result.ResultJson;
import org.quantifield.study.internal.result.ScenarioResult;
import org.quantifield.study.internal.result.StudyResult;

/**
 * What a run found. Thread-safe; it holds no lock or open file. An unknown name is an {@link
 * IllegalArgumentException} that lists the known ones.
 */
public final class Results {
  private final StudyResult result;
  private final WrittenFields fields;
  private final Supplier<Predictor> loader;
  private Optional<Predictor> predictor = Optional.empty();

  Results(StudyResult result, Path folder, Supplier<Predictor> loader) {
    this.result = result;
    this.loader = loader;
    fields = new WrittenFields(folder, result.scenarios());
  }

  /** The names of the scenarios; just {@code base} if the study names none. */
  public List<String> scenarios() {
    return result.scenarios().stream().map(own -> own.name()).toList();
  }

  /** The names of the simulator's outputs. */
  public List<String> outputs() {
    return result.layout().outputs().stream().map(own -> own.name()).toList();
  }

  /** The mesh of the fields, if any output has one. */
  public Optional<Mesh> mesh() {
    return result.layout().mesh();
  }

  /**
   * The statistics at each probe. An output without a mesh has them for each of its first 100
   * entries, so a scalar has one item.
   */
  public List<Statistics> statistics(String scenario, String output) {
    ScenarioResult.OfOutput own = output(scenario, output);
    return IntStream.range(0, own.places().size())
        .mapToObj(place -> new Statistics(result.study(), own, place))
        .toList();
  }

  /**
   * One statistic of all entries of an output. Fields are large, so they stay in the results folder
   * until they are asked for.
   *
   * @param statistic as the result files name it after the output: {@code mean}, {@code std},
   *     {@code q0.9}, {@code exceedance_20}, {@code sobol_total_k} and so on
   * @throws IllegalStateException if a later run has replaced the folder's results
   */
  public Field field(String scenario, String output, String statistic) {
    ScenarioResult own = scenario(scenario);
    List<Field> all = fields.of(own, output(scenario, output));
    List<String> known =
        all.stream().map(field -> field.name().substring(output.length() + 1)).toList();
    Field found = all.get(Lookup.indexOf("statistic", statistic, known));
    return new Field(found.name(), found.location(), found.values().clone());
  }

  /**
   * Evaluates the surrogate. The first call loads it from the results folder into memory.
   *
   * @param point values by name, in their own units; other parameters sit at their range's centre
   * @throws org.quantifield.core.InputException for the method {@code sampling}, which has none
   */
  public Prediction predict(Map<String, Double> point) {
    double[] values = result.study().point(List.of());
    point.forEach(
        (name, value) -> {
          if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value);
          }
          values[Lookup.indexOf("parameter", name, result.study().names())] = value;
        });
    return new Prediction(predictor(), outputs(), values);
  }

  /**
   * The RMS error of predictions as a fraction of the standard deviation, for the worst output; NaN
   * if there is no estimate.
   */
  public double estimatedError() {
    return result.surrogate().map(own -> own.fit().error()).orElse(Double.NaN);
  }

  /** How many simulations this run started. */
  public int newSolves() {
    return result.tally().started();
  }

  /** Reasons to doubt the results, such as failed runs or a poor surrogate. Show them to users. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** The text of {@code summary.json}, which also has the screening and the sampling errors. */
  public String json() {
    return ResultJson.of(result).toString();
  }

  private synchronized Predictor predictor() {
    predictor = Optional.of(predictor.orElseGet(loader));
    return predictor.get();
  }

  private ScenarioResult scenario(String name) {
    return result.scenarios().get(Lookup.indexOf("scenario", name, scenarios()));
  }

  private ScenarioResult.OfOutput output(String scenario, String name) {
    return scenario(scenario).outputs().get(Lookup.indexOf("output", name, outputs()));
  }
}
