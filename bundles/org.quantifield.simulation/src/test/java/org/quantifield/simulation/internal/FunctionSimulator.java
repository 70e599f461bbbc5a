package org.quantifield.simulation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

/** A simulator given by a function, which counts its runs. */
record FunctionSimulator(String definition, List<String> names, Body body, List<double[]> calls)
    implements Simulator {

  /** The function. */
  interface Body {
    Dataset at(Run run) throws SimulationException;
  }

  FunctionSimulator(Body body) {
    this("formula", List.of("x"), body);
  }

  FunctionSimulator(String definition, List<String> names, Body body) {
    this(definition, names, body, Collections.synchronizedList(new ArrayList<>()));
  }

  static Dataset scalar(double value) {
    return Dataset.of(Field.scalar("f", value));
  }

  static List<double[]> points(int count) {
    return IntStream.range(0, count).mapToObj(x -> new double[] {x}).toList();
  }

  static double[] values(Outcome outcome, int output, int size) {
    double[] values = new double[size];
    outcome.snapshot().orElseThrow().read(output, 0, size, values, 0);
    return values;
  }

  Campaign campaign(Path results, String executor, Progress progress) {
    return new Campaign(this, Setting.parse(executor, Path.of("s.yaml")), results, 2, progress);
  }

  Campaign campaign(Path results) {
    return campaign(results, "{}", Progress.NONE);
  }

  List<Outcome> run(Path results, List<double[]> points) {
    try (Campaign campaign = campaign(results)) {
      return campaign.run(points);
    }
  }

  @Override
  public List<Parameter> parameters() {
    return names.stream().map(name -> new Parameter(name, 0, 1)).toList();
  }

  @Override
  public Dataset simulate(Run run) throws SimulationException {
    calls.add(run.point());
    return body.at(run);
  }
}
