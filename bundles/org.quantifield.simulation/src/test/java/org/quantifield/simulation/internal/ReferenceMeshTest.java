package org.quantifield.simulation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.simulation.internal.FunctionSimulator.points;
import static org.quantifield.simulation.internal.FunctionSimulator.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** The field is linear in space, which triangles carry exactly but for rounding. */
class ReferenceMeshTest {
  private static final double ROUNDING = 1e-12;

  @TempDir Path results;

  /** A strip of triangles from 0 to the length, with u = 3 x + y. */
  private static Dataset strip(int cells, double length, boolean backwards) {
    int nodes = 2 * cells + 2;
    IntUnaryOperator number = i -> backwards ? nodes - 1 - i : i;
    double[] coordinates = new double[3 * nodes];
    double[] u = new double[nodes];
    for (int i = 0; i < nodes; i++) {
      int node = number.applyAsInt(i);
      coordinates[3 * node] = i / 2 * length / cells;
      coordinates[3 * node + 1] = i % 2;
      u[node] = 3 * coordinates[3 * node] + i % 2;
    }
    CellType[] types = Collections.nCopies(2 * cells, CellType.TRIANGLE).toArray(CellType[]::new);
    int[] starts = IntStream.rangeClosed(0, 2 * cells).map(cell -> 3 * cell).toArray();
    int[] connectivity =
        IntStream.range(0, 6 * cells).map(i -> i / 3 + i % 3).map(number).toArray();
    Mesh mesh = new Mesh(coordinates, types, starts, connectivity, Map.of("end", new int[] {1}));
    return Dataset.on(mesh, new Field("u", Location.NODE, u), Field.scalar("cells", cells));
  }

  @Test
  void theFirstRunOfTheDesignGivesTheMeshThoughItEndsLast() {
    CountDownLatch others = new CountDownLatch(2);
    FunctionSimulator formula =
        new FunctionSimulator(
            run -> {
              int x = (int) run.point()[0];
              while (x == 0 && others.getCount() > 0) {
                Pause.millis(5);
              }
              others.countDown();
              return strip(x == 2 ? 7 : 4, 1, x == 1);
            });
    double[] expected = strip(4, 1, false).fields().get(0).values();
    List<double[]> design = new ArrayList<>(points(3));
    for (int round = 0; round < 2; round++) {
      Listener listener = new Listener();
      try (Campaign campaign = formula.campaign(results, "{}", listener)) {
        for (Outcome outcome : campaign.run(design)) {
          assertArrayEquals(expected, values(outcome, 0, 10), ROUNDING);
          assertEquals(outcome.point()[0] == 2 ? 7 : 4, values(outcome, 1, 1)[0]);
        }
        assertArrayEquals(new int[] {1}, campaign.layout().mesh().orElseThrow().group("end"));
      }
      assertTrue(listener.notes.get(0).contains("matched by position"));
      assertTrue(listener.notes.get(1).contains("interpolated"));
      assertEquals(List.of(), listener.findings);
      Collections.reverse(design);
    }
    assertEquals(3, formula.calls().size());
  }

  @Test
  void nodesOutsideARunsMeshAreAWarningEveryTimeAndOtherUnitsAFailure() {
    double[] lengths = {1, 0.9, 0.001};
    FunctionSimulator formula =
        new FunctionSimulator(
            run -> strip(4 + (int) run.point()[0], lengths[(int) run.point()[0]], false));
    for (int round = 0; round < 2; round++) {
      Listener listener = new Listener();
      try (Campaign campaign = formula.campaign(results, "{}", listener)) {
        assertTrue(campaign.run(points(3)).get(2).failure().contains("in the same units?"));
      }
      assertEquals("nodes-outside-mesh", listener.findings.get(0).id());
      assertTrue(listener.findings.get(0).message().contains("20 %"));
    }
  }

  @Test
  void aDamagedMeshIsMadeAgain() throws IOException {
    FunctionSimulator formula = new FunctionSimulator(run -> strip(4, 1, false));
    formula.run(results, points(1));
    try (Stream<Path> files = Files.walk(results)) {
      Files.writeString(
          files.filter(file -> file.toString().endsWith(".mesh")).findFirst().orElseThrow(), "?");
    }
    assertEquals(4, values(formula.run(results, points(1)).get(0), 0, 10)[9]);
    formula.run(results, points(1));
    assertEquals(2, formula.calls().size());
  }
}
