package org.quantifield.simulation.internal;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;

/** A simulator whose parameters would mean something else on another mesh, unless it helps. */
public interface Coarsenable {
  /** A simulator of the same type with other settings, in which each parameter means the same. */
  Simulator coarser(Setting settings, List<Parameter> declared);
}
