package org.quantifield.study.internal.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.Envelope;
import org.quantifield.reliability.internal.FailureSampler;
import org.quantifield.reliability.internal.LimitState;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.errors.LeaveOneOutShape;
import org.quantifield.study.internal.outputs.Extreme;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.study.internal.outputs.LinearParts;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.surrogate.internal.Coefficients;

/**
 * A limit on a surrogate. The standard error of an entry at a point is its estimated RMS error,
 * times the growth of the error at that point. It is raised if leave-one-out shows larger errors
 * near the limit.
 */
public final class SurrogateLimitState implements LimitState {
  // Points are evaluated in blocks of this size.
  private static final int BLOCK = 256;
  // So many runs, those nearest to the limit, show how large the error is there.
  private static final int NEAREST_RUNS = 12;
  // The predictive variances of all samples may take this many multiplications: some seconds.
  private static final double WORK = 1e11;

  /** One entry of an output or a quantity. */
  public record Entry(Output output, int index) {}

  /** The worst entry of all sides at one point. */
  private record Worst(Margin margin, double excess, int entry) {
    double error() {
      return margin.error(entry);
    }
  }

  private final Coefficients coefficients;
  private final Optional<ErrorModel> model;
  private final List<Margin> margins;
  private final Parallel parallel;
  private final double localFactor;
  private final double relativeError;

  private SurrogateLimitState(FittedOutput fitted, List<Margin> margins, Parallel parallel) {
    coefficients = fitted.coefficients();
    model = fitted.errorModel();
    relativeError = fitted.error();
    this.margins = margins;
    this.parallel = parallel;
    localFactor = model.map(this::localFactor).orElse(1.0);
  }

  /** A limit of the study on the surrogate of its output. */
  public static SurrogateLimitState of(
      Limit limit,
      FittedOutput output,
      Geometry geometry,
      List<Distribution> distributions,
      Parallel parallel) {
    FittedOutput linear =
        limit
            .quantity()
            .map(quantity -> LinearParts.of(output, quantity, geometry, parallel))
            .orElse(output);
    Map<Integer, Extreme> extremes = new HashMap<>();
    List<Margin> margins = new ArrayList<>();
    for (Limit.Side side : limit.sides()) {
      Limit.Search search = limit.search(side);
      if (search.linear()) {
        margins.add(
            new Margin.OfExtreme(
                side,
                search.output(),
                extremes.computeIfAbsent(
                    search.direction(),
                    direction ->
                        Extreme.of(linear, search.entries(), direction, distributions, parallel))));
      } else {
        int[] entries = Limit.atAllTimes(search.output(), search.entries());
        margins.add(
            new Margin.OfPeaks(
                side,
                search.output(),
                entries,
                Peaks.of(linear, limit.quantity().orElseThrow(), geometry, distributions, parallel)
                    .apply(entries)));
      }
    }
    return new SurrogateLimitState(linear, margins, parallel);
  }

  /** An upper limit at one place of an output. */
  public static SurrogateLimitState atPlace(
      FittedOutput output, int place, double above, Parallel parallel) {
    return new SurrogateLimitState(
        output,
        List.of(
            new Margin.OfExtreme(
                new Limit.Side(1, above), output.output(), output.extremeAt(place))),
        parallel);
  }

  /** The output's estimated error, as a fraction of its standard deviation. */
  public double relativeError() {
    return relativeError;
  }

  /** So many samples, or fewer if the error of each takes long. */
  public int affordable(int samples) {
    double runs = model.map(known -> known.pattern().length).orElse(1);
    return (int) Math.min(samples, Math.max(FailureSampler.QUICK, WORK / (runs * runs)));
  }

