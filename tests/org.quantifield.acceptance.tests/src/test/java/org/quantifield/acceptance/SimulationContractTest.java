package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.mesh.Field;
import org.quantifield.simulation.ExecutorType;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.Simulators;

/** What the schemas of the simulators and executors extension points ask of every contribution. */
class SimulationContractTest {
  private static final Map<String, String> SAMPLES =
      Map.of(
          "fem",
              "{mesh: {file: t4.msh}, regions: {plate: {conductivity: x1}}, boundaries: {hot: {value: x2}, cooled: {value: x3}}}",
          "recorded",
              "{table: recorded-fin/runs.csv, parameters: [conductivity, film], outputs: {heat: {column: heat}}}",
          "command", "{command: [echo, '{x1 * x2 + x3}'], outputs: {f: {}}}",
          "dakota", "{command: [python3, ishigami.py], responses: [f]}",
          "umbridge", "{url: 'http://127.0.0.1:4242'}");

  private record At(double[] point, boolean isCancelled) implements Run {}

  private static Set<String> simulators() {
    return SAMPLES.keySet();
  }

  private static Set<String> executors() {
    return Executors.POINT.byId().keySet();
  }

  private static Setting settings(String yaml) {
    return Setting.parse(yaml, Cli.example("s.yaml"));
  }

  private static Simulator create(String id, Setting settings) {
    List<Parameter> declared =
        id.equals("recorded")
            ? List.of()
            : Stream.of("x1", "x2", "x3").map(name -> new Parameter(name, 1, 2)).toList();
    return Simulators.POINT.byId().get(id).create().create(settings, declared);
  }

  @ParameterizedTest
  @MethodSource("simulators")
  void aSimulatorRefusesUnknownKeysAndItsDefinitionIgnoresLayout(String id) {
    assertFalse(Simulators.POINT.byId().get(id).attribute("description").isBlank());
    Setting sample = settings(SAMPLES.get(id));
    assertThrows(InputException.class, () -> create(id, sample.override("nonsense=1")));
    Setting spaced = settings("# A comment\n" + SAMPLES.get(id).replace(", ", ",\n  "));
    assertEquals(create(id, sample).definition(), create(id, spaced).definition());
  }

  /** UM-Bridge needs a server, which its own bundle's tests provide. */
  @ParameterizedTest
  @ValueSource(strings = {"fem", "recorded", "command", "dakota"})
  @Tag("slow")
  void aResultDependsOnThePointAlone(String id) {
    Simulator used = create(id, settings(SAMPLES.get(id)));
    List<double[]> points =
        used instanceof RecordedSimulator recorded
            ? recorded.points().subList(0, 3)
            : List.of(new double[] {1, 1, 2}, new double[] {2, 1.5, 1}, new double[] {1.2, 2, 1.1});
    List<double[]> together = points.parallelStream().map(point -> values(used, point)).toList();
    assertArrayEquals(
        together.get(2), values(create(id, settings(SAMPLES.get(id))), points.get(2)));
    assertFalse(Arrays.equals(together.get(0), together.get(1)));
  }

  private static double[] values(Simulator simulator, double[] point) {
    try {
      Field field = simulator.simulate(new At(point, false)).fields().get(0);
      assertEquals(1, field.components());
      return field.values();
    } catch (SimulationException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @MethodSource("executors")
  void anExecutorHasDefaultsAndRefusesUnknownKeys(String id) {
    Extension<ExecutorType> extension = Executors.POINT.byId().get(id);
    assertFalse(extension.attribute("description").isBlank());
    assertTrue(extension.create().create(settings("{}"), Progress.NONE).capacity() > 0);
    assertThrows(
        InputException.class,
        () -> extension.create().create(settings("{nonsense: 1}"), Progress.NONE));
  }
}
