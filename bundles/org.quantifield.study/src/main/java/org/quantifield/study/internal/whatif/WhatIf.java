package org.quantifield.study.internal.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.numerics.internal.Simd;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.Sketch;
import org.quantifield.study.internal.checks.ExtrapolationChecks;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.evaluate.EntryStatistics;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.evaluate.ScenarioSampler;
import org.quantifield.study.internal.fit.Fitter;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.RunSet;

/**
 * The surrogates of a study that has been run, held in memory. It never starts a simulation, holds
 * no lock or file, and needs no closing. Thread-safe. Methods that take a {@link Progress} throw
 * {@link CancellationException} soon after it cancels.
 *
 * <p>A scenario may come from {@link #edit}, or from any study with the same parameters. For a
 * scenario of the study, the answers are those of {@code run}, from the same samples.
 */
public final class WhatIf {
  // The first map takes about this much work, or a tenth of a second, within these numbers of
  // samples.
  private static final double COARSE_WORK = 6e8;
  private static final int FEWEST_COARSE_SAMPLES = 64;
  private static final int MOST_COARSE_SAMPLES = 1024;
  // Each further map has so many times the samples.
  private static final int GROWTH = 8;
  // Up to so many samples, a sketch is quicker than the full statistics.
  private static final int MOST_SKETCHED_SAMPLES = 256;
  // Warming up ends once a coarse map is this quick, or after the longer time.
  private static final long QUICK_NANOS = 150_000_000;
  private static final long WARM_UP_NANOS = 4_000_000_000L;

  private final FittedStudy fitted;
  private final Study study;
  private final int threads;
  private final ExtrapolationChecks extrapolation;
  private final Map<List<String>, Integer> sampleCounts = new ConcurrentHashMap<>();

  private WhatIf(FittedStudy fitted, int threads) {
    this.fitted = fitted;
    this.threads = threads;
    study = fitted.study();
    extrapolation = new ExtrapolationChecks(fitted);
  }

  /**
   * Loads the surrogates, waiting while a run has the results folder.
   *
   * @throws InputException if the study has no surrogate, or would have to simulate for one
   */
  public static WhatIf open(Study study, Path results, int threads, Progress progress) {
    Fitter.method(study);
    Parallel parallel = new Parallel(threads, progress);
    WhatIf engine;
    try (RunSet runs = new RunSet(study, results, threads, progress)) {
      StudyCommands.forbidSimulations(
          runs,
          new InputException(
              Origin.of(results),
              "there is no fitted surrogate for the study as it stands, as simulations are missing or have failed",
              "Run the study first."));
      engine =
          new WhatIf(StudyCommands.fit(runs).loaded(parallel).forStatistics(parallel), threads);
    }
    engine.warmUp(parallel);
    return engine;
  }

  /**
   * Makes coarse maps until the JVM has compiled their loops, so that the user's first is quick.
   */
  private void warmUp(Parallel parallel) {
    Simd.switchOn();
    Output largest =
        Collections.max(
            fitted.outputs().stream().map(output -> shownAt(output.output(), 0)).toList(),
            Comparator.comparingInt(Output::size));
    Scenario scenario = study.scenarios().get(0);
    at(largest, largest.size() / 2, scenario, parallel.progress());
    long deadline = System.nanoTime() + WARM_UP_NANOS;
    long start;
    do {
      start = System.nanoTime();
      map(largest, scenario, 0.9, coarseSamples(largest), false, parallel);
    } while (System.nanoTime() - start > QUICK_NANOS && System.nanoTime() - deadline < 0);
  }

  /** The study that it was opened for. */
  public Study study() {
    return study;
  }

  /** The outputs, whose entries are in the order of the results' fields. */
  public List<Output> outputs() {
    return fitted.geometry().targets().outputs();
  }

  /**
   * What a viewer shows of an output at a time: of a history on the mesh the nearest of its times,
   * and all of any other. It stands for the output in every method here.
   */
  public static Output shownAt(Output output, double time) {
    return output.isSeries() ? output.window(output.times().nearest(time), 1) : output;
  }