  /** The RMS of the errors near the limit in units of their standard errors, and at least 1. */
  private double localFactor(ErrorModel errors) {
    if (!(errors.shape() instanceof LeaveOneOutShape shape)) {
      return errors.shape().inflation();
    }
    List<Worst> worst =
        Arrays.stream(coefficients.at(shape.points(), parallel)).map(row -> worst(row, 0)).toList();
    double[] growth = shape.growthLeftOut();
    double[] ratios =
        Arrays.stream(
                Decompositions.descending(worst.size(), run -> -Math.abs(worst.get(run).excess)))
            .limit(NEAREST_RUNS)
            .mapToDouble(
                run ->
                    worst.get(run).margin.change(worst.get(run).entry, errors.residuals()[run])
                        / (worst.get(run).error() * growth[run]))
            .filter(Double::isFinite)
            .toArray();
    return Math.max(1, shape.inflation() * ErrorModel.rms(ratios));
  }

  private Worst worst(double[] row, double shift) {
    Optional<Worst> worst = Optional.empty();
    for (Margin margin : margins) {
      Envelope.Peak peak = margin.excess(row, shift);
      if (worst.isEmpty() || peak.value() > worst.get().excess) {
        worst = Optional.of(new Worst(margin, peak.value(), peak.entry()));
      }
    }
    return worst.orElseThrow();
  }

  private <T> List<T> inBlocks(double[][] points, Function<double[][], List<T>> function) {
    return parallel
        .map(
            Parallel.blocks(points.length, BLOCK),
            block ->
                function.apply(
                    Arrays.copyOfRange(
                        points, block * BLOCK, Math.min(points.length, (block + 1) * BLOCK))))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Worst> worst(double[][] points) {
    return inBlocks(
        points,
        block ->
            Arrays.stream(coefficients.at(block, Parallel.SERIAL))
                .map(row -> worst(row, 0))
                .toList());
  }

  @Override
  public double[] excess(double[][] points) {
    return worst(points).stream().mapToDouble(Worst::excess).toArray();
  }

  /** The same in the output's units, where {@link #excess} is on the scale that was fitted. */
  public double[] excessInUnits(double[][] points) {
    return worst(points).stream()
        .mapToDouble(worst -> worst.margin.inUnits(worst.excess))
        .toArray();
  }

  @Override
  public List<Excess> withErrors(double[][] points) {
    return inBlocks(
        points,
        block -> {
          double[][] rows = coefficients.at(block, Parallel.SERIAL);
          double[] growth =
              model.map(known -> known.shape().growth(block)).orElse(new double[block.length]);
          return IntStream.range(0, block.length)
              .mapToObj(i -> withError(rows[i], localFactor * growth[i]))
              .toList();
        });
  }

  private Excess withError(double[] row, double growth) {
    Worst plain = worst(row, 0);
    Worst upper = growth > 0 ? worst(row, ERRORS * growth) : plain;
    double score =
        Math.max(
            score(plain.excess, growth * plain.error()),
            score(upper.excess, growth * upper.error()) - ERRORS);
    return new Excess(
        plain.excess, plain.excess - ERRORS * growth * plain.error(), upper.excess, score);
  }

  private static double score(double excess, double error) {
    return error > 0
        ? excess / error
        : excess > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /**
   * The entry that is beyond the limit at most of some scaled points. Of two such, it is the one
   * that is more often the worst.
   */
  public Entry worstEntry(double[][] points) {
    record Candidate(Margin margin, int entry) {}
    double[][] rows = coefficients.at(points, parallel);
    Map<Candidate, Long> worst =
        Arrays.stream(rows)
            .map(row -> worst(row, 0))
            .collect(
                Collectors.groupingBy(
                    found -> new Candidate(found.margin, found.entry),
                    LinkedHashMap::new,
                    Collectors.counting()));
    Map<Candidate, Long> beyond = new HashMap<>();
    worst
        .keySet()
        .forEach(
            candidate ->
                beyond.put(
                    candidate,
                    Arrays.stream(rows)
                        .filter(row -> candidate.margin.excessAt(candidate.entry, row) > 0)
                        .count()));
    Candidate chosen =
        Collections.max(
            worst.keySet(),
            Comparator.<Candidate>comparingLong(beyond::get).thenComparingLong(worst::get));
    return chosen.margin.entry(chosen.entry);
  }
}
