package org.quantifield.simulation.internal.alignment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.internal.PeakLoss;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.simulation.internal.Snapshot;
import org.quantifield.simulation.internal.Workers;

/**
 * The times at which the runs' histories are compared. Runs that share their times keep them. Else
 * the times start as round numbers within what all runs cover, and the time at which some run lies
 * farthest from the line between its neighbours is added until none lies far (Douglas and Peucker,
 * Cartographica 10, 1973). They depend on the runs alone, so a stored fit finds them again.
 *
 * @param lostPeak the most that any run's peak is cut, as a share of its range
 * @param laterEnd the end of a run that goes on for more than a step after the times; else NaN
 */
public record CommonTimes(Timeline times, double lostPeak, double laterEnd) {
  /** No run lies farther from the line between two times than this share of its range. */
  private static final double TOLERANCE = 0.005;

  /** A peak counts so many times as much, so it is kept closer, and first where times are few. */
  private static final double PEAK_WEIGHT = 10;

  /** The round numbers divide the duration into at most so many steps. */
  private static final int ROUND_STEPS = 40;

  /** Bounds on the number of times, between which the history may have {@link #VALUES} values. */
  private static final int MAX_TIMES = 1000;

  private static final int MIN_TIMES = 100;
  private static final long VALUES = 10_000_000;

  /** The curves of all runs hold about so many values, and a run has at most so many curves. */
  private static final long TRACED_VALUES = 1 << 22;

  private static final int MAX_CURVES = 64;

  /** The worst place between two neighbouring times. */
  private record Gap(double from, double to, double worst, double error) {}

  /**
   * Chooses the times of one output.
   *
   * @param size its number of values at one time
   */
  public static CommonTimes of(List<Snapshot> runs, int output, int size, int threads) {
    List<Timeline> lines = runs.stream().map(run -> run.times(output)).toList();
    double start = lines.stream().mapToDouble(Timeline::first).max().orElseThrow();
    double end = Math.max(start, lines.stream().mapToDouble(Timeline::last).min().orElseThrow());
    double laterEnd =
        lines.stream()
            .filter(line -> line.count() > 1 && line.get(line.count() - 2) > end)
            .mapToDouble(Timeline::last)
            .max()
            .orElse(Double.NaN);
    double[] first = within(lines.get(0), start, end);
    if (first.length > 0
        && lines.stream().allMatch(line -> agree(first, within(line, start, end)))) {
      return new CommonTimes(new Timeline(first), 0, laterEnd);
    }
    long states = lines.stream().mapToLong(Timeline::count).sum();
    int followed = (int) Math.min(MAX_CURVES, TRACED_VALUES / states);
    Map<Integer, Traces> traced = new ConcurrentHashMap<>();
    Workers.forEach(
        IntStream.range(0, runs.size()).boxed().toList(),
        threads,
        run -> traced.put(run, Traces.of(runs.get(run), output, size, followed)));
    List<Traces> traces = IntStream.range(0, runs.size()).mapToObj(traced::get).toList();
    Timeline times =
        refine(
            round(start, end),
            traces,
            (int) Math.max(MIN_TIMES, Math.min(MAX_TIMES, VALUES / size)));
    return new CommonTimes(
        times,
        traces.stream().mapToDouble(run -> lostPeak(run, times)).max().orElseThrow(),
        laterEnd);
  }

  /** What the user should know about the times of an output. */
  public List<Finding> findings(String output) {
    List<Finding> findings = new ArrayList<>();
    if (lostPeak > PeakLoss.NOTICEABLE) {
      findings.add(
          Finding.of(
              "peak-between-times",
              output,
              "The runs of %s peak at more times than the %d that it is compared at, so a peak is cut by up to %s %% of its range. Name more times, as in time: {from: %s, to: %s, count: %d}.",
              Names.quote(output),
              times.count(),
              Numbers.rounded(100 * lostPeak, 2),
              Numbers.exact(times.first()),
              Numbers.exact(times.last()),
              10 * times.count()));
    }
    if (!Double.isNaN(laterEnd)) {
      findings.add(
          Finding.of(
              "history-cut",
              output,
              "Some runs of %s go on to time %s, but most end at %s, and so do the results. If those stopped early, name the times with the key time, and they count as failed.",
              Names.quote(output),
              Timeline.text(laterEnd),
              Timeline.text(times.last())));
    }
    return findings;
  }

