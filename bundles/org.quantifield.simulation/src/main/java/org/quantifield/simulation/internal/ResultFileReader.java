package org.quantifield.simulation.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.SimulationException;

/** A simulator whose results come from files, which can be read again without a simulation. */
public interface ResultFileReader {
  /**
   * Reads the result of an earlier run.
   *
   * @param folder the run's folder, if the simulator has such folders
   * @throws SimulationException if the files are no longer there
   * @throws org.quantifield.core.InputException if they are there but are refused
   */
  Dataset readAgain(double[] point, Optional<Path> folder) throws SimulationException;
}
