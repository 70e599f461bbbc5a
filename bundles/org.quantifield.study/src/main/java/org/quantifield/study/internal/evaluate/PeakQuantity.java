package org.quantifield.study.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.PickAndFreeze;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.Inputs;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.intervals.IntervalEnds;
import org.quantifield.study.internal.intervals.SobolErrors;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.study.internal.peaks.Peaks;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * A quantity whose entries are each taken from every sample of a history: a map of peaks, the
 * history of a maximum, the time of a peak. It has no modes, so its statistics come from its
 * samples, and each is taken to err as much as one prediction does. Immutable and thread-safe.
 */
public final class PeakQuantity {
  /**
   * Where the study names no number of samples; the fewer for an output with more entries than
   * this.
   */
  private static final int SAMPLES = 1 << 14;

  private static final int FEWER_SAMPLES = 1 << 12;
  private static final int SMALL_OUTPUT = 64;

  /** The samples for Sobol indices, at places and for a map. */
  private static final int PLACE_SOBOL_SAMPLES = 1 << 12;

  private static final int MAP_SOBOL_SAMPLES = 1 << 10;

  /** The samples of the entries that one thread holds are about so many numbers. */
  private static final int BLOCK_VALUES = 1 << 20;

  private final Quantity quantity;
  private final FittedOutput linear;
  private final Geometry geometry;
  private final Function<int[], Peaks> peaksAt;

  /** For the surrogate of the quantity's linear part. */
  PeakQuantity(
      Quantity quantity,
      FittedOutput linear,
      Geometry geometry,
      List<Distribution> distributions,
      Parallel parallel) {
    this.quantity = quantity;
    this.linear = linear;
    this.geometry = geometry;
    peaksAt = Peaks.of(linear, quantity, geometry, distributions, parallel);
  }

  private Peaks between(List<Probe> stencils) {
    int[] entries = Geometry.entries(stencils);
    return entries.length == 0
        ? new Peaks(new double[0], 0, new double[0], rows -> new double[rows.length][0])
        : peaksAt.apply(entries).between(Geometry.within(entries, stencils));
  }

  /** The number of samples that a run takes. */
  public int sampleCount(StatisticsOptions options) {
    return options
        .samples()
        .orElse(quantity.output().size() <= SMALL_OUTPUT ? SAMPLES : FEWER_SAMPLES);
  }

  private double[][] coefficients(double[][] points, Parallel parallel) {
    return linear.coefficients().at(points, parallel);
  }

  /** All statistics that the options ask for. */
  public OutputStatistics statistics(
      Scenario scenario, StatisticsOptions options, Inputs inputs, Parallel parallel) {
    Output output = quantity.output();
    parallel.progress().begin("Statistics of " + output.name() + " in " + scenario.name(), 0);
    List<Probe> stencils = geometry.stencils(output);
    if (OutputStatistics.isListedWhole(output, stencils.size())) {
      return at(stencils, scenario, options, inputs, parallel);
    }
    EntryStatistics field = ofField(scenario, options, inputs, sampleCount(options), parallel);
    int[] hotSpots = HotSpots.of(geometry, output, field.statistics());
    return at(
            stencils.isEmpty()
                ? Arrays.stream(hotSpots).mapToObj(Geometry::stencil).toList()
                : stencils,
            scenario,
            options,
            inputs,
            parallel)
        .withField(field, hotSpots);
  }

