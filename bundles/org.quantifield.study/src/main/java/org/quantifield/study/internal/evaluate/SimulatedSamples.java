package org.quantifield.study.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.study.internal.fit.Planner;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Snapshots;

/** The statistics of a study without a surrogate, from runs at the samples of each scenario. */
public record SimulatedSamples(RunSet runs) implements Evaluator {
  /** Simulates what is missing, and returns the samples that have a result. */
  public List<double[]> simulate(Scenario scenario) {
    List<double[]> samples = new Planner(runs.study()).samples(scenario);
    List<double[]> done = runs.run(samples);
    if (done.isEmpty()) {
      runs.require(samples, "No sample has a result.");
    }
    return done;
  }

  @Override
  public OutputStatistics statistics(Scenario scenario, Output output, Parallel parallel) {
    Snapshots snapshots = runs.snapshots(simulate(scenario), output);
    SampleSource field = SampleSource.direct(snapshots);
    SampleSource places = SampleSource.direct(runs.geometry().atPlaces(output, snapshots));
    StatisticsOptions options = runs.study().statistics();
    parallel
        .progress()
        .begin("Statistics of " + output.name() + " in " + scenario.name(), field.size());
    FieldStatistics all = FieldStatistics.of(field, options.request(), parallel);
    return new OutputStatistics(
        output,
        options,
        field.samples(),
        OutputStatistics.Moments.SAMPLED,
        OutputStatistics.stdError(all),
        new EntryStatistics(all, new double[0], Optional.empty()),
        new EntryStatistics(
            FieldStatistics.of(places, options.request(), Parallel.SERIAL),
            new double[0],
            Optional.empty()),
        Curve.of(places),
        new double[0][]);
  }
}
