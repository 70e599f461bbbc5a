package org.quantifield.report.internal.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** On a block of 8 by 6 by 4 unit cubes. */
class ViewpointTest {
  private static final int[] CELLS = {8, 6, 4};
  private static final Surface BLOCK = Surface.of(block());

  private static int node(int x, int y, int z) {
    return x + (CELLS[0] + 1) * (y + (CELLS[1] + 1) * z);
  }

  private static Mesh block() {
    double[] coordinates = new double[3 * (node(CELLS[0], CELLS[1], CELLS[2]) + 1)];
    IntStream.Builder corners = IntStream.builder();
    for (int z = 0; z <= CELLS[2]; z++) {
      for (int y = 0; y <= CELLS[1]; y++) {
        for (int x = 0; x <= CELLS[0]; x++) {
          System.arraycopy(new double[] {x, y, z}, 0, coordinates, 3 * node(x, y, z), 3);
          for (int top = z; top <= z + 1 && x < CELLS[0] && y < CELLS[1] && z < CELLS[2]; top++) {
            corners
                .add(node(x, y, top))
                .add(node(x + 1, y, top))
                .add(node(x + 1, y + 1, top))
                .add(node(x, y + 1, top));
          }
        }
      }
    }
    int count = CELLS[0] * CELLS[1] * CELLS[2];
    return new Mesh(
        coordinates,
        Collections.nCopies(count, CellType.HEXAHEDRON).toArray(CellType[]::new),
        IntStream.rangeClosed(0, count).map(cell -> 8 * cell).toArray(),
        corners.build().toArray(),
        Map.of());
  }

  /**
   * A click on the point's pixel must hit the point. A pixel is 0.04 wide, and faces are seen at a
   * slant.
   */
  private static Viewpoint assertSeen(double[] point) {
    Viewpoint view = Viewpoint.facing(BLOCK, point);
    Field field = new Field("f", Location.NODE, new double[BLOCK.mesh().nodeCount()]);
    Frame frame =
        Scene.of(view.surface(), field, ColorScale.sequential(field.values()))
            .withCamera(view.camera())
            .withLegend(false)
            .draw(300, 300);
    double[] pixel = view.camera().project(point, frame.viewport());
    assertArrayEquals(
        point, frame.pick((int) pixel[0], (int) pixel[1]).orElseThrow().point(), 0.15);
    return view;
  }

  @Test
  void aPointOnAnyFaceIsSeenWithoutACut() {
    Random random = new Random(1);
    for (int face = 0; face < 12; face++) {
      double[] point =
          Arrays.stream(CELLS).mapToDouble(size -> random.nextDouble(0.2, size - 0.2)).toArray();
      point[face % 3] = face % 2 * CELLS[face % 3];
      assertEquals(Optional.empty(), assertSeen(point).cut());
    }
  }

  @Test
  void aPointInsideIsLaidOpen() {
    Random random = new Random(2);
    for (int round = 0; round < 10; round++) {
      // Half of them are nodes, where the plane runs between two layers of cells.
      double offset = round % 2 * 0.3;
      double[] point =
          Arrays.stream(CELLS).mapToDouble(size -> random.nextInt(1, size) + offset).toArray();
      assertTrue(assertSeen(point).cut().isPresent());
    }
  }
}