  /** The statistics at some points between its entries, with no field beside them. */
  public OutputStatistics at(
      List<Probe> stencils,
      Scenario scenario,
      StatisticsOptions options,
      Inputs inputs,
      Parallel parallel) {
    Peaks peaks = between(stencils);
    double[][] samples =
        evaluate(
            peaks,
            coefficients(
                options.sampling(sampleCount(options)).points(scenario.joint(), parallel),
                parallel),
            parallel);
    SampleSource source = SampleSource.direct(Snapshots.of(samples));
    EntryStatistics places =
        new EntryStatistics(
            FieldStatistics.of(source, options.request(), Parallel.SERIAL),
            peaks.errors(),
            designs(scenario, options, inputs, PLACE_SOBOL_SAMPLES, parallel)
                .map(
                    sets -> sobol(sets, rows -> evaluate(peaks, rows, parallel), stencils.size())));
    addIntervals(
        places, peaks.logSign() == 0 ? new double[0] : peaks.scaledErrors(), options, inputs);
    addExceedances(places, peaks, options, samples);
    return new OutputStatistics(
        quantity.output(),
        options,
        inputs,
        samples.length,
        OutputStatistics.Moments.SAMPLED,
        OutputStatistics.stdError(places.statistics()),
        places,
        places,
        new int[0],
        Curve.of(source),
        new double[0][]);
  }

