package org.quantifield.simulation.internal.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.quantifield.core.internal.Folders;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

/**
 * A solver that is a program, with a folder for each run. Its {@link #definition} covers what goes
 * into the folder and {@link #reading} what is taken out, so that a change of the latter costs no
 * simulation.
 */
public interface FolderSimulator extends Simulator {
  /** The file in a run's folder that takes the solver's standard output and error. */
  String LOG = "quantifield.log";

  /** A digest of the settings that {@link #collect} depends on. */
  String reading();

  /** The seconds that a run may take; infinite for no limit. */
  double timeout();

  /**
   * Fills an empty folder.
   *
   * @param number unique among the folders of this definition
   */
  Launch prepare(double[] point, int number, Path folder) throws SimulationException, IOException;

  /** Whether a solver that ended with this exit code may have left a result. */
  boolean accepts(int exitCode);

  /** Reads the results and changes nothing. Warnings are kept with the run. */
  Dataset collect(Path folder, int number, int exitCode, Consumer<String> warn)
      throws SimulationException;

  /** One run outside any campaign, in a temporary folder. */
  @Override
  default Dataset simulate(Run run) throws SimulationException {
    try {
      Path folder = Files.createTempDirectory("quantifield");
      try {
        Launch launch = prepare(run.point(), 1, folder);
        return SolverProcess.run(launch, folder, timeout(), ticket -> {}, run::isCancelled)
            .orElseThrow(() -> new CancellationException("Interrupted"))
            .read(this, folder, 1, warning -> {});
      } finally {
        Folders.remove(folder);
      }
    } catch (IOException e) {
      throw new SimulationException("its temporary folder cannot be written (" + e + ")");
    }
  }
}
