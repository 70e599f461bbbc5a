package org.quantifield.external.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.external.internal.outputs.GivenMesh;
import org.quantifield.external.internal.program.Program;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** Runs any program on input files that are filled from templates. */
public final class CommandType implements SimulatorType {
  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    Program.allow(settings, "outputs");
    Program program = new Program(settings, declared, true);
    GivenMesh given = GivenMesh.of(settings);
    Setting outputs = settings.get("outputs");
    if (!outputs.isMap() || outputs.asMap().isEmpty()) {
      throw outputs.error(
          "expected the outputs by name",
          "Write them like {u: {file: result.vtu, field: T}, mass: {file: report.txt, pattern: 'Mass ='}}.");
    }
    List<CommandOutput> all = new ArrayList<>();
    outputs
        .asMap()
        .forEach(
            (name, keys) -> all.add(CommandOutput.of(name, keys, program.inputs(), given.mesh())));
    Fingerprint reading =
        new Fingerprint().add(outputs).add(given.digest()).add(settings.get("exitCodes"));
    return new CommandSimulator(
        declared,
        program,
        all,
        given.mesh(),
        reading.finish(),
        Program.exitCodes(settings, code -> code == 0));
  }
}
