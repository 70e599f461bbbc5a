package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.InputException;
import org.quantifield.distributions.Uniform;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.History;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;

/** Transient conduction against closed forms. */
class TransientTest {
  @TempDir Path folder;

  /** A bar of quadratic lines from x = 0, with the ends left and right. */
  private FemSimulator bar(double length, int cells, String yaml, Parameter... declared)
      throws IOException {
    StringBuilder text =
        new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n3\n");
    text.append("0 1 \"left\"\n0 2 \"right\"\n1 3 \"bar\"\n$EndPhysicalNames\n$Nodes\n")
        .append(2 * cells + 1);
    for (int node = 0; node <= 2 * cells; node++) {
      text.append("\n%s %s 0 0".formatted(node + 1, length * node / (2 * cells)));
    }
    text.append(
        "\n$EndNodes\n$Elements\n%s\n1 15 2 1 1 1\n2 15 2 2 2 %s"
            .formatted(cells + 2, 2 * cells + 1));
    for (int c = 0; c < cells; c++) {
      text.append("\n%s 8 2 3 1 %s %s %s".formatted(c + 3, 2 * c + 1, 2 * c + 3, 2 * c + 2));
    }
    Files.writeString(folder.resolve("bar.msh"), text + "\n$EndElements\n");
    return Fem.in(folder, "mesh: {file: bar.msh}\n" + yaml, declared);
  }

  private static History history(FemSimulator simulator, double... point)
      throws SimulationException {
    return History.in(simulate(simulator, point), "u").orElseThrow();
  }

  private static Dataset simulate(FemSimulator simulator, double... point)
      throws SimulationException {
    Run run =
        new Run() {
          @Override
          public double[] point() {
            return point;
          }

          @Override
          public boolean isCancelled() {
            return false;
          }
        };
    return simulator.simulate(run);
  }

  private static double atEnd(FemSimulator simulator, double... at) throws SimulationException {
    History u = history(simulator);
    return Fem.probe(simulator, u.frame(u.times().length - 1).values(), at);
  }

  @Test
  void nafemsT3() throws Exception {
    FemSimulator t3 =
        bar(
            0.1,
            40,
            """
        time: {end: 32, count: 17}
        initial: 0
        regions: {bar: {conductivity: 35, capacity: 7200 * 440.5}}
        boundaries: {left: {value: 0}, right: {value: 100 * sin(pi * t / 40)}}
        """);
    // NAFEMS publishes 36.60, so this is half a unit of its last digit.
    assertEquals(36.60, atEnd(t3, 0.08), 0.005);
    assertEquals(30, history(t3).times()[15]);
    assertEquals(List.of(), Fem.findings(t3));
  }

  /**
   * The solution (1 + x²) exp(-t) lies in the elements' space, so all error comes from the steps.
   * Every kind of quantity depends on time, and the conductivity on u too.
   */
  private double manufacturedError(String time) throws Exception {
    FemSimulator simulator =
        bar(
            1,
            4,
            """
        time: {end: 1, count: 2, %s}
        initial: 1 + x^2
        regions:
          bar:
            conductivity: 1 + t + u
            capacity: 2 + sin(t)
            source: -(2 + sin(t)) * (1 + x^2) * exp(-t) - 2 * (1 + t) * exp(-t) - (2 + 6 * x^2) * exp(-2 * t)
        boundaries:
          left: {value: exp(-t)}
          right:
            flux: (1 + t + 2 * exp(-t)) * 2 * exp(-t) - (1 + t) * t
            convection: {coefficient: 1 + t, ambient: 2 * exp(-t) + t}
        """
                .formatted(time));
    return Fem.rmsError(
        simulator.mesh().orElseThrow(),
        history(simulator).frame(1).values(),
        x -> (1 + x[0] * x[0]) * Math.exp(-1));
  }

