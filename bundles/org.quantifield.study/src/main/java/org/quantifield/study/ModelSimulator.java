package org.quantifield.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

/** A {@link Model} as the simulator of a study. */
record ModelSimulator(List<Parameter> parameters, String definition, Model model)
    implements Simulator {
  ModelSimulator(Setting keys, List<Parameter> declared, String name, Model model) {
    this(declared, definition(name, declared), model);
    keys.allow("type");
  }

  /** The order of the parameters counts, as a model may go by it. */
  private static String definition(String name, List<Parameter> parameters) {
    Fingerprint digest = new Fingerprint().add("java").add(name);
    parameters.forEach(parameter -> digest.add(parameter.name()));
    return digest.finish();
  }

  @Override
  public Dataset simulate(Run run) throws SimulationException {
    Map<String, Double> point = new LinkedHashMap<>();
    parameters.forEach(parameter -> point.put(parameter.name(), run.point()[point.size()]));
    return model.simulate(point);
  }
}
