package org.quantifield.study.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.internal.PeakLoss;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.study.internal.runs.Targets;

/** Checks that the times of each history suit what the study asks of it. */
public final class TimeChecks {
  private TimeChecks() {}

  /** The findings about the times that were settled last. */
  public static List<Finding> of(RunSet runs) {
    List<Finding> findings = new ArrayList<>(runs.timeFindings());
    for (Output output : runs.outputs()) {
      double loss =
          soughtPeaks(runs.geometry().targets(), output)
              .mapToDouble(direction -> runs.campaign().peakLoss(output.name(), direction))
              .max()
              .orElse(0);
      if (loss > PeakLoss.NOTICEABLE) {
        findings.add(
            Finding.of(
                "peak-between-times",
                output.name(),
                "A peak of %s lies between its %d times, and is cut by up to %s of the range, so limits and peaks come out too mild. Give the output 'time: all', or the built-in solver a larger time.count.",
                Names.quote(output.name()),
                output.states(),
                Findings.percent(loss)));
      }
    }
    return findings;
  }

  /** 1 for each limit or quantity that looks for a maximum over time, and -1 for a minimum. */
  private static IntStream soughtPeaks(Targets targets, Output output) {
    return IntStream.concat(
        targets.quantities().stream()
            .filter(quantity -> quantity.of().equals(output))
            .mapToInt(quantity -> quantity.time().direction())
            .filter(direction -> direction != 0),
        targets.limits().stream()
            .filter(
                limit ->
                    limit.of().equals(output)
                        && limit.quantity().map(quantity -> quantity.time().keeps()).orElse(true))
            .flatMap(limit -> limit.sides().stream())
            .mapToInt(Limit.Side::sign));
  }
}
