package org.quantifield.simulation.internal.alignment;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.store.RunRecord;

/**
 * Compares the times of the runs of a campaign. It fails a run that ended before the others, and
 * warns where an output means different times in different runs.
 */
final class Timing {
  /** The end of the runs is the latest time that this share of them reach. */
  private static final double REACHING = 1.0 / 3;

  /** A run that begins later than most, by this share of the duration, has lost its beginning. */
  private static final double LATE = 0.25;

  /** What one run covers, and the length of its longest step. */
  private record Span(double first, double last, double step) {}

  /** What the runs cover, and whether several end at just that time. */
  private record Usual(double first, double last, boolean endsExactly) {}

  private final List<Output> outputs;
  private final Progress progress;
  private final Map<String, Map<String, Span>> spans = new HashMap<>();
  private final Map<String, Usual> usual = new HashMap<>();
  private final Map<String, DoubleSummaryStatistics> stepTimes = new HashMap<>();
  private final Set<String> withSeveralSteps = new HashSet<>();
  private final Map<String, double[]> peakLosses = new HashMap<>();
  private final Set<String> reported = new HashSet<>();

  Timing(List<Output> outputs, Progress progress) {
    this.outputs = outputs;
    this.progress = progress;
  }

  /** Takes in further runs. */
  void examine(List<RunRecord> runs) {
    for (Output output : outputs) {
      String name = output.name();
      Map<String, Span> byRun = spans.computeIfAbsent(name, key -> new HashMap<>());
      for (RunRecord run : runs) {
        double[] times = run.annex(output.isHistory() ? Annex.TIMES : Annex.LOAD_STEP_END, name);
        if (times.length > 0) {
          double step =
              IntStream.range(1, times.length)
                  .mapToDouble(k -> times[k] - times[k - 1])
                  .max()
                  .orElse(0);
          byRun.put(run.key(), new Span(times[0], times[times.length - 1], step));
        }
        examineStep(run, name);
        double[] loss = run.annex(Annex.PEAK_LOSS, name);
        if (loss.length > 0) {
          peakLosses.merge(
              name, loss, (a, b) -> new double[] {Math.max(a[0], b[0]), Math.max(a[1], b[1])});
        }
      }
      if (!byRun.isEmpty()) {
        usual.put(name, usual(byRun.values()));
      }
      reportMixedTimes(name);
    }
  }

  /**
   * The largest share of its range by which any run cuts a maximum, or for the direction -1 a
   * minimum.
   */
  double peakLoss(String output, int direction) {
    return peakLosses.getOrDefault(output, new double[2])[direction > 0 ? 0 : 1];
  }

  private static Usual usual(Collection<Span> spans) {
    double[] firsts = spans.stream().mapToDouble(Span::first).sorted().toArray();
    double[] lasts = spans.stream().mapToDouble(Span::last).sorted().toArray();
    double last = lasts[lasts.length - (int) Math.ceil(REACHING * lasts.length)];
    return new Usual(
        firsts[(firsts.length - 1) / 2],
        last,
        Arrays.stream(lasts).filter(other -> Timeline.same(other, last)).count() > 1);
  }

  private void examineStep(RunRecord run, String name) {
    double[] step = run.annex(Annex.STEP_TIME, name);
    if (step.length > 0) {
      stepTimes.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(step[0]);
      if (step[1] > 1) {
        withSeveralSteps.add(name);
      }
    }
    if (run.annex(Annex.MODE_SHAPE, name).length > 0) {
      report(
          Finding.of(
              "mode-shape-taken",
              name,
              "The last step of %s is a mode shape, whose size and sign are arbitrary. Choose a state with loadStep or time, or a mode by its number with step; inspect lists them.",
              Names.quote(name)));
    }
  }

  private void reportMixedTimes(String name) {
    if (withSeveralSteps.contains(name)
        && !Timeline.same(stepTimes.get(name).getMin(), stepTimes.get(name).getMax())) {
      report(
          Finding.of(
              "mixed-times",
              name,
              "The step that %s takes lies at time %s in one run and at %s in another, so its statistics mix these. Choose it with time or loadStep, or write 'time: last' if each run's own end is meant.",
              Names.quote(name),
              Timeline.text(stepTimes.get(name).getMin()),
              Timeline.text(stepTimes.get(name).getMax())));
    }
  }

  private void report(Finding finding) {
    if (reported.add(finding.id() + " " + finding.subject())) {
      finding.reportTo(progress);
    }
  }

  /**
   * Refuses an examined run that does not cover what the others do. Several threads may call this.
   */
  void require(RunRecord run) throws SimulationException {
    for (Output output : outputs) {
      Map<String, Span> byRun = spans.get(output.name());
      if (!byRun.containsKey(run.key())) {
        continue;
      }
      Span span = byRun.get(run.key());
      Usual others = usual.get(output.name());
      // A solver that stops at the first step beyond its end time ends within a step of the others.
      double slack = others.endsExactly ? 0 : span.step;
      if (span.last + slack < others.last && !Timeline.same(span.last, others.last)) {
        throw new SimulationException(
            "it ended early: the output %s ends at time %s, and in other runs at %s. If runs are meant to end at different times, name times that all reach, or write 'time: last'"
                .formatted(
                    Names.quote(output.name()),
                    Timeline.text(span.last),
                    Timeline.text(others.last)));
      }
      if (output.isHistory()
          && span.first > others.first + Math.max(span.step, LATE * (others.last - others.first))) {
        throw new SimulationException(
            "the output %s begins at time %s, and in other runs at %s"
                .formatted(
                    Names.quote(output.name()),
                    Timeline.text(span.first),
                    Timeline.text(others.first)));
      }
    }
  }
}
