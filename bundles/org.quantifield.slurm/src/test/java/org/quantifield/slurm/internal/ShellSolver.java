package org.quantifield.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.simulation.internal.execution.Launch;

/** Runs shell code with x as $1 and the study's folder as $2, after noting the start there. */
record ShellSolver(String definition, Path study) implements FolderSimulator {
  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("x", 0, 100));
  }

  @Override
  public String reading() {
    return "";
  }

  @Override
  public double timeout() {
    return 120;
  }

  @Override
  public Launch prepare(double[] point, int number, Path folder) {
    String code = "echo $1 $SLURM_ARRAY_JOB_ID $SLURM_JOB_NAME >> \"$2/starts\"; " + definition;
    return new Launch(
        List.of("sh", "-c", code, "sh", "" + (int) point[0], study.toString()),
        Map.of(),
        "",
        List.of("out"));
  }

  @Override
  public boolean accepts(int exitCode) {
    return exitCode == 0;
  }

  @Override
  public Dataset collect(Path folder, int number, int exitCode, Consumer<String> warn)
      throws SimulationException {
    try {
      return Dataset.of(
          Field.scalar("f", Double.parseDouble(Files.readString(folder.resolve("out")))));
    } catch (IOException | NumberFormatException e) {
      throw SimulationException.setupFault("no result");
    }
  }
}
