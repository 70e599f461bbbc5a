package org.quantifield.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.core.InputException;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

class TransferTest {
  private static final ToDoubleFunction<double[]> PLANE = x -> 1 + 2 * x[0] - 3 * x[1];

  private static double[] move(Transfer transfer, Location location, double... values) {
    return transfer.apply(new Field("u", location, values)).values();
  }

  private static Mesh mapped(Mesh mesh, DoubleUnaryOperator map) {
    return Boxes.mesh(
        IntStream.range(0, 3 * mesh.nodeCount())
            .mapToDouble(i -> map.applyAsDouble(mesh.coordinate(i / 3, i % 3)))
            .toArray(),
        CellType.TRIANGLE,
        3,
        IntStream.range(0, 3 * mesh.cellCount()).map(i -> mesh.node(i / 3, i % 3)).toArray());
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  @Test
  void singlePrecisionLeavesMeshesIdentical() {
    Mesh mesh = Boxes.square(7);
    assertEquals(
        Transfer.Kind.IDENTICAL, Transfer.between(mapped(mesh, x -> (float) x), mesh).kind());
  }

  @Test
  void anyRenumberingIsUndoneExactly() {
    Random random = new Random(20);
    for (int trial = 0; trial < 20; trial++) {
      Mesh mesh = Boxes.square(2 + random.nextInt(9));
      List<Integer> nodes = shuffled(mesh.nodeCount(), random);
      List<Integer> cells = shuffled(mesh.cellCount(), random);
      Mesh permuted =
          Boxes.mesh(
              nodes.stream()
                  .flatMapToDouble(n -> Arrays.stream(Boxes.point(mesh, n)))
                  .map(x -> (float) x)
                  .toArray(),
              CellType.TRIANGLE,
              3,
              cells.stream()
                  .flatMapToInt(c -> IntStream.of(1, 2, 0).map(i -> nodes.indexOf(mesh.node(c, i))))
                  .toArray());
      Transfer transfer = Transfer.between(permuted, mesh);
      assertEquals(Transfer.Kind.RENUMBERED, transfer.kind());
      Map.of(Location.NODE, nodes, Location.CELL, cells)
          .forEach(
              (location, order) ->
                  assertArrayEquals(
                      IntStream.range(0, order.size()).asDoubleStream().toArray(),
                      move(transfer, location, order.stream().mapToDouble(i -> i).toArray())));
    }
  }

  @Test
  void interpolationKeepsPlanesAndConstants() {
    Mesh source = Boxes.square(7);
    Mesh reference = Boxes.square(10);
    Transfer transfer = Transfer.between(source, reference);
    assertEquals(Transfer.Kind.INTERPOLATED, transfer.kind());
    assertEquals(0, transfer.unmatchedShare());
    assertArrayEquals(
        Boxes.sample(reference, PLANE),
        move(transfer, Location.NODE, Boxes.sample(source, PLANE)),
        1e-12);
    assertArrayEquals(
        Boxes.sample(reference, x -> 192.53),
        move(transfer, Location.NODE, Boxes.sample(source, x -> 192.53)));
  }

  @Test
  void nodesOutsideAreCounted() {
    Transfer transfer = Transfer.between(mapped(Boxes.square(7), x -> 0.95 * x), Boxes.square(4));
    assertEquals(9 / 25.0, transfer.unmatchedShare());
    assertEquals(0.05, transfer.largestGap(), 1e-12);
    assertEquals(
        0.999,
        Transfer.between(mapped(Boxes.square(40), x -> x / 1000), Boxes.square(41)).largestGap(),
        1e-4);
  }

  @Test
  void deformedMeshGoesNodeForNodeButRegradedOneByPosition() {
    Mesh reference = Boxes.square(6);
    double[] values = Boxes.sample(reference, PLANE);
    for (double stretch : new double[] {0.999, 1.2}) {
      Transfer transfer = Transfer.between(mapped(reference, x -> stretch * x), reference);
      assertEquals(Transfer.Kind.DEFORMED, transfer.kind());
      assertArrayEquals(values, move(transfer, Location.NODE, values));
    }
    Mesh graded = mapped(reference, x -> x * x);
    assertArrayEquals(
        values,
        move(Transfer.between(graded, reference), Location.NODE, Boxes.sample(graded, PLANE)),
        1e-12);
  }

  @Test
  void sidesOfCrackStayApart() {
    double[] points = {0, 0, 0, 1, 0, 0, 1, 0, 0, 2, 0, 0};
    Mesh reference = Boxes.mesh(points, CellType.LINE, 2, 0, 1, 2, 3);
    Mesh swapped = Boxes.mesh(points, CellType.LINE, 2, 0, 2, 1, 3);
    assertArrayEquals(
        new double[] {5, 7, 6, 8},
        move(Transfer.between(swapped, reference), Location.NODE, 5, 6, 7, 8));
  }

  @Test
  void coincidentPointsOfCloudMustAgree() {
    Mesh source = Boxes.mesh(new double[] {1, 0, 0, 1, 0, 0, 0, 0, 0}, CellType.VERTEX, 1);
    Mesh reference = Boxes.mesh(new double[] {0, 0, 0, 1, 0, 0, 1, 0, 0}, CellType.VERTEX, 1);
    Transfer transfer = Transfer.between(source, reference);
    assertArrayEquals(new double[] {3, 2, 2}, move(transfer, Location.NODE, 2, 2, 3));
    InputException e =
        assertThrows(InputException.class, () -> move(transfer, Location.NODE, 1, 2, 3));
    assertTrue(e.problem().startsWith("2 nodes lie at [1.0, 0.0, 0.0]"), e.problem());
  }
}