  private static double[] within(Timeline line, double start, double end) {
    Timeline span = new Timeline(start < end ? new double[] {start, end} : new double[] {start});
    return line.first() == start && line.last() == end
        ? line.times()
        : Arrays.stream(line.times()).filter(span::covers).toArray();
  }

  private static boolean agree(double[] a, double[] b) {
    return a.length == b.length
        && IntStream.range(0, a.length).allMatch(k -> Timeline.same(a[k], b[k]));
  }

  /** Both ends, and between them the multiples of 1, 2 or 5 times a power of ten. */
  private static SortedSet<Double> round(double start, double end) {
    SortedSet<Double> times = new TreeSet<>(List.of(start, end));
    if (end > start) {
      double least = (end - start) / ROUND_STEPS;
      int power = (int) Math.floor(Math.log10(least));
      BigDecimal step =
          Stream.of(1, 2, 5, 10, 20)
              .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
              .filter(length -> length.doubleValue() >= least)
              .findFirst()
              .orElseThrow();
      BigDecimal time =
          BigDecimal.valueOf(start).divide(step, 0, RoundingMode.CEILING).multiply(step);
      for (; time.doubleValue() < end; time = time.add(step)) {
        times.add(time.doubleValue());
      }
    }
    return times;
  }

  private static Timeline refine(SortedSet<Double> times, List<Traces> traces, int most) {
    PriorityQueue<Gap> gaps =
        new PriorityQueue<>(
            Comparator.comparingDouble(Gap::error).reversed().thenComparingDouble(Gap::from));
    List<Double> seeds = List.copyOf(times);
    for (int k = 1; k < seeds.size(); k++) {
      gaps.add(gap(seeds.get(k - 1), seeds.get(k), traces));
    }
    while (times.size() < most && !gaps.isEmpty() && gaps.element().error > TOLERANCE) {
      Gap worst = gaps.remove();
      times.add(worst.worst);
      gaps.add(gap(worst.from, worst.worst, traces));
      gaps.add(gap(worst.worst, worst.to, traces));
    }
    return new Timeline(times.stream().mapToDouble(time -> time).toArray());
  }

  private static Gap gap(double from, double to, List<Traces> traces) {
    Gap gap = new Gap(from, to, from, 0);
    for (Traces run : traces) {
      Timeline times = run.times();
      int first = times.locate(from).index() + 1;
      for (int c = 0; c < run.curves().length; c++) {
        double before = run.at(c, from);
        double slope = (run.at(c, to) - before) / (to - from);
        for (int k = first; k < times.count() && times.get(k) < to; k++) {
          double error = Math.abs(run.curves()[c][k] - before - slope * (times.get(k) - from));
          error *= k == run.peaks()[c][0] || k == run.peaks()[c][1] ? PEAK_WEIGHT : 1;
          if (error > gap.error) {
            gap = new Gap(from, to, times.get(k), error);
          }
        }
      }
    }
    return gap;
  }

  private static double lostPeak(Traces run, Timeline times) {
    double lost = 0;
    for (int c = 0; c < run.curves().length; c++) {
      int curve = c;
      DoubleSummaryStatistics kept =
          Arrays.stream(times.times()).map(time -> run.at(curve, time)).summaryStatistics();
      for (int peak : run.peaks()[c]) {
        if (times.covers(run.times().get(peak))) {
          double value = run.curves()[c][peak];
          lost = Math.max(lost, Math.max(value - kept.getMax(), kept.getMin() - value));
        }
      }
    }
    return lost;
  }
}
