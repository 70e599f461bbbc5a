package org.quantifield.study.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.ExactMoments;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.statistics.internal.SampledSobol;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.statistics.internal.Sketch;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.Inputs;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.intervals.SurrogateErrors;
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.ModeBlocks;

/**
 * Samples the surrogate of one output in one scenario. Every statistic of a surrogate comes from
 * here.
 */
public record ScenarioSampler(
    FittedOutput fitted,
    Scenario scenario,
    StatisticsOptions options,
    Inputs inputs,
    Parallel parallel) {
  // Where the study names no number of samples, a small output starts with the default and a large
  // one with the fewest. Sobol indices then use the default, and never less than the fewest.
  private static final int DEFAULT_SAMPLES = 1 << 14;
  private static final int FEWEST_SAMPLES = 1 << 12;
  private static final int SMALL_OUTPUT = 10_000;
  // The number is doubled up to the least of these limits: on the samples, on the coefficients in
  // memory (64 MB), and on the work, which is about ten seconds.
  private static final int MOST_SAMPLES = 1 << 18;
  private static final int MOST_COEFFICIENTS = 1 << 23;
  private static final double MOST_WORK = 4e11;
  // A history has each of its places at every time, and their samples are sorted.
  private static final int MOST_SAMPLES_OVER_TIME = 1 << 15;

  // The sampling error aimed at, as a share of the surrogate's error.
  private static final double NEGLIGIBLE = 0.1;

  // Reducing one sample of one entry costs as much as so many modes, and taking an exponential as
  // much as so many.
  private static final int REDUCTION_COST = 30;
  private static final int EXPONENTIAL_COST = 100;

  /** The multiplications that one sample of all entries is worth. */
  public static double workPerSample(FittedOutput fitted) {
    int perEntry = fitted.coefficients().rank() + REDUCTION_COST;
    return fitted
        .field()
        .exponentials()
        .map(known -> (double) known.termCount() * (perEntry + EXPONENTIAL_COST))
        .orElse((double) fitted.field().modes().size() * perEntry);
  }

  /** A row of coefficients for each of so many samples. */
  public double[][] samples(int count) {
    return fitted.scores().at(options.sampling(count).points(scenario.joint(), parallel), parallel);
  }

  /**
   * As many samples as the study names, or else until their error is small against the surrogate's.
   */
  public double[][] enoughSamples() {
    if (options.samples().isPresent() || Double.isNaN(fitted.error())) {
      return samples(options.samples().orElse(DEFAULT_SAMPLES));
    }
    int size = fitted.field().modes().size();
    int width = fitted.coefficients().rank() + scenario.joint().dimension();
    double most =
        Math.min(
            fitted.output().isHistory() ? MOST_SAMPLES_OVER_TIME : MOST_SAMPLES,
            Math.min(
                MOST_COEFFICIENTS / width,
                MOST_WORK
                    / ((double) size * scenario.joint().dimension() + workPerSample(fitted))));
    double goal = NEGLIGIBLE * fitted.error();
    Parallel silent = new Parallel(parallel.threads(), Progress.NONE);
    int count = size <= SMALL_OUTPUT ? DEFAULT_SAMPLES : FEWEST_SAMPLES;
    while (true) {
      double[][] samples = samples(count);
      double reached =
          FieldStatistics.of(fitted.pilot().samples(samples), options.request(), silent)
              .relativeSamplingError();
      if (reached <= goal || 2 * count > most) {
        return samples;
      }
      // The error falls no faster than 1 / count, so these steps cannot overshoot.
      do {
        count *= 2;
        reached /= 2;
      } while (reached > goal && 2 * count <= most);
    }
  }

  /** The moments, quantiles and exceedances of every entry, from some {@link #samples}. */
  FieldStatistics ofField(double[][] samples) {
    ModeBlocks modes = fitted.field().modes();
    parallel
        .progress()
        .begin("Statistics of " + fitted.output().name() + " in " + scenario.name(), modes.size());
    return FieldStatistics.of(fitted.field().samples(samples), options.request(), parallel);
  }

  /** All statistics that the options ask for, from some {@link #samples}. */
  public OutputStatistics statistics(double[][] samples) {
    return statistics(samples, ofField(samples), new int[0]);
  }

  /** The same, given those {@link #ofField}, which this completes. */
  OutputStatistics statistics(double[][] samples, FieldStatistics field, int[] hotSpots) {
    Entries entries = fitted.field();
    SampleSource atPlaces = fitted.places().samples(samples);
    FieldStatistics places = FieldStatistics.of(atPlaces, options.request(), Parallel.SERIAL);
    double stdError = OutputStatistics.stdError(field);
    OutputStatistics.Moments moments = enterExactMoments(field, places);
    Optional<SobolIndices.Both> sobol = sobol(field, places, samples.length);
    field.widen(entries.widening());
    places.widen(fitted.places().widening());
    EntryStatistics ofPlaces =
        new EntryStatistics(places, fitted.places().errors(), sobol.map(both -> both.points()));
    Optional<Intervals> intervals = fitted.errorModel().map(model -> new Intervals(this, model));
    List<SurrogateErrors> errors =
        intervals.map(known -> known.errorsAtPlaces(places)).orElse(List.of());
    intervals.ifPresent(known -> ofPlaces.intervals().putAll(known.atPlaces(ofPlaces, errors)));
    ofPlaces.intervals().putAll(new Exceedances(this, places, samples).bounds(errors));
    boolean listed = isListed();
    EntryStatistics ofField =
        listed
            ? ofPlaces
            : new EntryStatistics(field, entries.errors(), sobol.map(both -> both.field()));
    intervals
        .filter(known -> !listed)
        .ifPresent(known -> ofField.intervals().putAll(known.ofField(ofField)));
    return new OutputStatistics(
        fitted.output(),
        options,
        inputs,
        samples.length,
        moments,
        stdError,
        ofField,
        ofPlaces,
        hotSpots,
        Stream.concat(Curve.of(atPlaces).stream(), curves(hotSpots, samples).stream()).toList(),
        entries.errors().length == 0
            ? new double[0][]
            : atPlaces.sharesNear(options.request().limits(), fitted.places().errors()));
  }

  private List<Curve> curves(int[] entries, double[][] samples) {
    return entries.length == 0
        ? List.of()
        : Curve.of(
            fitted
                .field()
                .at(entries)
                .samples(Arrays.copyOf(samples, Math.min(samples.length, DEFAULT_SAMPLES))));
  }

  /**
   * The moments and one quantile from a few samples, with no errors: a first look, made quickly.
   */
  public Sketch sketch(int count, double probability) {
    Sketch sketch = Sketch.of(fitted.field().samples(samples(count)), probability, parallel);
    sketch.widen(fitted.field().widening());
    return sketch;
  }

  /** Polynomials have exact moments for independent parameters. These replace the sampled ones. */
  private OutputStatistics.Moments enterExactMoments(
      FieldStatistics field, FieldStatistics places) {
    Coefficients coefficients = fitted.coefficients();
    Optional<Basis.Moments> exact =
        scenario.joint().isIndependent() && fitted.extreme().isEmpty() && !fitted.isLogarithmic()
            ? coefficients.basis().moments(coefficients.weights(), scenario.joint().marginals())
            : Optional.empty();
    if (exact.isEmpty()) {
      return OutputStatistics.Moments.SAMPLED;
    }
    // Factorised once, for the field and the places.
    Basis.Moments moments =
        new Basis.Moments(exact.get().mean(), Decompositions.root(exact.get().factor()));
    ExactMoments ofField = ExactMoments.of(moments, fitted.field().modes(), parallel);
    ExactMoments ofPlaces = ExactMoments.of(moments, fitted.places().modes(), parallel);
    if (!ofField.agreeWith(field) || !ofPlaces.agreeWith(places)) {
      return OutputStatistics.Moments.CONTRADICTED;
    }
    ofField.enter(field);
    ofPlaces.enter(places);
    return OutputStatistics.Moments.EXACT;
  }

  private Optional<SobolIndices.Both> sobol(
      FieldStatistics field, FieldStatistics places, int samples) {
    if (!options.sobol() || !scenario.joint().isIndependent()) {
      return Optional.empty();
    }
    parallel.progress().begin("Sobol indices of " + fitted.output().name(), Sampling.REPLICATES);
    Sampling sampling =
        options.sampling(
            options.samples().isPresent() ? Math.max(FEWEST_SAMPLES, samples) : DEFAULT_SAMPLES);
    if (fitted.field().exponentials().isPresent()) {
      SampledSobol sampled =
          new SampledSobol(
              fitted.scores(), scenario.joint().marginals(), inputs.sets(), sampling, parallel);
      SobolIndices atPlaces =
          sampled.of(
              fitted.places().modes(),
              fitted.places().exponentials().orElseThrow(),
              places.varies(field),
              true);
      return Optional.of(
          new SobolIndices.Both(
              isListed()
                  ? atPlaces
                  : sampled.of(
                      fitted.field().modes(),
                      fitted.field().exponentials().get(),
                      field.varies(field),
                      false),
              atPlaces));
    }
    return Optional.of(
        SobolIndices.of(
            fitted.scores(),
            fitted.field().modes(),
            fitted.places().modes(),
            new double[][] {field.varies(field), places.varies(field)},
            scenario.joint().marginals(),
            inputs.sets(),
            sampling,
            parallel));
  }

  /** Whether the places are all the entries. */
  private boolean isListed() {
    return fitted.field() == fitted.places()
        || OutputStatistics.isListedWhole(fitted.output(), fitted.places().modes().size());
  }
}
