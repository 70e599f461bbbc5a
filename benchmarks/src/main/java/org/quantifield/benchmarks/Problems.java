package org.quantifield.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.study.internal.input.Study;

/** The studies that are measured. */
public final class Problems {
  private Problems() {}

  /** Every problem that a constant of a method was chosen on. */
  static List<TestFunction> tuning() {
    return Stream.of(
            TuningProblems.ALL,
            ClassicProblems.ALL,
            EngineeringProblems.ALL,
            ProcessProblems.ALL,
            MachineProblems.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /** The tuning problem with a name. */
  public static TestFunction named(String name) {
    return tuning().stream()
        .filter(problem -> problem.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** A test function. */
  public static Study function(String name) {
    Path file = Path.of(name + ".study.yaml");
    return Study.of(file, Setting.parse("simulator: {type: function, name: " + name + "}", file));
  }

  /** The L shape of an example on 833 nodes, with every parameter kept. */
  public static Study lShape(Path examples, boolean gaussian) {
    return Study.read(
        examples.resolve(gaussian ? "lshape-paper.study.yaml" : "lshape-uniform.study.yaml"),
        List.of("simulator.mesh.cells=16", "screening={}"));
  }
}
