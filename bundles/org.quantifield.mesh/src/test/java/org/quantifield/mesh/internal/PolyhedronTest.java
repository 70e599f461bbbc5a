package org.quantifield.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/**
 * Prisms over star-shaped and hooked polygons, whose volumes and insides are known in closed form.
 */
class PolyhedronTest {
  /** A U of area 7, whose mean node lies in its gap. */
  private static final double[] HOOK = {0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3};

  /** A prism of height 2, with each face turned at random. */
  private static Mesh prism(double[] outline, Random random) {
    int n = outline.length / 2;
    double[] coordinates = new double[6 * n];
    Arrays.setAll(coordinates, i -> i % 3 == 2 ? 2 * (i / 3 / n) : outline[i / 3 % n * 2 + i % 3]);
    int[][] faces = new int[n + 2][];
    Arrays.setAll(
        faces,
        i ->
            i < n
                ? new int[] {i, (i + 1) % n, n + (i + 1) % n, n + i}
                : IntStream.range((i - n) * n, (i - n + 1) * n).toArray());
    Arrays.setAll(faces, i -> random.nextBoolean() ? faces[i] : FaceLists.reversed(faces[i]));
    return new Mesh(
        coordinates,
        new CellType[] {CellType.POLYHEDRON},
        new int[] {0, 2 * n},
        FaceLists.nodes(faces),
        Map.of(),
        new int[][] {FaceLists.of(faces)});
  }

  private static double[] linear(Mesh mesh) {
    return IntStream.range(0, mesh.nodeCount())
        .mapToDouble(
            node ->
                1
                    + 2 * mesh.coordinate(node, 0)
                    - 3 * mesh.coordinate(node, 1)
                    + 5 * mesh.coordinate(node, 2))
        .toArray();
  }

  @Test
  void volumeIsTheShoelaceAreaTimesTheHeight() {
    Random random = new Random(1);
    assertEquals(14, Measures.cellVolumes(prism(HOOK, random))[0], 1e-13);
    for (int n = 3; n < 40; n++) {
      double[] outline = new double[2 * n];
      for (int i = 0; i < n; i++) {
        double radius = 0.2 + random.nextDouble();
        outline[2 * i] = radius * Math.cos(2 * Math.PI * i / n);
        outline[2 * i + 1] = radius * Math.sin(2 * Math.PI * i / n);
      }
      double twiceArea = 0;
      for (int i = 0; i < 2 * n; i += 2) {
        twiceArea +=
            outline[i] * outline[(i + 3) % (2 * n)] - outline[i + 1] * outline[(i + 2) % (2 * n)];
      }
      assertEquals(
          twiceArea, Arrays.stream(Measures.nodeVolumes(prism(outline, random))).sum(), 1e-13);
    }
  }

  @Test
  void probesFindTheInsideOfAHookAndReproduceALinearField() {
    Random random = new Random(2);
    Mesh solid = prism(HOOK, random);
    double[] corners =
        IntStream.range(0, 24).mapToDouble(i -> solid.coordinate(i / 3, i % 3)).toArray();
    Mesh flat =
        new Mesh(
            corners,
            new CellType[] {CellType.POLYGON},
            new int[] {0, 8},
            IntStream.range(0, 8).toArray(),
            Map.of());
    for (Mesh mesh : List.of(solid, flat)) {
      Locator locator = new Locator(mesh);
      for (int trial = 0; trial < 600; trial++) {
        // Every other point lies on a lattice that meets the faces, edges and corners.
        double[] p = random.doubles(3).map(x -> 3 * x).toArray();
        for (int axis = 0; trial % 2 == 0 && axis < 3; axis++) {
          p[axis] = Math.rint(2 * p[axis]) / 2;
        }
        p[2] *= mesh.dimension() - 2;
        Optional<Probe> probe = locator.locate(p);
        assertEquals(
            p[2] <= 2 && !(p[0] > 1 && p[0] < 2 && p[1] > 1),
            probe.isPresent(),
            Arrays.toString(p));
        probe.ifPresent(
            found ->
                assertEquals(
                    1 + 2 * p[0] - 3 * p[1] + 5 * p[2], found.interpolate(linear(mesh)), 1e-12));
      }
    }
  }

  @Test
  void linearFieldIsCarriedOverExactly() {
    Mesh source = prism(HOOK, new Random(3));
    Mesh inner = prism(new double[] {0.1, 0.2, 2.9, 0.1, 2.5, 0.9, 0.5, 0.7}, new Random(4));
    Field carried =
        Transfer.between(source, inner).apply(new Field("u", Location.NODE, linear(source)));
    assertArrayEquals(linear(inner), carried.values(), 1e-12);
  }
}
