package org.quantifield.external.internal.umbridge;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** Asks a model server that speaks UM-Bridge's protocol 1.0. */
public final class UmbridgeType implements SimulatorType {
  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    settings.allow("url", "model", "config", "outputs", "mesh", "timeout", "patience", "revision");
    return new UmbridgeSimulator(settings, declared);
  }
}
