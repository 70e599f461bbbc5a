package com.example.beam;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

/** An Euler-Bernoulli beam, clamped at x = 0: w = P x² (3L - x) / (6 E I), with I = b h³ / 12. */
record Cantilever(List<Parameter> parameters, double length, double width, double height, int cells)
    implements Simulator {

  /** Stored runs are reused while this stays the same, so count up when the formula changes. */
  @Override
  public String definition() {
    return new Fingerprint().add("cantilever 1").add(length, width, height, cells).finish();
  }

  @Override
  public Optional<Mesh> mesh() {
    return Optional.of(side());
  }

  @Override
  public Dataset simulate(Run run) throws SimulationException {
    double load = value(run, "load");
    double stiffness = value(run, "modulus") * width * Math.pow(height, 3) / 12;
    if (stiffness <= 0) {
      throw new SimulationException("the modulus is not positive");
    }
    double[] deflection = new double[2 * (cells + 1)];
    Arrays.setAll(
        deflection, node -> load * x(node) * x(node) * (3 * length - x(node)) / (6 * stiffness));
    return Dataset.on(side(), new Field("deflection", Location.NODE, deflection));
  }

  private double value(Run run, String name) {
    return run.point()[parameters.stream().map(Parameter::name).toList().indexOf(name)];
  }

  private double x(int node) {
    return length * (node / 2) / cells;
  }

  /**
   * The beam from the side: one row of quadrilaterals, with even nodes below and odd ones above.
   */
  private Mesh side() {
    double[] coordinates = new double[3 * 2 * (cells + 1)];
    for (int node = 0; node < 2 * (cells + 1); node++) {
      coordinates[3 * node] = x(node);
      coordinates[3 * node + 1] = height * (node % 2);
    }
    return new Mesh(
        coordinates,
        Collections.nCopies(cells, CellType.QUADRILATERAL).toArray(new CellType[0]),
        IntStream.rangeClosed(0, cells).map(cell -> 4 * cell).toArray(),
        IntStream.range(0, cells)
            .flatMap(cell -> IntStream.of(0, 2, 3, 1).map(corner -> 2 * cell + corner))
            .toArray(),
        Map.of());
  }
}
