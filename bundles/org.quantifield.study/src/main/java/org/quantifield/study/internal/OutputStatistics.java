package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.quantifield.mesh.Field;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.Extremes;
import org.quantifield.study.internal.result.Place;
import org.quantifield.study.internal.result.ScenarioResult;

/**
 * All statistics of one output in one scenario.
 *
 * @param unsteady whether a few extreme samples decide the standard deviation
 * @param points those at its places
 * @param nearLimits for each limit and place, the share of samples within the surrogate's error of
 *     it; none without an estimate
 */
record OutputStatistics(
    Output output,
    int samples,
    boolean unsteady,
    FieldStatistics field,
    FieldStatistics points,
    List<Curve> curves,
    double[][] nearLimits,
    Optional<SobolIndices.Both> sobol) {

  OutputStatistics with(SobolIndices.Both indices) {
    return new OutputStatistics(
        output, samples, unsteady, field, points, curves, nearLimits, Optional.of(indices));
  }

  OutputStatistics near(double[][] shares) {
    return new OutputStatistics(output, samples, unsteady, field, points, curves, shares, sobol);
  }

  /** The fields to write, given the surrogate's error field, which may be empty. */
  List<Field> fields(Study study, double[] surrogateError) {
    List<Field> fields = new ArrayList<>();
    BiConsumer<String, double[]> add =
        (name, values) -> fields.add(ResultFolder.field(output, name, values));
    Map<String, Estimate> estimates = ScenarioResult.named(field, study.statistics());
    estimates.forEach((name, estimate) -> add.accept(name, estimate.values()));
    add.accept("variance", Arrays.stream(field.std().values()).map(std -> std * std).toArray());
    add.accept("varies", field.varies(field));
    if (surrogateError.length > 0) {
      add.accept("estimatedError", surrogateError);
    }
    if (Sampling.bounds(samples).length > 2) {
      estimates.forEach((name, estimate) -> add.accept(name + "_samplingError", estimate.errors()));
    }
    sobol
        .map(both -> both.field())
        .ifPresent(
            indices -> {
              add.accept("dominant", indices.dominant());
              for (int j = 0; j < study.names().size(); j++) {
                add.accept("sobol_first_" + study.names().get(j), indices.first().get(j).values());
                add.accept("sobol_total_" + study.names().get(j), indices.total().get(j).values());
              }
            });
    return fields;
  }

  /** What is kept once the fields are written. */
  ScenarioResult.OfOutput summary(
      List<Field> fields, List<Place> places, double[] surrogateErrors) {
    return new ScenarioResult.OfOutput(
        output,
        fields.stream().map(own -> own.name()).toList(),
        samples,
        field.relativeSamplingError(),
        Extremes.of(field.mean().values()),
        Extremes.of(field.std().values()),
        places,
        points,
        points.varies(field),
        surrogateErrors,
        curves,
        sobol.map(both -> both.points()));
  }
}
