package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;

/**
 * The flywheel against plane stress: Lamé's solution for the pressure plus that for a rotating disc
 * with a hole (Timoshenko and Goodier, Theory of Elasticity), sampled here without Quantifield.
 */
@Tag("slow")
class CalculixTest {
  private static final double BORE = 20;
  private static final double RIM = 100;
  private static final double DENSITY = 7.85e-9;
  private static final int SAMPLES = 50_000;

  /** Displacement and von Mises stress at a radius, for random inputs in the example's ranges. */
  private static double[] closedForm(double r, Random random) {
    double pressure = random.nextDouble(40, 80);
    double spin = DENSITY * Math.pow(random.nextDouble(12_000, 18_000) * Math.PI / 30, 2);
    double modulus = random.nextDouble(195_000, 215_000);
    double nu = random.nextDouble(0.27, 0.31);
    double a2 = BORE * BORE;
    double b2 = RIM * RIM;
    double lame = pressure * a2 / (b2 - a2);
    double disc = (3 + nu) / 8 * spin;
    double radial = lame * (1 - b2 / (r * r)) + disc * (a2 + b2 - a2 * b2 / (r * r) - r * r);
    double hoop =
        lame * (1 + b2 / (r * r))
            + disc * (a2 + b2 + a2 * b2 / (r * r) - (1 + 3 * nu) / (3 + nu) * r * r);
    return new double[] {
      r * (hoop - nu * radial) / modulus, Math.sqrt(radial * radial - radial * hoop + hoop * hoop)
    };
  }

  @Test
  void theQuantileMapsAgreeWithTheClosedFormAtEveryNode(@TempDir Path out) {
    Programs.require("/usr/bin/ccx");
    JsonNode summary =
        Product.run("run", Cli.example("calculix.study.yaml"), "--out", out, "--json").json();
    assertEquals(0, summary.at("/solves/failed").asInt());
    // The same node is read from two files: the .frd file has six digits, the .dat file seven.
    assertEquals(
        1,
        summary.at("/scenarios/base/growth/0/mean").asDouble()
            / summary.at("/scenarios/base/displacement/1/mean").asDouble(),
        1e-5);
    Dataset maps = ResultFiles.read(out.resolve("statistics.vtu"));
    Mesh mesh = maps.mesh().orElseThrow();
    assertEquals(1309, mesh.nodeCount());
    // Sampling leaves about 0.2 % on either side. Stress is extrapolated to the nodes, which costs
    // about (h / r)² = 1.5 % of its 1 / r² part in elements of side h = 0.12 r; that part is
    // under two thirds.
    double[] tolerances = {0.005, 0.015};
    List<String> outputs = List.of("displacement", "stress");
    Map<String, double[]> sorted = new HashMap<>();

    for (int node = 0; node < mesh.nodeCount(); node++) {
      double r =
          Math.rint(100 * Math.hypot(mesh.coordinate(node, 0), mesh.coordinate(node, 1))) / 100;
      for (int i = 0; i < outputs.size(); i++) {
        int output = i;
        Random random = new Random(1);
        double[] samples =
            sorted.computeIfAbsent(
                r + " " + i,
                key ->
                    DoubleStream.generate(() -> closedForm(r, random)[output])
                        .limit(SAMPLES)
                        .sorted()
                        .toArray());
        for (double level : new double[] {0.05, 0.5, 0.95}) {
          String name = outputs.get(i) + "_q" + level;
          double ratio =
              maps.field(name).orElseThrow().values()[node] / samples[(int) (level * SAMPLES)];

          assertEquals(1, ratio, tolerances[i], name + " at r = " + r);
        }
      }
    }
  }
}
