package org.quantifield.study.internal.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Affine;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.numerics.internal.Simd;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.ExactMoments;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.Request;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.statistics.internal.Sketch;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.Caveats;
import org.quantifield.study.internal.Pipeline;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.SamplingMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.Surrogates;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * The surrogates of a study that has been run, held in memory. It never starts a simulation, holds
 * no lock or file, and needs no closing. Immutable and thread-safe. Methods that take a {@link
 * Progress} throw {@link CancellationException} soon after it cancels.
 *
 * <p>A scenario may come from {@link #edit}, or from any study with the same parameters.
 */
public final class WhatIf {
  // Samples times entries times the cost of each: a tenth of a second.
  private static final double COARSE_WORK = 6e8;
  private static final int FEWEST_SAMPLES = 64;
  private static final int FEW_SAMPLES = 256;
  private static final int GROWTH = 8;
  private static final long QUICK_NANOS = 150_000_000;
  private static final long WARM_UP_NANOS = 4_000_000_000L;
  private static final int SAMPLES = 1 << 14;
  private static final int SOBOL_SAMPLES = 1 << 12;

  private final Study study;
  private final int threads;
  private final Map<Output, LoadedModes> modes = new LinkedHashMap<>();
  private final Caveats caveats;
  private final double estimatedError;

  private WhatIf(Study study, Surrogates surrogates, Parallel parallel) {
    this.study = study;
    threads = parallel.threads();
    for (Map.Entry<Output, Surrogate> own : surrogates.byOutput().entrySet()) {
      Fit.Accuracy accuracy = surrogates.fit().outputs().get(modes.size()).accuracy();
      modes.put(own.getKey(), LoadedModes.of(own.getValue(), accuracy.widening(), parallel));
    }
    caveats = new Caveats(study, surrogates);
    estimatedError = surrogates.fit().error();
  }

  /**
   * Loads the surrogates, waiting while a run has the results folder.
   *
   * @throws InputException if the study has no surrogate, or would have to simulate for one
   */
  public static WhatIf open(Study study, Path results, int threads, Progress progress) {
    if (study.method() instanceof SamplingMethod) {
      throw study
          .settings()
          .get("method")
          .error(
              "the method sampling builds no surrogate",
              "Choose the method auto, and run the study.");
    }
    Parallel parallel = new Parallel(threads, progress);
    WhatIf engine;
    try (Pipeline pipeline = new Pipeline(study, results, threads, progress)) {
      pipeline.storedOnly(
          new InputException(
              Origin.of(results),
              "there is no fitted surrogate for the study as it stands, as simulations are missing or have failed",
              "Run the study first."));
      engine = new WhatIf(study, pipeline.surrogates(), parallel);
    }
    engine.warmUp(parallel);
    return engine;
  }

  /** Makes coarse maps until the JVM has compiled their loops, so the user's first is quick. */
  private void warmUp(Parallel parallel) {
    Simd.switchOn();
    Output largest = Collections.max(modes.keySet(), Comparator.comparingInt(Output::size));
    at(largest, largest.size() / 2, study.scenarios().get(0), parallel.progress());
    long deadline = System.nanoTime() + WARM_UP_NANOS;
    long start;
    do {
      start = System.nanoTime();
      map(largest, study.scenarios().get(0), 0.9, coarseSamples(largest), false, parallel);
    } while (System.nanoTime() - start > QUICK_NANOS && System.nanoTime() - deadline < 0);
  }

  /** The study that it was opened for. */
  public Study study() {
    return study;
  }

  /** The outputs, whose entries are in the order of the results' fields. */
  public List<Output> outputs() {
    return List.copyOf(modes.keySet());
  }

  /** The error of predictions as a fraction of the standard deviation; NaN if unknown. */
  public double estimatedError() {
    return estimatedError;
  }

  /** An output at a point in the parameters' own units. */
  public Field predict(Output output, double[] point) {
    double[] values =
        modes(output).predict(study.scale(point), new Parallel(threads, Progress.NONE));
    return new Field(output.name(), output.location(), values);
  }

  /** Sentences to show beside a prediction, if it extrapolates or ignores a parameter. */
  public List<String> caveats(double[] point) {
    return caveats.about(study.scale(point));
  }

  /** The same for a scenario. */
  public List<String> caveats(Scenario scenario) {
    return caveats.about(scenario);
  }

  /** A scenario with another distribution, in its own units, for the parameter of an index. */
  public Scenario edit(Scenario scenario, int parameter, Distribution distribution) {
    Parameter own = study.parameters().get(parameter);
    List<Distribution> marginals = new ArrayList<>(scenario.joint().marginals());
    marginals.set(
        parameter,
        Affine.of(distribution, own.scale(0), 2 * Parameter.REACH / (own.max() - own.min())));
    SortedSet<Integer> changed = new TreeSet<>(scenario.changed());
    changed.add(parameter);
    return new Scenario(
        scenario.name(), new JointDistribution(marginals, scenario.joint().copula()), changed);
  }

  /**
   * Hands ever finer maps to a listener on this thread, and returns after the last. The first comes
   * within a moment; the last has the study's number of samples.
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
    int most = study.statistics().samples().orElse(SAMPLES);
    int count = coarseSamples(output);
    for (boolean last = false; !last; count *= GROWTH) {
      last = 2 * count > most;
      ScatterMap map = map(output, scenario, probability, last ? most : count, last, parallel);
      progress.checkCancelled();
      listener.accept(map);
    }
  }

  private int coarseSamples(Output output) {
    LoadedModes own = modes(output);
    double affordable = COARSE_WORK / ((double) own.size() * (own.coefficients().rank() + 30));
    return Integer.highestOneBit((int) Math.max(FEWEST_SAMPLES, Math.min(1024, affordable)));
  }

  private ScatterMap map(
      Output output,
      Scenario scenario,
      double probability,
      int samples,
      boolean last,
      Parallel parallel) {
    LoadedModes own = modes(output);
    double[][] points = study.statistics().sampling(samples).points(scenario.joint(), parallel);
    SampleSource source = own.samples(points, parallel);
    Sketch maps;
    if (last || samples > FEW_SAMPLES) {
      Request request =
          new Request(new double[] {probability}, Request.Estimator.EXACT, new double[0]);
      FieldStatistics all = FieldStatistics.of(source, request, parallel);
      if (last) {
        exactMoments(own.coefficients(), scenario)
            .ifPresent(exact -> ExactMoments.of(exact, own, parallel).enterIfAgreed(all));
      }
      maps = Sketch.of(all);
    } else {
      maps = Sketch.of(source, probability, parallel);
    }
    maps.widen(own.widening());
    return new ScatterMap(
        field(output, "mean", maps.mean()),
        field(output, "std", maps.std()),
        field(output, "q" + Numbers.exact(probability), maps.quantile()),
        samples,
        last);
  }

  /** Polynomials have them for independent parameters, and {@code run} reports them. */
  private static Optional<Basis.Moments> exactMoments(Coefficients own, Scenario scenario) {
    return scenario.joint().isIndependent()
        ? own.basis().moments(own.weights(), scenario.joint().marginals())
        : Optional.empty();
  }

  /** The statistics of one entry: a node, a cell, or 0 for a scalar. */
  public PointStatistics at(Output output, int entry, Scenario scenario, Progress progress) {
    Probe alone = new Probe(entry, new int[] {entry}, new double[] {1});
    return statistics(modes(output), alone, scenario, progress);
  }

  /** The statistics at any point of the mesh, as its {@code Locator} finds it. */
  public PointStatistics at(Output output, Probe probe, Scenario scenario, Progress progress) {
    return output.location() == Location.NODE
        ? statistics(modes(output), probe, scenario, progress)
        : at(output, probe.cell(), scenario, progress);
  }

  private PointStatistics statistics(
      LoadedModes own, Probe probe, Scenario scenario, Progress progress) {
    Surrogate point = own.at(probe);
    Parallel parallel = new Parallel(threads, progress);
    StatisticsOptions options = study.statistics();
    JointDistribution joint = scenario.joint();
    double[][] points = options.sampling(options.samples().orElse(SAMPLES)).points(joint, parallel);
    SampleSource samples =
        SampleSource.of(point.modes(), point.coefficients().at(points, parallel));
    FieldStatistics all = FieldStatistics.of(samples, options.request(), Parallel.SERIAL);
    exactMoments(point.coefficients(), scenario)
        .ifPresent(
            exact -> ExactMoments.of(exact, point.modes(), Parallel.SERIAL).enterIfAgreed(all));
    if (own.widening().length > 0) {
      all.widen(new double[] {probe.interpolate(own.widening())});
    }
    List<PointStatistics.Share> shares = new ArrayList<>();
    if (joint.isIndependent() && all.std().values()[0] > 0) {
      SobolIndices indices =
          SobolIndices.of(
                  point,
                  point.modes(),
                  new double[][] {{1}, {1}},
                  joint.marginals(),
                  options.sampling(SOBOL_SAMPLES),
                  parallel)
              .points();
      for (String name : study.names()) {
        Estimate total = indices.total().get(shares.size());
        shares.add(
            new PointStatistics.Share(
                name, indices.first().get(shares.size()).values()[0], total.values()[0]));
      }
    }
    return new PointStatistics(
        all.mean().values()[0],
        all.std().values()[0],
        labelled(options.quantileLabels(), all.quantiles()),
        labelled(options.limitLabels(), all.exceedances()),
        Curve.of(samples).get(0),
        shares);
  }

  private static Map<String, Double> labelled(List<String> labels, List<Estimate> estimates) {
    Map<String, Double> values = new LinkedHashMap<>();
    labels.forEach(label -> values.put(label, estimates.get(values.size()).values()[0]));
    return values;
  }

  private static Field field(Output output, String quantity, double[] values) {
    return new Field(output.name() + "_" + quantity, output.location(), values);
  }

  private LoadedModes modes(Output output) {
    return Objects.requireNonNull(modes.get(output), "No such output");
  }
}
