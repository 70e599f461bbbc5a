package org.quantifield.study.internal.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.ResultMap;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Sketch;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.evaluate.OutputStatistics;
import org.quantifield.study.internal.evaluate.PeakQuantity;
import org.quantifield.study.internal.evaluate.ScenarioSampler;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.outputs.FittedOutput;

/** Samples one statistic of a whole output in a scenario. */
record MapSampler(
    FittedStudy fitted, Output output, Scenario scenario, Statistic statistic, Parallel parallel) {
  // Up to so many samples, a sketch is quicker than the full statistics.
  private static final int MOST_SKETCHED_SAMPLES = 256;

  /**
   * The maps from so many samples.
   *
   * @throws InputException if the output has no such statistic in this scenario
   */
  ScatterMap map(int samples, boolean last) {
    Study study = fitted.study();
    StatisticsOptions options = study.statistics().only(statistic);
    Optional<PeakQuantity> peak = fitted.peakQuantity(output);
    if (peak.isPresent()) {
      return pick(
          OutputStatistics.ofField(
              output,
              options,
              study.inputs(),
              samples,
              peak.get().ofField(scenario, options, study.inputs(), samples, parallel)),
          last);
    }
    // A list of values keeps its places, at which a run searches for rare probabilities.
    boolean listed =
        last
            && output.location() == Location.GLOBAL
            && statistic.kind() == Statistic.Kind.EXCEEDANCE;
    FittedOutput surrogate = listed ? fitted.of(output) : fitted.of(output).forMaps();
    ScenarioSampler sampler =
        new ScenarioSampler(surrogate, scenario, options, study.inputs(), parallel);
    if (!last && samples <= MOST_SKETCHED_SAMPLES && statistic.kind() == Statistic.Kind.QUANTILE) {
      Sketch sketch = sampler.sketch(samples, options.request().quantiles()[0]);
      return new ScatterMap(
          field(Statistic.MEAN, sketch.mean()),
          field(Statistic.STD, sketch.std()),
          field(statistic, sketch.quantile()),
          samples,
          false);
    }
    return pick(sampler.statistics(sampler.samples(samples)), last);
  }

  private ScatterMap pick(OutputStatistics all, boolean last) {
    List<ResultMap> maps = all.maps();
    double[] asked = values(maps, statistic).clone();
    if (statistic.kind().group() == Statistic.Group.SOBOL) {
      double[] varies = values(maps, Statistic.Kind.VARIES.of(""));
      Arrays.setAll(asked, i -> varies[i] > 0 ? asked[i] : Double.NaN);
    }
    return new ScatterMap(
        field(Statistic.MEAN, values(maps, Statistic.MEAN)),
        field(Statistic.STD, values(maps, Statistic.STD)),
        field(statistic, asked),
        all.samples(),
        last);
  }

  private double[] values(List<ResultMap> maps, Statistic wanted) {
    String name = new FieldName(output.name(), wanted).name();
    return maps.stream()
        .filter(map -> map.name().name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Origin.of(fitted.study().file()),
                    "this scenario has no map '" + wanted.title() + "'",
                    "Choose another. Sobol indices need independent parameters."))
        .field()
        .values();
  }

  private Field field(Statistic held, double[] values) {
    return new Field(
        new FieldName(output.name(), held).name(),
        output.location(),
        fitted.geometry().mask(output).hide(values));
  }
}
