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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.numerics.internal.Simd;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.checks.ExtrapolationChecks;
import org.quantifield.study.internal.checks.LimitChecks;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.evaluate.ScenarioSampler;
import org.quantifield.study.internal.fit.Fitter;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.limits.FittedLimits;
import org.quantifield.study.internal.limits.LimitAnswer;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.FittedDesign;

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

  // Warming up ends once a coarse map is this quick, or after the longer time.
  private static final long QUICK_NANOS = 150_000_000;
  private static final long WARM_UP_NANOS = 4_000_000_000L;

  private final FittedStudy fitted;
  private final Study study;
  private final int threads;
  private final Function<Parallel, FittedLimits> limits;
  private final ExtrapolationChecks extrapolation;
  private final Map<List<String>, Integer> sampleCounts = new ConcurrentHashMap<>();

  private WhatIf(FittedStudy fitted, RunSet runs, int threads) {
    limits = FittedLimits.later(fitted, runs);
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
          new WhatIf(
              StudyCommands.fit(runs).loaded(parallel).forStatistics(parallel), runs, threads);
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
      new MapSampler(fitted, largest, scenario, Statistic.Kind.QUANTILE.of("0.9"), parallel)
          .map(coarseSamples(largest), false);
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

  /**
   * The error of an output's predictions as a fraction of its standard deviation; NaN if unknown.
   */
  public double estimatedError(Output output) {
    return fitted.error(whole(output));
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
   * @param statistic one of the groups of statistics or Sobol indices. The latter come in one map
   */
  public void maps(
      Output output,
      Scenario scenario,
      Statistic statistic,
      Progress progress,
      Consumer<ScatterMap> listener) {
    Parallel parallel = new Parallel(threads, progress);
    MapSampler sampler = new MapSampler(fitted, output, scenario, statistic, parallel);
    int most = sampleCount(output, scenario, parallel);
    int count = statistic.kind().group() == Statistic.Group.SOBOL ? most : coarseSamples(output);
    for (boolean last = false; !last; count *= GROWTH) {
      last = 2 * count > most;
      ScatterMap map = sampler.map(last ? most : count, last);
      progress.checkCancelled();
      listener.accept(map);
    }
  }

  /** The answers to the study's limits in a scenario, and the reasons to doubt them. */
  public record Limits(List<LimitSummary> answers, List<Finding> findings) {}

  /** Answers the limits as {@code run} does, but from the runs that there are. */
  public synchronized Limits limits(Scenario scenario, Progress progress) {
    List<LimitAnswer> answers = limits.apply(new Parallel(threads, progress)).in(scenario);
    return new Limits(
        answers.stream().map(LimitAnswer::summary).toList(),
        answers.stream()
            .flatMap(
                answer ->
                    LimitChecks.of(
                        study, scenario, answer, fitted.fit().stop() == FittedDesign.Stop.LIMITS)
                        .stream())
            .toList());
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
    double affordable = COARSE_WORK / ScenarioSampler.workPerSample(fitted.of(output));
    return Integer.highestOneBit(
        (int) Math.max(FEWEST_COARSE_SAMPLES, Math.min(MOST_COARSE_SAMPLES, affordable)));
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
