package org.quantifield.study.internal.commands;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quantifield.study.internal.runs.RunSet;

/**
 * The time that each phase of a run takes. Simulations count apart, whichever phase asks for them.
 */
final class PhaseTimes {
  private static final List<String> PHASES =
      List.of("simulation", "screening", "surrogate", "statistics", "limits", "output");

  private final RunSet runs;
  private final Map<String, Double> seconds = new HashMap<>();

  PhaseTimes(RunSet runs) {
    this.runs = runs;
  }

  <T> T get(String phase, Supplier<T> work) {
    double start = now();
    T result = work.get();
    seconds.merge(phase, now() - start, Double::sum);
    return result;
  }

  void run(String phase, Runnable work) {
    double start = now();
    work.run();
    seconds.merge(phase, now() - start, Double::sum);
  }

  private double now() {
    return System.nanoTime() / 1e9 - runs.seconds();
  }

  /** To a tenth of a millisecond. */
  Map<String, Double> seconds() {
    seconds.put("simulation", runs.seconds());
    Map<String, Double> rounded = new LinkedHashMap<>();
    PHASES.forEach(
        phase -> rounded.put(phase, Math.rint(seconds.getOrDefault(phase, 0.0) * 1e4) / 1e4));
    return rounded;
  }
}