  private static double[][] evaluate(Peaks peaks, double[][] rows, Parallel parallel) {
    int size = Parallel.blocks(rows.length, parallel.threads());
    return parallel
        .map(
            Parallel.blocks(rows.length, size),
            block ->
                peaks
                    .values()
                    .apply(
                        Arrays.copyOfRange(
                            rows, block * size, Math.min(rows.length, (block + 1) * size))))
        .stream()
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  /** The statistics of all its entries, from so many samples. */
  public EntryStatistics ofField(
      Scenario scenario, StatisticsOptions options, Inputs inputs, int count, Parallel parallel) {
    int size = quantity.output().size();
    double[][] rows =
        coefficients(options.sampling(count).points(scenario.joint(), parallel), parallel);
    Optional<List<List<double[][]>>> designs =
        designs(scenario, options, inputs, MAP_SOBOL_SAMPLES, parallel);
    EntryStatistics whole =
        EntryStatistics.zeros(
            size,
            options,
            linear.field().errors().length > 0,
            designs.isPresent() ? inputs.sets().size() : 0);
    double[] relative =
        new double
            [quantity.time().isPlace() || linear.field().logSign() == 0
                ? 0
                : whole.surrogateErrors().length];
    int[] defined = geometry.mask(quantity.output()).defined(size).toArray();
    int together =
        quantity.space().isExtreme()
            ? size
            : Math.max(
                1,
                BLOCK_VALUES
                    / Math.max(
                        count, linear.output().states() * (linear.coefficients().rank() + 4)));
    parallel.forEach(
        Parallel.blocks(defined.length, together),
        block -> {
          int[] entries =
              Arrays.copyOfRange(
                  defined, block * together, Math.min(defined.length, (block + 1) * together));
          Peaks peaks = peaksAt.apply(entries);
          EntryStatistics part =
              new EntryStatistics(
                  FieldStatistics.of(
                      SampleSource.direct(Snapshots.of(peaks.values().apply(rows))),
                      options.request(),
                      Parallel.SERIAL),
                  peaks.errors(),
                  designs.map(sets -> sobol(sets, peaks.values(), entries.length)));
          whole.set(entries, part);
          for (int i = 0; i < entries.length && relative.length > 0; i++) {
            relative[entries[i]] = peaks.scaledErrors()[i];
          }
        });
    addIntervals(whole, relative, options, inputs);
    return whole;
  }

  /**
   * For each independent set of samples, the coefficients at A, at B, and at the mixture for each
   * input.
   */
  private Optional<List<List<double[][]>>> designs(
      Scenario scenario, StatisticsOptions options, Inputs inputs, int count, Parallel parallel) {
    if (!options.sobol() || !scenario.joint().isIndependent()) {
      return Optional.empty();
    }
    Sampling sampling = options.sampling(count);
    return Optional.of(
        parallel.map(
            Sampling.REPLICATES,
            set -> {
              PickAndFreeze design =
                  PickAndFreeze.of(
                      scenario.joint().marginals(),
                      new Sampling(
                          sampling.sampler(),
                          count / Sampling.REPLICATES,
                          Sampler.stream(sampling.seed(), -1 - set)));
              return Stream.concat(
                      Stream.of(design.a(), design.b()), inputs.sets().stream().map(design::mixed))
                  .map(points -> coefficients(points, Parallel.SERIAL))
                  .toList();
            }));
  }

  private static SobolIndices sobol(
      List<List<double[][]>> sets, UnaryOperator<double[][]> values, int size) {
    int inputs = sets.get(0).size() - 2;
    List<double[][]> perSet = new ArrayList<>();
    for (List<double[][]> set : sets) {
      int count = set.get(0).length;
      double[][] all = values.apply(set.stream().flatMap(Arrays::stream).toArray(double[][]::new));
      IntFunction<double[][]> part =
          k -> Dense.transpose(Arrays.copyOfRange(all, k * count, (k + 1) * count), size);
      double[][] a = part.apply(0);
      double[][] b = part.apply(1);
      double[][] shares = new double[2 * inputs][size];
      for (int j = 0; j < inputs; j++) {
        double[][] mixed = part.apply(2 + j);
        for (int entry = 0; entry < size; entry++) {
          double[] indices = SobolErrors.indices(a[entry], b[entry], mixed[entry]);
          shares[2 * j][entry] = indices[0];
          shares[2 * j + 1][entry] = indices[1];
        }
      }
      perSet.add(shares);
    }
    return SobolIndices.averaged(perSet);
  }

  /** Where the errors of a logarithm are given, a quantile errs in proportion to its size. */
  private static void addIntervals(
      EntryStatistics entries, double[] relative, StatisticsOptions options, Inputs inputs) {
    double[] errors = entries.surrogateErrors();
    if (errors.length == 0) {
      return;
    }
    entries
        .estimates(options)
        .forEach(
            (statistic, estimate) -> {
              if (statistic.kind() != Statistic.Kind.EXCEEDANCE) {
                entries
                    .intervals()
                    .put(
                        statistic,
                        IntervalEnds.about(
                            statistic,
                            estimate,
                            entry ->
                                relative.length > 0 && statistic.kind() == Statistic.Kind.QUANTILE
                                    ? relative[entry] * Math.abs(estimate.values()[entry])
                                    : errors[entry]));
              }
            });
    if (relative.length > 0) {
      entries.keepSigns(entries.intervals(), options);
    }
    // A share of the variance is a square, so its relative error is twice that of the values.
    entries
        .sobolIndices(inputs)
        .forEach(
            (statistic, estimate) ->
                entries
                    .intervals()
                    .put(
                        statistic,
                        IntervalEnds.about(
                            statistic,
                            estimate,
                            entry -> {
                              double ratio =
                                  entries.std()[entry] > 0
                                      ? errors[entry] / entries.std()[entry]
                                      : 0;
                              return ratio * (2 * Math.sqrt(estimate.values()[entry]) + ratio);
                            })));
  }

  /** Moves each limit both ways by the surrogate's error, and counts. No share is given as 0. */
  private static void addExceedances(
      EntryStatistics places, Peaks peaks, StatisticsOptions options, double[][] samples) {
    double[] limits = options.request().limits();
    for (int k = 0; k < limits.length; k++) {
      Estimate estimate = places.statistics().exceedances().get(k);
      IntervalEnds bounds = IntervalEnds.unknown(estimate.values().length);
      for (int place = 0; place < estimate.values().length; place++) {
        double shift =
            places.surrogateErrors().length == 0
                ? 0
                : IntervalEnds.NORMAL
                    * peaks.scaledErrors()[place]
                    * (peaks.logSign() == 0 ? 1 : Math.abs(limits[k]));
        FailureProbability plain = counted(samples, place, limits[k]);
        double high = counted(samples, place, limits[k] - shift).high();
        bounds.set(
            place,
            plain.isBound()
                ? FailureProbability.below(high)
                : new FailureProbability(
                    plain.value(), counted(samples, place, limits[k] + shift).low(), high),
            estimate);
      }
      places.intervals().put(Statistic.Kind.EXCEEDANCE.of(options.limitLabels().get(k)), bounds);
    }
  }

  private static FailureProbability counted(double[][] samples, int place, double limit) {
    return FailureProbability.counted(
        Arrays.stream(samples).filter(row -> row[place] > limit).count(), samples.length);
  }
}
