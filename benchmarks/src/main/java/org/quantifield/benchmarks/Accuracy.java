package org.quantifield.benchmarks;

import java.nio.file.Path;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Parallel;

/** The measurements of accuracy, started by benchmarks/run. */
public final class Accuracy {
  private Accuracy() {}

  /** Takes the name of a measurement, the folder of the examples, and an empty scratch folder. */
  public static void main(String[] arguments) {
    Parallel parallel = new Parallel(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    Path scratch = Path.of(arguments[2]);
    switch (arguments[0]) {
      case "paper" -> new PaperTables(Path.of(arguments[1]), scratch, parallel.threads()).print();
      case "convergence" -> Convergence.measure(Path.of(arguments[1]), scratch, parallel);
      case "honesty" -> ErrorCalibration.measure(HeldOutProblems.ALL, "auto", scratch, parallel);
      case "honesty-adaptive" ->
          ErrorCalibration.measure(HeldOutProblems.ALL, "adaptive", scratch, parallel);
      case "tuning" -> ErrorCalibration.measure(Problems.tuning(), "auto", scratch, parallel);
      case "intervals" -> IntervalCoverage.measure(HeldOutProblems.ALL, "auto", scratch, parallel);
      case "intervals-adaptive" ->
          IntervalCoverage.measure(HeldOutProblems.ALL, "adaptive", scratch, parallel);
      case "intervals-tuning" ->
          IntervalCoverage.measure(Problems.tuning(), "auto", scratch, parallel);
      case "intervals-tuning-adaptive" ->
          IntervalCoverage.measure(Problems.tuning(), "adaptive", scratch, parallel);
      default -> throw new IllegalArgumentException("No such measurement: " + arguments[0]);
    }
  }
}
