package org.quantifield.study.internal.whatif;

import java.nio.file.Path;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;

/** Passes progress on, but stops a pipeline that announces simulations before it starts one. */
record NoSimulations(Study study, Path results, Progress listener) implements Progress {
  /** Recorded runs are only read, which is no simulation. */
  boolean applies() {
    return !(study.method() instanceof RecordedMethod)
        && !(study.simulator() instanceof RecordedSimulator);
  }

  InputException refusal() {
    return new InputException(
        Origin.of(results),
        "there is no fitted surrogate for the study as it stands, as simulations are missing or have failed",
        "Run the study first.");
  }

  @Override
  public void begin(String task, long steps) {
    if (applies() && task.equals("Simulating")) {
      throw refusal();
    }
    listener.begin(task, steps);
  }

  @Override
  public void advance(long steps) {
    listener.advance(steps);
  }

  @Override
  public void warn(String message) {
    listener.warn(message);
  }

  @Override
  public void note(String message) {
    listener.note(message);
  }

  @Override
  public boolean isCancelled() {
    return listener.isCancelled();
  }
}
