package org.quantifield.study.internal.whatif;

import java.nio.file.Path;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.ForwardingProgress;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.study.internal.input.Study;

/** Stops a pipeline that announces simulations before it starts one. */
final class NoSimulations extends ForwardingProgress {
  private final Study study;
  private final Path results;

  NoSimulations(Study study, Path results, Progress listener) {
    super(listener);
    this.study = study;
    this.results = results;
  }

  /** Recorded runs are only read, which is no simulation. */
  boolean applies() {
    return !(study.simulator() instanceof RecordedSimulator);
  }

  InputException refusal() {
    return new InputException(
        Origin.of(results),
        "there is no fitted surrogate for the study as it stands, as simulations are missing or have failed",
        "Run the study first.");
  }

  @Override
  public void begin(String task, long steps) {
    if (applies() && task.equals(Campaign.SIMULATING)) {
      throw refusal();
    }
    super.begin(task, steps);
  }
}
