package org.quantifield.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** A plug-in's simulator with a closed form: u = gain (a x + b y), on the unit square or cube. */
public final class Ramp implements SimulatorType {
  private static final double[] CORNERS = {
    0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1
  };

  static final AtomicInteger STARTED = new AtomicInteger();

  /** A study with a in [1, 3] and b in [0, 1]. Its linear trend makes the surrogate exact. */
  static String study(String settings) {
    return """
        # A ramp, with comments that must survive.
        parameters:
          a: {range: [1, 3]}   # the slope in x
          b: {range: [0, 1]}
        simulator: {type: ramp%s}
        method: {type: rbf}
        statistics: {quantiles: [0.9], samples: 4096, sobol: true}
        """
        .formatted(settings);
  }

  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    double gain = settings.allow("gain", "pause", "solid").get("gain").asNumber(1);
    int pause = settings.get("pause").asInt(0, 10_000, 0);
    int nodes = settings.get("solid").asBoolean(false) ? 8 : 4;
    Mesh mesh =
        new Mesh(
            Arrays.copyOf(CORNERS, 3 * nodes),
            new CellType[] {nodes == 8 ? CellType.HEXAHEDRON : CellType.QUADRILATERAL},
            new int[] {0, nodes},
            IntStream.range(0, nodes).toArray(),
            Map.of());
    return new Simulator() {
      @Override
      public List<Parameter> parameters() {
        return declared;
      }

      @Override
      public String definition() {
        return new Fingerprint().add(settings).finish();
      }

      @Override
      public Dataset simulate(Run run) {
        STARTED.incrementAndGet();
        Bench.sleep(pause);
        double[] y = run.point();
        double[] u =
            IntStream.range(0, nodes)
                .mapToDouble(k -> gain * (y[0] * CORNERS[3 * k] + y[1] * CORNERS[3 * k + 1]))
                .toArray();
        return Dataset.on(mesh, new Field("u", Location.NODE, u));
      }
    };
  }
}
