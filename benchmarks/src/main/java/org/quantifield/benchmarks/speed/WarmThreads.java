package org.quantifield.benchmarks.speed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.quantifield.core.Progress;
import org.quantifield.report.internal.Report;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;

/**
 * Runs a study again and again in one process, as the workbench does, on one thread and on two in
 * turn. Java's compiler is idle by then, so it does not fill the second core. Prints {@code name
 * value} lines.
 */
public final class WarmThreads {
  // The untimed rounds that let Java compile the code, and then the timed ones.
  private static final int WARM_UP = 2;
  private static final int REPEATS = 3;

  private WarmThreads() {}

  /** Takes the study and a folder for its results. */
  public static void main(String[] arguments) {
    double[][] seconds = new double[2][REPEATS];
    for (int round = -WARM_UP; round < REPEATS; round++) {
      for (int threads = round < 0 ? 2 : 1; threads <= 2; threads++) {
        Path results = Path.of(arguments[1], round + "-" + threads);
        seconds[threads - 1][Math.max(0, round)] = time(Path.of(arguments[0]), results, threads);
      }
    }
    for (int threads = 1; threads <= 2; threads++) {
      Arrays.sort(seconds[threads - 1]);
      System.out.println("threads_" + threads + " " + seconds[threads - 1][REPEATS / 2]);
    }
  }

  private static double time(Path file, Path results, int threads) {
    long start = System.nanoTime();
    Study study = Study.read(file, List.of());
    try (RunSet runs = new RunSet(study, results, threads, Progress.NONE)) {
      Report report = new Report(study.settings(), study.simulator().mesh(), threads);
      report.write(results, StudyCommands.run(runs).mesh(), Progress.NONE);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
