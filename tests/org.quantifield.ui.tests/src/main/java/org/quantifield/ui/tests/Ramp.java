package org.quantifield.ui.tests;

import java.util.Collections;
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
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** A plug-in's simulator with a closed form: u = gain (a x + b y), on the unit square or cube. */
public final class Ramp implements SimulatorType {
  private static final double[] CORNERS = {
    0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1
  };

  static final AtomicInteger STARTED = new AtomicInteger();

  /** Is called as each simulation starts. */
  static volatile Runnable observer = () -> {};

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

  private static Mesh cube() {
    CellType[] types = {CellType.HEXAHEDRON};
    return new Mesh(CORNERS, types, new int[] {0, 8}, IntStream.range(0, 8).toArray(), Map.of());
  }

  /** The square as upright strips. Its nodes run anticlockwise from the origin. */
  private static Mesh strips(int count) {
    int last = 2 * count + 1;
    double[] points = new double[3 * (last + 1)];
    for (int k = 0; k <= last; k++) {
      points[3 * k] = (double) Math.min(k, last - k) / count;
      points[3 * k + 1] = k > count ? 1 : 0;
    }
    return new Mesh(
        points,
        Collections.nCopies(count, CellType.QUADRILATERAL).toArray(CellType[]::new),
        IntStream.rangeClosed(0, count).map(k -> 4 * k).toArray(),
        IntStream.range(0, count)
            .flatMap(k -> IntStream.of(k, k + 1, last - k - 1, last - k))
            .toArray(),
        Map.of());
  }

  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    double gain =
        settings.allow("gain", "pause", "cells", "solid", "corner").get("gain").asNumber(1);
    int pause = settings.get("pause").asInt(0, 10_000, 0);
    Mesh mesh =
        settings.get("solid").asBoolean(false)
            ? cube()
            : strips(settings.get("cells").asInt(1, 9, 1));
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
      public Dataset simulate(Run run) throws SimulationException {
        STARTED.incrementAndGet();
        observer.run();
        Bench.sleep(pause);
        double[] y = run.point();
        if (settings.get("corner").isPresent() && y[0] > 2.1 && y[1] > 0.55) {
          throw new SimulationException("it diverged");
        }
        double[] u =
            IntStream.range(0, mesh.nodeCount())
                .mapToDouble(
                    k -> gain * (y[0] * mesh.coordinate(k, 0) + y[1] * mesh.coordinate(k, 1)))
                .toArray();
        return Dataset.on(mesh, new Field("u", Location.NODE, u));
      }
    };
  }
}
