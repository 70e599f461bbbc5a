package org.quantifield.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** The simulator {@code {type: function, name: borehole}}, which may have a {@link Distortion}. */
public final class FunctionType implements SimulatorType {
  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    Map<String, TestFunction> all = new LinkedHashMap<>();
    Stream.concat(Problems.tuning().stream(), HeldOutProblems.ALL.stream())
        .forEach(function -> all.put(function.name(), function));
    TestFunction function =
        all.get(settings.allow("name", "distortion").get("name").asChoice(all.keySet()));
    return settings.get("distortion").asChoice(Distortion.NONE).of(function);
  }
}
