package org.quantifield.study.internal.result;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.study.internal.input.Study;

/** The JSON form of a scenario's statistics. */
final class ScenarioJson {
  private ScenarioJson() {}

  /** For each output, an entry for each of its places. */
  static Json places(ScenarioResult scenario, Study study) {
    Json json = new Json();
    for (ScenarioResult.OfOutput output : scenario.outputs()) {
      json.put(
          output.output().name(),
          IntStream.range(0, output.places().size())
              .mapToObj(k -> place(output, k, study))
              .toList());
    }
    return json;
  }

  /** The files, and for each output what is known of it as a whole. */
  static Json fields(ScenarioResult scenario) {
    Json outputs = new Json();
    for (ScenarioResult.OfOutput own : scenario.outputs()) {
      outputs.put(
          own.output().name(),
          new Json()
              .put("location", Names.word(own.output().location()))
              .put("size", own.output().size())
              .put("samples", own.samples())
              .put("samplingError", own.samplingError())
              .put("mean", own.mean().json())
              .put("std", own.std().json()));
    }
    return new Json().put("files", scenario.files()).put("outputs", outputs);
  }

  private static Json place(ScenarioResult.OfOutput output, int k, Study study) {
    Place place = output.places().get(k);
    Json json = new Json();
    if (place.index() < 0) {
      json.put("at", place.at());
    } else if (output.output().size() > 1) {
      json.put("index", place.index());
    }
    Curve curve = output.curves().get(k);
    return json.putAll(statistics(output, k, study, own -> own.values()[k]))
        .put(
            "estimatedError",
            output.surrogateErrors().length == 0 ? Double.NaN : output.surrogateErrors()[k])
        .put("samplingError", statistics(output, k, study, own -> own.errors()[k]))
        .put(
            "curve",
            new Json()
                .put("values", curve.values())
                .put("density", curve.density())
                .put("cumulative", curve.cumulative()));
  }

  private static Json statistics(
      ScenarioResult.OfOutput output, int k, Study study, ToDoubleFunction<Estimate> part) {
    FieldStatistics all = output.statistics();
    Json json =
        new Json()
            .put("mean", part.applyAsDouble(all.mean()))
            .put("std", part.applyAsDouble(all.std()))
            .put("quantiles", each(study.statistics().quantileLabels(), all.quantiles(), part))
            .put("exceedance", each(study.statistics().limitLabels(), all.exceedances(), part));
    ToDoubleFunction<Estimate> masked =
        own -> output.varies()[k] > 0 ? part.applyAsDouble(own) : Double.NaN;
    output
        .sobol()
        .ifPresent(
            own ->
                json.put(
                    "sobol",
                    new Json()
                        .put("first", each(study.names(), own.first(), masked))
                        .put("total", each(study.names(), own.total(), masked))));
    return json;
  }

  private static Json each(
      List<String> keys, List<Estimate> estimates, ToDoubleFunction<Estimate> part) {
    return ResultJson.byName(keys, j -> part.applyAsDouble(estimates.get(j)));
  }
}
