package org.quantifield.simulation.internal;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** The {@code simulators} extension point. */
public final class Simulators {
  public static final ExtensionPoint<SimulatorType> POINT =
      new ExtensionPoint<>("org.quantifield.simulation.simulators", SimulatorType.class);

  private Simulators() {}

  /** The simulator that a study's {@code simulator} map describes. Runs and writes nothing. */
  public static Simulator create(Setting simulator, List<Parameter> declared) {
    if (!simulator.isPresent()) {
      throw simulator.error(
          "this is missing",
          "Add it, with one of these types: " + Names.list(POINT.byId().keySet()) + ".");
    }
    SimulatorType type = POINT.choose(simulator.get("type"), "").create();
    return type.create(simulator.without("type"), List.copyOf(declared));
  }
}
