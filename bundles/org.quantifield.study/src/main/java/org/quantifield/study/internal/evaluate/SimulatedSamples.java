package org.quantifield.study.internal.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.study.internal.fit.Planner;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.intervals.IntervalEnds;
import org.quantifield.study.internal.runs.Geometry;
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
    Geometry geometry = runs.geometry();
    Snapshots snapshots = snapshots(simulate(scenario), output, parallel);
    FieldStatistics all = ofField(scenario, output, snapshots, parallel);
    int[] hotSpots = HotSpots.of(geometry, output, all);
    return statistics(
        output,
        all,
        geometry.places(output).isEmpty()
            ? snapshots.at(hotSpots)
            : geometry.atPlaces(output, snapshots),
        hotSpots);
  }

  @Override
  public SeriesStatistics series(
      Scenario scenario, Output output, Parallel parallel, Consumer<OutputStatistics> listener) {
    List<double[]> points = simulate(scenario);
    SeriesStatistics.Source source =
        new SeriesStatistics.Source() {
          @Override
          public OutputStatistics window(Output window) {
            Snapshots part =
                runs.snapshots(points, output)
                    .slice(output.firstState(window) * output.stateSize(), window.size());
            return statistics(
                window, ofField(scenario, window, part, parallel), part.at(new int[0]), new int[0]);
          }

          @Override
          public OutputStatistics between(List<Probe> stencils) {
            Snapshots places = Geometry.interpolated(runs.snapshots(points, output), stencils);
            return statistics(
                output, ofField(scenario, output, places, parallel), places, new int[0]);
          }
        };
    return SeriesStatistics.of(runs.geometry(), output, source, listener);
  }

  private FieldStatistics ofField(
      Scenario scenario, Output output, Snapshots snapshots, Parallel parallel) {
    parallel
        .progress()
        .begin("Statistics of " + output.name() + " in " + scenario.name(), snapshots.size());
    return FieldStatistics.of(
        SampleSource.direct(snapshots), runs.study().statistics().request(), parallel);
  }

  private OutputStatistics statistics(
      Output output, FieldStatistics all, Snapshots reported, int[] hotSpots) {
    StatisticsOptions options = runs.study().statistics();
    SampleSource places = SampleSource.direct(reported);
    EntryStatistics atPlaces =
        withIntervals(FieldStatistics.of(places, options.request(), Parallel.SERIAL), options);
    atPlaces
        .estimates(options)
        .forEach(
            (statistic, estimate) -> {
              if (statistic.kind() == Statistic.Kind.EXCEEDANCE) {
                IntervalEnds bounds = IntervalEnds.unknown(estimate.values().length);
                IntStream.range(0, estimate.values().length)
                    .forEach(
                        place ->
                            bounds.set(
                                place,
                                FailureProbability.counted(
                                    Math.round(estimate.values()[place] * places.samples()),
                                    places.samples()),
                                estimate));
                atPlaces.intervals().put(statistic, bounds);
              }
            });
    return new OutputStatistics(
        output,
        options,
        runs.study().inputs(),
        places.samples(),
        OutputStatistics.Moments.SAMPLED,
        OutputStatistics.stdError(all),
        OutputStatistics.isListedWhole(output, places.size())
            ? atPlaces
            : withIntervals(all, options),
        atPlaces,
        hotSpots,
        Curve.of(places),
        new double[0][]);
  }

  private Snapshots snapshots(List<double[]> points, Output output, Parallel parallel) {
    return runs.geometry()
        .targets()
        .quantity(output)
        .map(
            quantity -> {
              Snapshots whole = runs.snapshots(points, quantity.of());
              return Snapshots.of(
                  Dense.of(parallel.map(points.size(), run -> quantity.apply(whole.read(run)))));
            })
        .orElseGet(() -> runs.snapshots(points, output));
  }

  /** There is no error but that of sampling. */
  private static EntryStatistics withIntervals(
      FieldStatistics statistics, StatisticsOptions options) {
    EntryStatistics entries = new EntryStatistics(statistics, new double[0], Optional.empty());
    entries
        .estimates(options)
        .forEach(
            (statistic, estimate) -> {
              if (statistic.kind() != Statistic.Kind.EXCEEDANCE) {
                entries
                    .intervals()
                    .put(statistic, IntervalEnds.about(statistic, estimate, entry -> 0));
              }
            });
    return entries;
  }
}
