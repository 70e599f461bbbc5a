package org.quantifield.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** The simulator {@code {type: function, name: borehole}}. */
public final class FunctionType implements SimulatorType {
  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    Map<String, TestFunction> all = new LinkedHashMap<>();
    Stream.concat(Problems.tuning().stream(), HeldOutProblems.ALL.stream())
        .forEach(function -> all.put(function.name(), function));
    return all.get(settings.allow("name").get("name").asChoice(all.keySet()));
  }
}
