package org.quantifield.study.internal.evaluate;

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
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.Envelope;
import org.quantifield.reliability.internal.FailureSampler;
import org.quantifield.reliability.internal.LimitState;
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

  /** One side of the limit, and the extreme that decides it. */
  private record Term(Limit.Side side, Extreme extreme) {
    /**
     * The excess if each entry is worse by a multiple of its error. The entry is an index of the
     * envelope.
     */
    Envelope.Peak excess(double[] coefficients, double shift) {
      Envelope.Peak peak =
          extreme.envelope().peak(coefficients, side.sign() * extreme.direction() * shift);
      return new Envelope.Peak(
          side.sign() * (extreme.direction() * peak.value() - side.level()), peak.entry());
    }
  }

  /** The worst entry of all sides at one point. */
  private record Worst(Term term, double excess, int entry) {
    double error() {
      return term.extreme.envelope().error(entry);
    }
  }

  private final Coefficients coefficients;
  private final Optional<ErrorModel> model;
  private final List<Term> terms;
  private final Parallel parallel;
  private final double localFactor;

  private SurrogateLimitState(FittedOutput fitted, List<Term> terms, Parallel parallel) {
    coefficients = fitted.coefficients();
    model = fitted.errorModel();
    this.terms = terms;
    this.parallel = parallel;
    localFactor = model.map(this::localFactor).orElse(1.0);
  }

  /** A limit of the study on the surrogate of its output. */
  public static SurrogateLimitState of(
      Limit limit, FittedOutput output, List<Distribution> distributions, Parallel parallel) {
    Optional<FittedOutput> sum =
        limit
            .quantity()
            .filter(quantity -> quantity.direction() == 0)
            .map(quantity -> output.quantity(quantity, distributions, parallel));
    Map<Integer, Extreme> extremes = new HashMap<>();
    return new SurrogateLimitState(
        sum.orElse(output),
        limit.sides().stream()
            .map(
                side ->
                    new Term(
                        side,
                        extremes.computeIfAbsent(
                            limit.direction(side),
                            direction ->
                                sum.map(scalar -> scalar.extremeAt(0))
                                    .orElseGet(
                                        () ->
                                            Extreme.of(
                                                output,
                                                limit.entries(),
                                                direction,
                                                distributions,
                                                parallel)))))
            .toList(),
        parallel);
  }

  /** An upper limit at one place of an output. */
  static SurrogateLimitState atPlace(
      FittedOutput output, int place, double above, Parallel parallel) {
    return new SurrogateLimitState(
        output, List.of(new Term(new Limit.Side(1, above), output.extremeAt(place))), parallel);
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
                    Dense.dot(
                            errors.residuals()[run],
                            worst.get(run).term.extreme.envelope().loadings(worst.get(run).entry))
                        / (worst.get(run).error() * growth[run]))
            .filter(Double::isFinite)
            .toArray();
    return Math.max(1, shape.inflation() * ErrorModel.rms(ratios));
  }

  private Worst worst(double[] row, double shift) {
    Optional<Worst> worst = Optional.empty();
    for (Term term : terms) {
      Envelope.Peak peak = term.excess(row, shift);
      if (worst.isEmpty() || peak.value() > worst.get().excess) {
        worst = Optional.of(new Worst(term, peak.value(), peak.entry()));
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
   * The position, among the limit's entries, of the one that is beyond the limit at most of some
   * scaled points. Of two such, it is the one that is more often the worst.
   */
  public int worstEntry(double[][] points) {
    record Candidate(Term term, int entry) {}
    double[][] rows = coefficients.at(points, parallel);
    Map<Candidate, Long> worst =
        Arrays.stream(rows)
            .map(row -> worst(row, 0))
            .collect(
                Collectors.groupingBy(
                    found -> new Candidate(found.term, found.entry),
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
                        .filter(
                            row ->
                                candidate.term.side.sign()
                                        * (candidate.term.extreme.direction()
                                                * candidate
                                                    .term
                                                    .extreme
                                                    .envelope()
                                                    .value(candidate.entry, row)
                                            - candidate.term.side.level())
                                    > 0)
                        .count()));
    return Collections.max(
            worst.keySet(),
            Comparator.<Candidate>comparingLong(beyond::get).thenComparingLong(worst::get))
        .entry;
  }
}
