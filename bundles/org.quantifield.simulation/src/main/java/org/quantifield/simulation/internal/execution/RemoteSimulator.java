package org.quantifield.simulation.internal.execution;

import org.quantifield.core.Progress;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

/**
 * A simulator whose replies are nameless numbers. They are kept under its {@link #definition}, so
 * that a change of their {@link #reading} costs no simulation.
 */
public interface RemoteSimulator extends Simulator {
  /** A digest of the settings that {@link #interpret} depends on. */
  String reading();

  /**
   * Simulates one point, and returns the reply as fields without a place.
   *
   * @param timeout the executor's limit in seconds, which does not count waiting for the server
   * @throws SimulationsFailedException if the server stays away, which is no failure of the point
   */
  Dataset fetch(double[] point, double timeout, Progress progress) throws SimulationException;

  /** The outputs that a reply stands for. */
  Dataset interpret(Dataset reply) throws SimulationException;

  @Override
  default Dataset simulate(Run run) throws SimulationException {
    Progress cancellation =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return run.isCancelled();
          }
        };
    return interpret(fetch(run.point(), Double.POSITIVE_INFINITY, cancellation));
  }
}
