package org.quantifield.study.internal.evaluate;

import java.util.function.Consumer;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;

/** Gives the statistics of any scenario: from a surrogate, or by simulating every sample. */
public interface Evaluator {
  /** The statistics that the study asks for, of each entry and at each place of an output. */
  OutputStatistics statistics(Scenario scenario, Output output, Parallel parallel);

  /** The same for a history on the mesh, whose maps go to a listener for a few times at a time. */
  SeriesStatistics series(
      Scenario scenario, Output output, Parallel parallel, Consumer<OutputStatistics> listener);

  /** The surrogate's error as a fraction of the standard deviation; NaN if there is no estimate. */
  default double error(Output output) {
    return Double.NaN;
  }
}