  private Output whole(Output output) {
    return outputs().stream()
        .filter(known -> known.name().equals(output.name()))
        .findFirst()
        .orElseThrow();
  }

  /** The error of predictions as a fraction of the standard deviation; NaN if unknown. */
  public double estimatedError() {
    return fitted.fit().error();
  }

  /** An output at a point in the parameters' units. */
  public Field predict(Output output, double[] point) {
    return fitted.predict(output, point, new Parallel(threads, Progress.NONE));
  }

  /** What to show beside a prediction, if it extrapolates or ignores a parameter. */
  public List<Finding> findings(double[] point) {
    return extrapolation.of(point);
  }

  /** The same for a scenario. */
  public List<Finding> findings(Scenario scenario) {
    return extrapolation.of(scenario);
  }

  /**
   * A scenario with another distribution, in the parameter's units, for the parameter at an index.
   */
  public Scenario edit(Scenario scenario, int index, Distribution distribution) {
    List<Distribution> marginals = new ArrayList<>(scenario.joint().marginals());
    marginals.set(index, Scenario.scaled(study.parameters().get(index), distribution));
    SortedSet<Integer> changed = new TreeSet<>(scenario.changed());
    changed.add(index);
    return new Scenario(
        scenario.name(), new JointDistribution(marginals, scenario.joint().copula()), changed);
  }

