package org.quantifield.study.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ResultMap;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.study.internal.input.Inputs;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Regions;

/**
 * All statistics of one output in one scenario.
 *
 * @param sampledStdError the relative sampling error of the sampled standard deviation
 * @param hotSpots the entries where a field is most critical. They are its places if there are no
 *     probes
 * @param curves the density at each place, and then at each hot spot if it is known
 * @param nearLimits for each limit and place, the share of samples that lie within the surrogate's
 *     error of the limit; none without an estimate
 */
public record OutputStatistics(
    Output output,
    StatisticsOptions options,
    Inputs inputs,
    int samples,
    Moments moments,
    double sampledStdError,
    EntryStatistics field,
    EntryStatistics places,
    int[] hotSpots,
    List<Curve> curves,
    double[][] nearLimits) {
  /** Where the mean and the standard deviation come from. */
  public enum Moments {
    /** From the samples. */
    SAMPLED,
    /** From the integrals of a polynomial. */
    EXACT,
    /** From the samples, which contradict those integrals. */
    CONTRADICTED
  }

  /** Those of a field alone, with no places. */
  public static OutputStatistics ofField(
      Output output, StatisticsOptions options, Inputs inputs, int samples, EntryStatistics field) {
    return new OutputStatistics(
        output,
        options,
        inputs,
        samples,
        Moments.SAMPLED,
        stdError(field.statistics()),
        field,
        EntryStatistics.zeros(0, options, false, 0),
        new int[0],
        List.of(),
        new double[0][]);
  }

  /** The relative sampling error of a standard deviation over all entries. */
  static double stdError(FieldStatistics sampled) {
    return Dense.norm(sampled.std().errors()) / Dense.norm(sampled.std().values());
  }

  /**
   * Whether so many places are all the entries of an output, so that its maps repeat their numbers.
   */
  static boolean isListedWhole(Output output, int places) {
    return output.location() == Location.GLOBAL && places == output.size();
  }

  /** The same places with a field beside them. */
  OutputStatistics withField(EntryStatistics other, int[] critical) {
    return new OutputStatistics(
        output,
        options,
        inputs,
        samples,
        moments,
        stdError(other.statistics()),
        other,
        places,
        critical,
        curves,
        nearLimits);
  }

  /** Where the places lie. */
  public List<Place> where(Geometry geometry) {
    return geometry.places(output).isEmpty()
        ? Geometry.overTime(
            output,
            IntStream.range(0, hotSpots.length)
                .mapToObj(
                    k ->
                        new Place(
                            new Regions(geometry)
                                .position(output, hotSpots[k] % output.stateSize()),
                            k))
                .toList())
        : geometry.places(output);
  }

  /** The fields to write. */
  public List<ResultMap> maps() {
    List<ResultMap> maps = new ArrayList<>();
    BiConsumer<Statistic, double[]> add =
        (statistic, values) -> maps.add(map(statistic, FieldName.Part.VALUE, values));
    Map<Statistic, Estimate> estimates = field.estimates(options);
    estimates.forEach((statistic, estimate) -> add.accept(statistic, estimate.values()));
    add.accept(
        Statistic.Kind.VARIANCE.of(""), Arrays.stream(field.std()).map(std -> std * std).toArray());
    add.accept(Statistic.Kind.VARIES.of(""), field.statistics().varies(field.statistics()));
    if (field.surrogateErrors().length > 0) {
      add.accept(Statistic.Kind.SURROGATE_ERROR.of(""), field.surrogateErrors());
    }
    if (Sampling.bounds(samples).length > 2) {
      estimates.forEach(
          (statistic, estimate) ->
              maps.add(map(statistic, FieldName.Part.SAMPLING_ERROR, estimate.errors())));
    }
    estimates.forEach(
        (statistic, estimate) -> {
          if (statistic.kind() == Statistic.Kind.EXCEEDANCE) {
            maps.add(map(statistic, FieldName.Part.UPPER, bounds(estimate.values())));
          }
        });
    field
        .intervals()
        .forEach(
            (statistic, bounds) -> {
              if (statistic.kind().group() == Statistic.Group.STATISTICS
                  && statistic.kind() != Statistic.Kind.EXCEEDANCE) {
                maps.add(map(statistic, FieldName.Part.LOWER, bounds.low()));
                maps.add(map(statistic, FieldName.Part.UPPER, bounds.high()));
              }
            });
    field
        .sobol()
        .ifPresent(
            indices -> {
              add.accept(
                  Statistic.Kind.DOMINANT.of(""),
                  indices.dominant(
                      IntStream.range(0, inputs.parameters().size()).boxed().toList()));
              if (!inputs.groups().isEmpty()) {
                add.accept(
                    Statistic.Kind.DOMINANT_INPUT.of(""),
                    indices.dominant(List.copyOf(inputs.positions().values())));
              }
            });
    // An input that is one parameter has its maps already.
    Set<String> written = new HashSet<>();
    field
        .sobolIndices(inputs)
        .forEach(
            (statistic, estimate) -> {
              if (written.add(statistic.name())) {
                add.accept(statistic, estimate.values());
              }
            });
    return maps;
  }

  /**
   * What shares of the samples may be at most, so that none reads as impossible where the output
   * varies.
   */
  private double[] bounds(double[] shares) {
    double[] std = field.std();
    return IntStream.range(0, shares.length)
        .mapToDouble(
            i ->
                std[i] > 0
                    ? Math.max(
                        shares[i],
                        FailureProbability.counted(Math.round(shares[i] * samples), samples).high())
                    : shares[i])
        .toArray();
  }

  private ResultMap map(Statistic statistic, FieldName.Part part, double[] values) {
    return new ResultMap(new FieldName(output.name(), statistic, part), output.location(), values);
  }

  /** The statistics at each place. */
  public List<PointStatistics> atPlaces() {
    double[] varies = places.statistics().varies(field.statistics());
    return IntStream.range(0, varies.length)
        .mapToObj(k -> at(places, k, varies[k] > 0, density(curves.get(k))))
        .toList();
  }

  /** A curve as summaries hold it. */
  public static PointStatistics.Density density(Curve curve) {
    return new PointStatistics.Density(curve.values(), curve.density(), curve.cumulative());
  }

  private PointStatistics at(
      EntryStatistics entries, int entry, boolean varies, PointStatistics.Density curve) {
    Map<Statistic, Estimate> estimates = entries.estimates(options);
    estimates.putAll(entries.sobolIndices(inputs));
    Map<Statistic, PointStatistics.Value> values = new LinkedHashMap<>();
    estimates.forEach(
        (statistic, estimate) ->
            values.put(
                statistic,
                varies || statistic.kind().group() != Statistic.Group.SOBOL
                    ? entries.value(statistic, estimate, entry)
                    : PointStatistics.Value.UNDEFINED));
    return new PointStatistics(
        values,
        entries.surrogateErrors().length == 0 ? Double.NaN : entries.surrogateErrors()[entry],
        curve);
  }

  /**
   * Beside probes, the hot spots take their statistics from the maps. Those hold no rare
   * exceedance.
   */
  private List<PointStatistics> atHotSpots(Geometry geometry) {
    if (geometry.places(output).isEmpty()) {
      return List.of();
    }
    int first = places.std().length;
    List<PointStatistics> points =
        IntStream.range(0, hotSpots.length)
            .mapToObj(
                k ->
                    at(
                        field,
                        hotSpots[k],
                        true,
                        first + k < curves.size()
                            ? density(curves.get(first + k))
                            : PointStatistics.Density.NONE))
            .toList();
    points.forEach(
        point ->
            point
                .values()
                .keySet()
                .removeIf(statistic -> statistic.kind() == Statistic.Kind.EXCEEDANCE));
    return points;
  }

  /** What is kept once the fields are written. */
  public OutputSummary summary(Geometry geometry) {
    FieldStatistics all = field.statistics();
    return summary(
        geometry,
        all.relativeSamplingError(),
        Extremes.of(geometry.mask(output).hide(all.mean().values())),
        Extremes.of(geometry.mask(output).hide(all.std().values())),
        atHotSpots(geometry));
  }

  /**
   * The same, given the sampling error, the ranges of the whole field, and the statistics at the
   * hot spots.
   */
  OutputSummary summary(
      Geometry geometry,
      double samplingError,
      Extremes mean,
      Extremes std,
      List<PointStatistics> atHotSpots) {
    List<Place> where = where(geometry);
    Regions regions = new Regions(geometry);
    List<PointStatistics> points = atPlaces();
    boolean withoutProbes = geometry.places(output).isEmpty();
    return new OutputSummary(
        output.name(),
        output.location(),
        output.size(),
        output.times(),
        samples,
        samplingError,
        mean,
        std,
        IntStream.range(0, where.size())
            .mapToObj(
                k ->
                    new OutputSummary.AtPlace(
                        where.get(k),
                        withoutProbes || geometry.isDefinedAt(output, k)
                            ? points.get(k)
                            : points.get(k).undefined()))
            .toList(),
        Arrays.stream(hotSpots).mapToObj(entry -> regions.spot(output, entry)).toList(),
        atHotSpots);
  }
}
