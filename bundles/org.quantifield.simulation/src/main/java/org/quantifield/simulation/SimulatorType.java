package org.quantifield.simulation;

import java.util.List;
import org.quantifield.core.Setting;

/** Makes simulators from study files; contributed to the {@code simulators} extension point. */
public interface SimulatorType {
  /**
   * Checks the settings and returns the simulator. This runs nothing and writes nothing.
   *
   * @param settings the study's {@code simulator} map without its {@code type}
   * @param declared the study's {@code parameters}, in its order
   * @throws org.quantifield.core.InputException for any fault that can be seen without simulating
   */
  Simulator create(Setting settings, List<Parameter> declared);
}