  /**
   * Hands ever finer maps to a listener on this thread, and returns after the last. The first comes
   * within a moment; the last has as many samples as a run.
   *
   * @param probability of the quantile, between 0 and 1
   */
  public void maps(
      Output output,
      Scenario scenario,
      double probability,
      Progress progress,
      Consumer<ScatterMap> listener) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException(probability + " is no probability between 0 and 1");
    }
    Parallel parallel = new Parallel(threads, progress);
    int most = sampleCount(output, scenario, parallel);
    int count = coarseSamples(output);
    for (boolean last = false; !last; count *= GROWTH) {
      last = 2 * count > most;
      ScatterMap map = map(output, scenario, probability, last ? most : count, last, parallel);
      progress.checkCancelled();
      listener.accept(map);
    }
  }

  /** The number that a run takes for the study's scenario of this name, or else for its first. */
  private int sampleCount(Output output, Scenario scenario, Parallel parallel) {
    if (fitted.peakQuantity(output).isPresent()) {
      return fitted.peakQuantity(output).get().sampleCount(study.statistics());
    }
    Scenario stored =
        study.scenarios().stream()
            .filter(known -> known.name().equals(scenario.name()))
            .findFirst()
            .orElse(study.scenarios().get(0));
    return study
        .statistics()
        .samples()
        .orElseGet(
            () ->
                sampleCounts.computeIfAbsent(
                    List.of(output.name(), stored.name()),
                    key ->
                        new ScenarioSampler(
                                fitted.of(whole(output)),
                                stored,
                                study.statistics(),
                                study.inputs(),
                                parallel)
                            .enoughSamples()
                            .length));
  }

  private int coarseSamples(Output output) {
    if (fitted.peakQuantity(output).isPresent()) {
      return FEWEST_COARSE_SAMPLES;
    }
    double affordable =
        COARSE_WORK
            / ((double) output.size()
                * (fitted.of(output).coefficients().rank() + ScenarioSampler.REDUCTION_COST));
    return Integer.highestOneBit(
        (int) Math.max(FEWEST_COARSE_SAMPLES, Math.min(MOST_COARSE_SAMPLES, affordable)));
  }

  private ScatterMap map(
      Output output,
      Scenario scenario,
      double probability,
      int samples,
      boolean last,
      Parallel parallel) {
    StatisticsOptions options = study.statistics().onlyQuantile(probability);
    Sketch maps;
    if (fitted.peakQuantity(output).isPresent()) {
      maps =
          sketch(
              fitted
                  .peakQuantity(output)
                  .get()
                  .ofField(scenario, options, study.inputs(), samples, parallel));
    } else {
      ScenarioSampler sampler =
          new ScenarioSampler(
              fitted.of(output).forMaps(), scenario, options, study.inputs(), parallel);
      maps =
          last || samples > MOST_SKETCHED_SAMPLES
              ? sketch(sampler.statistics(sampler.samples(samples)).field())
              : sampler.sketch(samples, probability);
    }
    return new ScatterMap(
        field(output, Statistic.MEAN, maps.mean()),
        field(output, Statistic.STD, maps.std()),
        field(output, Statistic.Kind.QUANTILE.of(Numbers.exact(probability)), maps.quantile()),
        samples,
        last);
  }

  private static Sketch sketch(EntryStatistics field) {
    FieldStatistics all = field.statistics();
    return new Sketch(all.mean().values(), all.std().values(), all.quantiles().get(0).values());
  }

  private Field field(Output output, Statistic statistic, double[] values) {
    return new Field(
        new FieldName(output.name(), statistic).name(),
        output.location(),
        fitted.geometry().mask(output).hide(values));
  }

  /** The statistics of one entry: a node, a cell, or 0 for a scalar. */
  public PointStatistics at(Output output, int entry, Scenario scenario, Progress progress) {
    return statistics(
        output, new Probe(entry, new int[] {entry}, new double[] {1}), scenario, progress);
  }

  /** The statistics of one node or cell of a history, at each of its times. */
  public List<OutputSummary.AtPlace> overTime(
      Output output, int entry, Scenario scenario, Progress progress) {
    Parallel parallel = new Parallel(threads, progress);
    List<Place> places = Geometry.overTime(output, List.of(Place.SCALAR));
    ScenarioSampler sampler =
        new ScenarioSampler(
            fitted
                .of(output)
                .between(Geometry.stencilsOverTime(output, List.of(Geometry.stencil(entry)))),
            scenario,
            study.statistics().withSobol(),
            study.inputs(),
            parallel);
    List<PointStatistics> all =
        sampler.statistics(sampler.samples(sampleCount(output, scenario, parallel))).atPlaces();
    boolean defined = fitted.geometry().mask(output).isDefined(entry);
    return IntStream.range(0, all.size())
        .mapToObj(
            k ->
                new OutputSummary.AtPlace(
                    places.get(k), defined ? all.get(k) : all.get(k).undefined()))
        .toList();
  }

  /** The statistics at any point of the mesh, as its {@code Locator} finds it. */
  public PointStatistics at(Output output, Probe probe, Scenario scenario, Progress progress) {
    return output.location() == Location.NODE
        ? statistics(output, probe, scenario, progress)
        : at(output, probe.cell(), scenario, progress);
  }

  private PointStatistics statistics(
      Output output, Probe probe, Scenario scenario, Progress progress) {
    Parallel parallel = new Parallel(threads, progress);
    Optional<Probe> defined = fitted.geometry().restricted(output, probe);
    if (fitted.peakQuantity(output).isPresent()) {
      PointStatistics sampled =
          fitted
              .peakQuantity(output)
              .get()
              .at(
                  List.of(defined.orElse(probe)),
                  scenario,
                  study.statistics().withSobol(),
                  study.inputs(),
                  parallel)
              .atPlaces()
              .get(0);
      return defined.isPresent() ? sampled : sampled.undefined();
    }
    ScenarioSampler sampler =
        new ScenarioSampler(
            fitted.of(output).at(defined.orElse(probe)),
            scenario,
            study.statistics().withSobol(),
            study.inputs(),
            parallel);
    PointStatistics statistics =
        sampler
            .statistics(sampler.samples(sampleCount(output, scenario, parallel)))
            .atPlaces()
            .get(0);
    return defined.isPresent() ? statistics : statistics.undefined();
  }
}
