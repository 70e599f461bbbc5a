package org.quantifield.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

class PointCloudTest {
  private static Mesh cloud(List<double[]> points) {
    return new Mesh(
        points.stream().flatMapToDouble(Arrays::stream).toArray(),
        new CellType[0],
        new int[1],
        new int[0],
        Map.of());
  }

  private static double[] sampled(List<double[]> points, ToDoubleFunction<double[]> field) {
    return points.stream().mapToDouble(field).toArray();
  }

  /** A grid on the unit square or cube. Its inner points move by up to the jitter, in cells. */
  private static List<double[]> grid(int[] cells, double jitter, Random random) {
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < (cells[0] + 1) * (cells[1] + 1) * (cells[2] + 1); k++) {
      double[] point = new double[3];
      for (int axis = 0, rest = k; axis < 3; rest /= cells[axis++] + 1) {
        int i = rest % (cells[axis] + 1);
        double shift = i == 0 || i == cells[axis] ? 0 : jitter * (random.nextDouble() - 0.5);
        point[axis] = (i + shift) / Math.max(cells[axis], 1);
      }
      points.add(point);
    }
    return points;
  }

  /**
   * Linear fields are reproduced but for rounding, on the boundary too, and far from the origin.
   */
  @ParameterizedTest
  @CsvSource({
    "9,7,0,0",
    "9,7,0,1",
    "9,0,7,1",
    "0,9,7,0",
    "5,4,3,0",
    "5,4,3,1",
    "200,2,0,0",
    "40,2,2,0",
    "0,0,9,1"
  })
  void linearFieldsAreCarriedExactly(int nx, int ny, int nz, double jitter) {
    Random random = new Random(1);
    int[] cells = {nx, ny, nz};
    List<double[]> from = grid(cells, jitter, random);
    List<double[]> to = grid(Arrays.stream(cells).map(n -> n == 0 ? 0 : 11).toArray(), 1, random);
    Stream.of(from, to).flatMap(List::stream).forEach(point -> point[0] += 0.5);
    ToDoubleFunction<double[]> linear = p -> 1 + 2 * p[0] - 3 * p[1] + 5 * p[2];
    Transfer transfer = Transfer.between(cloud(from), cloud(to));
    assertEquals(0, transfer.unmatchedShare());
    // A point within the rounding of six digits of a node takes that node's value.
    assertArrayEquals(
        sampled(to, linear),
        transfer.apply(new Field("u", Location.NODE, sampled(from, linear))).values(),
        2e-4);
  }

  /** Of all triangles round a point, Delaunay's gives the least interpolant of |p|² (Rajan). */
  @Test
  void triangleIsDelaunays() {
    Random random = new Random(2);
    List<double[]> points = grid(new int[] {4, 4, 0}, 1.5, random);
    double[] squares = sampled(points, p -> p[0] * p[0] + p[1] * p[1]);
    Locator locator = new Locator(cloud(points));
    for (int trial = 0; trial < 50; trial++) {
      double[] q = {random.nextDouble(), random.nextDouble()};
      double least = Double.POSITIVE_INFINITY;
      for (int code = 0; code < 25 * 25 * 25; code++) {
        int[] n = {code % 25, code / 25 % 25, code / 625};
        double[] areas = new double[3];
        Arrays.setAll(areas, i -> area(q, points.get(n[(i + 1) % 3]), points.get(n[(i + 2) % 3])));
        if (areas[0] > 0 && areas[1] > 0 && areas[2] > 0) {
          least =
              Math.min(
                  least, new Probe(-1, n, areas).interpolate(squares) / Arrays.stream(areas).sum());
        }
      }
      assertEquals(least, locator.locate(q).orElseThrow().interpolate(squares), 1e-12);
    }
  }

  private static double area(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }

  @Test
  void randomPointsLeaveNoHoles() {
    Random random = new Random(3);
    List<double[]> points =
        Stream.generate(() -> new double[] {random.nextDouble(), random.nextDouble(), 0})
            .limit(500)
            .toList();
    Locator locator = new Locator(cloud(points));
    double[] x = sampled(points, p -> p[0]);
    for (int trial = 0; trial < 2000; trial++) {
      double[] q = {0.1 + 0.8 * random.nextDouble(), 0.1 + 0.8 * random.nextDouble()};
      assertEquals(q[0], locator.locate(q).orElseThrow().interpolate(x), 2e-5);
    }
  }

  @Test
  void pointsOutsideOrInHolesAreNotFound() {
    List<double[]> points = grid(new int[] {40, 40, 0}, 0, new Random(4));
    points.removeIf(p -> Math.hypot(p[0] - 0.5, p[1] - 0.5) < 0.25);
    Locator locator = new Locator(cloud(points));
    assertTrue(locator.locateOnPart(new double[] {0.11, 0.52}).isPresent());
    assertTrue(locator.locateOnPart(new double[] {0.5, 0.52}).isEmpty());
    assertTrue(locator.locateOnPart(new double[] {1.1, 0.52}).isEmpty());
    assertTrue(locator.locateOnPart(new double[] {0.11, 0.52, 0.1}).isEmpty());
    assertTrue(locator.locateOnPart(new double[] {1e300, 0.52}).isEmpty());
  }

  @Test
  void twoCoordinatesNameTheAxesOfThePlane() {
    List<double[]> points = grid(new int[] {3, 0, 3}, 0, new Random(5));
    Probe probe = new Locator(cloud(points)).locate(new double[] {0.2, 0.9}).orElseThrow();
    assertEquals(0.2 + 9, probe.interpolate(sampled(points, p -> p[0] + 10 * p[2])), 1e-12);
  }
}
