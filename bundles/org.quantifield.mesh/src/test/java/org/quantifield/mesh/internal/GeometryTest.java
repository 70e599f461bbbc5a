package org.quantifield.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** Closed forms throughout; 1e-12 allows for rounding alone. */
class GeometryTest {
  @Test
  void lumpedAreasAreThoseOfTheTrapezoidalRuleInside() {
    double[] volumes = Measures.nodeVolumes(Boxes.square(4));
    assertEquals(1, Arrays.stream(volumes).sum(), 1e-12);
    assertEquals(1 / 16.0, volumes[6], 1e-12);
  }

  @Test
  void curvedTriangleGainsTheAreaOfArchimedesSegment() {
    double[] points = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0.5, -0.15, 0, 0.5, 0.5, 0, 0, 0.5, 0};
    Mesh mesh = Boxes.mesh(points, CellType.TRIANGLE6, 6, 0, 1, 2, 3, 4, 5);
    assertEquals(0.5 + 2 / 3.0 * 0.15, Measures.cellVolumes(mesh)[0], 1e-12);
    assertTrue(new Locator(mesh).locate(new double[] {0.5, -0.14}).isPresent());
    assertTrue(new Locator(mesh).locate(new double[] {0.1, -0.14}).isEmpty());
  }

  @Test
  void pyramidIsOneThirdOfItsBoxAndHasItsApex() {
    double[] points = {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 0.3, 1, 3};
    Mesh mesh = Boxes.mesh(points, CellType.PYRAMID, 5, 0, 1, 2, 3, 4);
    assertEquals(4, Measures.cellVolumes(mesh)[0], 1e-12);
    Probe apex = new Locator(mesh).locate(new double[] {0.3, 1, 3}).orElseThrow();
    assertEquals(7, apex.interpolate(new double[] {0, 0, 0, 0, 7}), 1e-12);
  }

  @Test
  void polygonNeedNotBeConvex() {
    double[] points = {2, 1, 0, 1, 1, 0, 1, 2, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0};
    Mesh mesh = Boxes.mesh(points, CellType.POLYGON, 6, 0, 1, 2, 3, 4, 5);
    assertEquals(3, Measures.cellVolumes(mesh)[0], 1e-12);
  }

  @Test
  void probesReproduceLinearFields() {
    Mesh mesh = Boxes.square(30);
    double[] values = Boxes.sample(mesh, x -> 1 + 2 * x[0] - 3 * x[1]);
    Locator locator = new Locator(mesh);
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double[] x = {random.nextDouble(), random.nextDouble()};
      Probe probe = locator.locate(x).orElseThrow();
      assertEquals(1 + 2 * x[0] - 3 * x[1], probe.interpolate(values), 1e-12);
      assertTrue(Arrays.stream(probe.weights()).allMatch(weight -> weight > -1e-12));
    }
  }

  @Test
  void boundaryToleratesRoundingAndNoMore() {
    Locator locator = new Locator(Boxes.square(3));
    assertTrue(locator.locate(new double[] {1 + 1e-7, 0.4}).isPresent());
    assertTrue(locator.locate(new double[] {1.001, 0.4}).isEmpty());
    assertTrue(locator.locate(new double[] {0.5, 0.5, 0.1}).isEmpty());
    assertTrue(locator.locate(new double[] {0.5}).isEmpty());
  }

  @Test
  void pointOnACurvedSurfaceMovesOntoItsFacets() {
    int chords = 24;
    double[] points = new double[3 * (chords + 1)];
    int[] fan = new int[3 * chords];
    for (int k = 0; k < chords; k++) {
      points[3 * k] = Math.cos(2 * Math.PI * k / chords);
      points[3 * k + 1] = Math.sin(2 * Math.PI * k / chords);
      System.arraycopy(new int[] {chords, k, (k + 1) % chords}, 0, fan, 3 * k, 3);
    }
    Mesh disc = Boxes.mesh(points, CellType.TRIANGLE, 3, fan);
    double[] radius = Boxes.sample(disc, x -> Math.hypot(x[0], x[1]));
    Locator locator = new Locator(disc);
    for (double angle = 0.01; angle < 2 * Math.PI; angle += 0.1) {
      double[] rim = {Math.cos(angle), Math.sin(angle)};
      assertEquals(1, locator.locateOnPart(rim).orElseThrow().interpolate(radius), 1e-12);
      assertTrue(locator.locateOnPart(new double[] {1.02 * rim[0], 1.02 * rim[1]}).isEmpty());
    }
    assertTrue(new Locator(Boxes.square(30)).locateOnPart(new double[] {1.004, 0.4}).isEmpty());
  }
}
