package org.quantifield.fem.internal;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** The simulator type {@code fem}. */
public final class FemType implements SimulatorType {
  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    return new FemSimulator(settings, declared);
  }
}