  @Test
  void halvingTheStepQuartersTheError() throws Exception {
    double coarse = manufacturedError("step: 0.05");
    double fine = manufacturedError("step: 0.025");
    // The next term of the error is smaller by a factor of the order of the step.
    assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.05);
  }

  @Test
  void theErrorFollowsTheTolerance() throws Exception {
    // Some n steps, each with an error of tolerance ~ 1 / n³, add up to tolerance^(2/3) at most.
    for (double tolerance : new double[] {1e-4, 1e-6, 1e-8}) {
      double error = manufacturedError("tolerance: " + tolerance);
      assertTrue(error < Math.pow(tolerance, 2.0 / 3), tolerance + " gave " + error);
    }
  }

  @Test
  void oneLongStepDampsWhatItCannotResolve() throws Exception {
    // The slowest mode decays by exp(-1e6 pi²). The trapezoidal rule would keep all of it, and
    // TR-BDF2 keeps 4.83 / (1e6 pi²).
    FemSimulator stiff =
        bar(
            1,
            8,
            """
        time: {end: 1e6, count: 2, step: 1e6}
        initial: sin(pi * x)
        regions: {bar: {conductivity: 1, capacity: 1}}
        boundaries: {left: {value: 0}, right: {value: 0}}
        """);
    assertEquals(0, atEnd(stiff, 0.5), 1e-6);
  }

  @Test
  void aQuenchFollowsItsSeriesWheneverItComes() throws Exception {
    double exact = 100;
    for (int n = 1; n < 20; n += 2) {
      exact -=
          80
              * 4
              / (n * Math.PI)
              * Math.sin(n * Math.PI / 2)
              * Math.exp(-n * n * Math.PI * Math.PI * 0.05);
    }
    for (double start : new double[] {-1, 0.1, 0.123}) {
      FemSimulator quench =
          bar(
              1,
              20,
              """
          time: {end: %s, count: 4}
          initial: 20
          regions: {bar: {conductivity: 1, capacity: 1}}
          boundaries: {left: {value: VALUE}, right: {value: VALUE}}
          """
                  .formatted(Math.max(start, 0) + 0.05)
                  .replace("VALUE", "60 + 40 * sign(t - %s)".formatted(start)));
      // The default tolerance to the power 2/3, of the range of 80.
      assertEquals(exact, atEnd(quench, 0.5), 0.037, "at " + start);
    }
  }

  @Test
  void anInsulatedBodyKeepsTheHeatOfAShortPulseAtAnyTime() throws Exception {
    Random random = new Random(17);
    for (int trial = 0; trial < 6; trial++) {
      double middle = 5 + 90 * random.nextDouble();
      String pulse =
          trial % 2 == 0
              ? "50 * (1 + sign(0.01 - abs(t - %s)))".formatted(middle)
              : "200 / sqrt(pi) * exp(-((t - %s) / 0.01)^2)".formatted(middle);
      FemSimulator body =
          bar(
              1,
              2,
              """
          time: {end: 100, count: 3}
          initial: 300
          regions: {bar: {conductivity: 1, capacity: 4, source: %s}}
          """
                  .formatted(pulse));
      // Both pulses hold a heat of 2. The bound is that of the quench, of the rise of 0.5.
      assertEquals(300.5, atEnd(body, 0.3), 2.3e-4, pulse);
    }
  }

  @Test
  void aPeakBetweenTheResultsIsMeasured() throws Exception {
    // The body follows sin(t), whose peak of 1 lies between results of 0 and sin(2.5).
    FemSimulator body =
        bar(
            1,
            2,
            "time: {end: 2.5, count: 2}\ninitial: 0\nregions: {bar: {conductivity: 1, capacity: 1, source: cos(t)}}");
    // Steps are at most 2.5 / 16 long, and the nearest misses the peak by at most 0.003.
    assertEquals(
        1 - Math.sin(2.5),
        simulate(body).field(Annex.PEAK_LOSS.of("u")).orElseThrow().values()[0],
        0.003);
  }

  @Test
  void aSteadyStartStaysAtRest() throws Exception {
    FemSimulator rest =
        bar(
            1,
            4,
            """
        time: {end: 5}
        initial: steady
        regions: {bar: {conductivity: 1, capacity: 1, source: 2}}
        boundaries: {left: {value: 0}, right: {value: 0}}
        """);
    // The solution x (1 - x) lies in the elements' space, which leaves the solver's 1e-9.
    assertEquals(0.25, Fem.probe(rest, history(rest).frame(0).values(), 0.5), 1e-9);
    assertEquals(0.25, atEnd(rest, 0.5), 1e-9);
  }

  @Test
  void aParameterNamedTIsNotTheTime() throws Exception {
    FemSimulator body =
        bar(
            1,
            2,
            "time: {end: 2}\nregions: {bar: {conductivity: 1, capacity: 1, source: t}}",
            new Parameter("t", 1, 5, new Uniform(1, 5)));
    assertEquals(6, history(body, 3).frame(20).values()[0], 1e-6);
    assertEquals(List.of("no-initial-state"), Fem.findings(body));
  }

  @Test
  void faultsNameTheirKeyOrTheirTime() throws Exception {
    String held = "\nboundaries: {left: {value: 0}}";
    Map.of(
            "time: {end: 1}\nregions: {bar: {conductivity: 1}}", "capacity",
            "time: 5\nregions: {bar: {conductivity: 1, capacity: 1}}", "end: 32",
            "time: {end: 1, step: 1e-9}\nregions: {bar: {conductivity: 1, capacity: 1}}", "steps",
            "initial: 20\nregions: {bar: {conductivity: 1}}", "no initial state",
            "regions: {bar: {conductivity: 1, source: t}}", "steady problem")
        .forEach(
            (yaml, words) -> {
              String message =
                  String.valueOf(
                      assertThrows(InputException.class, () -> bar(1, 2, yaml + held))
                          .getMessage());
              assertTrue(message.contains(words), message);
            });
    FemSimulator fading =
        bar(
            1,
            2,
            "time: {end: 2}\ninitial: 1\nregions: {bar: {conductivity: 1, capacity: 1.5 - t}}"
                + held);
    String message =
        String.valueOf(assertThrows(SimulationException.class, () -> history(fading)).getMessage());
    assertTrue(message.startsWith("at time 1.5, the capacity"), message);
  }
}
