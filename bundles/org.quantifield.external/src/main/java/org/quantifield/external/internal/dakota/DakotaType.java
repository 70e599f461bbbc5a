package org.quantifield.external.internal.dakota;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.external.internal.program.Program;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** Runs an analysis driver that was written for Dakota's fork interface. */
public final class DakotaType implements SimulatorType {
  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    Program.allow(
        settings,
        "responses",
        "parametersFormat",
        "parametersFile",
        "resultsFile",
        "fileTag",
        "verbatim",
        "labeled",
        "constants",
        "analysisComponents");
    return new DakotaSimulator(settings, declared);
  }
}
