package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.CutPlane;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Picture;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.render.Viewport;

/**
 * Pictures against plain geometry. Linear fields are interpolated exactly, so the tolerance of 1e-6
 * is for rounding, and for the 1e-7 by which a cut stays clear of nodes.
 */
class DrawingTest {
  private static final double TOLERANCE = 1e-6;
  private static final int SIDE = 48;

  /**
   * A cell as VTK's manual draws it.
   *
   * @param corners their x, y and z as digits
   * @param middles for each further node, the corners whose mean it is
   * @param walls half-spaces a·x ≤ b, as a and b, whose intersection it is
   */
  private record Shape(String corners, String middles, double[]... walls) {
    double[][] nodes(int count) {
      List<double[]> nodes = new ArrayList<>();
      for (String corner : corners.split(" ")) {
        nodes.add(corner.chars().mapToDouble(digit -> digit - '0').toArray());
      }
      for (String among : middles.split(" ")) {
        double[] mean = new double[3];
        among.chars().forEach(k -> Dense.add(1.0 / among.length(), nodes.get(k - '0'), mean));
        nodes.add(mean);
      }
      return nodes.subList(0, count).toArray(double[][]::new);
    }
  }

  private static double[] of(double... values) {
    return values;
  }

  private static Shape shape(CellType type) {
    double[] left = of(-1, 0, 0, 0);
    double[] front = of(0, -1, 0, 0);
    double[] floor = of(0, 0, -1, 0);
    double[] roof = of(0, 0, 1, 2);
    return switch (type.linear()) {
      case TRIANGLE -> new Shape("000 200 020", "01 12 20");
      case QUADRILATERAL -> new Shape("000 200 220 020", "01 12 23 30 0123");
      case TETRAHEDRON ->
          new Shape("000 200 020 002", "01 12 20 03 13 23", left, front, floor, of(1, 1, 1, 2));
      case HEXAHEDRON ->
          new Shape(
              "000 200 220 020 002 202 222 022",
              "01 12 23 30 45 56 67 74 04 15 26 37 0374 1265 0154 2376 0123 4567 06",
              left,
              front,
              floor,
              roof,
              of(1, 0, 0, 2),
              of(0, 1, 0, 2));
      case WEDGE ->
          new Shape(
              "000 020 200 002 022 202",
              "01 12 20 34 45 53 03 14 25 0143 1254 2035",
              left,
              front,
              floor,
              roof,
              of(1, 1, 0, 2));
      default ->
          new Shape(
              "000 200 220 020 112",
              "01 12 23 30 04 14 24 34",
              floor,
              of(-2, 0, 1, 0),
              of(0, -2, 1, 0),
              of(2, 0, 1, 4),
              of(0, 2, 1, 4));
    };
  }

  /** One cell, with its nodes numbered at random. */
  private static Mesh cell(CellType type, double[][] nodes, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes.length).boxed().toList());
    Collections.shuffle(order, random);
    double[] points = new double[3 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      System.arraycopy(nodes[i], 0, points, 3 * order.get(i), 3);
    }
    return new Mesh(
        points,
        new CellType[] {type},
        new int[] {0, nodes.length},
        order.stream().mapToInt(k -> k).toArray(),
        Map.of());
  }

  private static double linear(double... at) {
    return 1 + at[0] + 2 * at[1] - 3 * at[2];
  }

  private static Scene scene(Surface surface) {
    Mesh mesh = surface.mesh();
    double[] values = new double[mesh.nodeCount()];
    Arrays.setAll(
        values, n -> linear(mesh.coordinate(n, 0), mesh.coordinate(n, 1), mesh.coordinate(n, 2)));
    return Scene.of(surface, new Field("f", Location.NODE, values), ColorScale.sequential(values))
        .withLegend(false);
  }

  /** Where the line of sight through a pixel passes the camera's target. */
  private static double[] sight(Frame frame, int x, int y) {
    Camera camera = frame.scene().camera();
    double[] at = camera.target().clone();
    Dense.add(1, camera.axes()[0], at);
    double scale = camera.project(at, frame.viewport())[0] - SIDE / 2.0;
    Dense.add((x + 0.5 - SIDE / 2.0) / scale - 1, camera.axes()[0], at);
    Dense.add((SIDE / 2.0 - y - 0.5) / scale, camera.axes()[1], at);
    return at;
  }

  /** What is drawn at exactly this pixel, with no search among its neighbours. */
  private static Optional<Frame.Pick> hit(Frame frame, int x, int y) {
    return frame
        .pick(x, y)
        .filter(
            pick -> {
              double[] at = frame.scene().camera().project(pick.point(), frame.viewport());
              return Math.hypot(at[0] - x - 0.5, at[1] - y - 0.5) < 0.01;
            });
  }

  private static Frame.Pick pick(Frame frame, double... point) {
    double[] at = frame.scene().camera().project(point, frame.viewport());
    return frame.pick((int) at[0], (int) at[1]).orElseThrow();
  }

  /** The first point of a convex body on a ray that runs against a direction. */
  private static Optional<double[]> cast(List<double[]> walls, double[] through, double[] out) {
    double near = Double.POSITIVE_INFINITY;
    double far = Double.NEGATIVE_INFINITY;
    for (double[] wall : walls) {
      double[] normal = Arrays.copyOf(wall, 3);
      double slope = Dense.dot(normal, out);
      double reach = (wall[3] - Dense.dot(normal, through)) / slope;
      near = slope > 0 ? Math.min(near, reach) : near;
      far = slope < 0 ? Math.max(far, reach) : far;
    }
    double[] point = through.clone();
    Dense.add(near, out, point);
    return near > far ? Optional.of(point) : Optional.empty();
  }

  @Test
  void everySolidIsCutAndPickedAsARayMeetsIt() {
    Random random = new Random(1);
    for (CellType type : CellType.values()) {
      for (int round = 0; type.dimension() == 3 && round < 12; round++) {
        CellType model = type == CellType.POLYHEDRON ? CellType.WEDGE : type;
        double[][] nodes = shape(model).nodes(model.nodes());
        Mesh mesh = cell(model, nodes, random);
        Surface surface = Surface.of(type == model ? mesh : ReferenceMeshes.asPolyhedron(mesh));
        List<double[]> walls = new ArrayList<>(List.of(shape(model).walls()));
        if (round > 0) {
          // The first cuts pass through a layer of nodes.
          CutPlane plane =
              round < 4
                  ? CutPlane.across(round - 1, 0.5, random.nextBoolean())
                  : new CutPlane(random.doubles(3, -1, 1).toArray(), random.nextDouble(0.2, 0.9));
          double[] normal = plane.normal();
          DoubleSummaryStatistics span =
              Arrays.stream(nodes).mapToDouble(node -> Dense.dot(node, normal)).summaryStatistics();
          double level =
              span.getMin() + (plane.position() - 1e-7) * (span.getMax() - span.getMin());
          walls.add(of(normal[0], normal[1], normal[2], level));
          surface = surface.cut(plane);
        }
        Camera camera =
            Camera.of(surface).rotate(random.nextDouble(800), random.nextDouble(800)).fit(surface);
        assertShows(walls, scene(surface).withCamera(camera).draw(SIDE, SIDE), type + " " + round);
      }
    }
  }

  private static void assertShows(List<double[]> walls, Frame frame, String name) {
    int hits = 0;
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
      double[] through = sight(frame, pixel % SIDE, pixel / SIDE);
      Optional<double[]> expected = cast(walls, through, frame.scene().camera().axes()[2]);
      Optional<Frame.Pick> found = hit(frame, pixel % SIDE, pixel / SIDE);
      assertEquals(expected.isPresent(), found.isPresent(), name);
      if (found.isPresent()) {
        hits++;
        assertArrayEquals(expected.get(), found.get().point(), TOLERANCE, name);
        assertEquals(linear(expected.get()), found.get().value(), TOLERANCE, name);
      }
    }
    assertTrue(hits > 0, name);
  }

  @Test
  void planeCellsAndConcavePolygonsCoverJustTheirOutline() {
    Random random = new Random(2);
    for (CellType type : CellType.values()) {
      if (type.dimension() == 2 && type.nodes() > 0) {
        assertCovers(type, shape(type).nodes(type.nodes()), type.corners(), random);
      }
    }
    for (int round = 0; round < 40; round++) {
      double[][] star = new double[random.nextInt(3, 14)][];
      for (int k = 0; k < star.length; k++) {
        double angle = (round % 2 == 0 ? 2 : -2) * Math.PI * k / star.length;
        double radius = random.nextDouble(0.2, 1);
        star[k] = of(radius * Math.cos(angle), radius * Math.sin(angle), 0);
      }
      assertCovers(CellType.POLYGON, star, star.length, random);
    }
  }

  private static void assertCovers(CellType type, double[][] nodes, int corners, Random random) {
    Path2D outline = new Path2D.Double();
    outline.moveTo(nodes[0][0], nodes[0][1]);
    IntStream.range(1, corners).forEach(k -> outline.lineTo(nodes[k][0], nodes[k][1]));
    Scene scene = scene(Surface.of(cell(type, nodes, random)));
    // No pixel's centre may lie on the outline.
    Frame frame =
        scene.withCamera(scene.camera().pan(0.13, 0.29, new Viewport(SIDE, SIDE))).draw(SIDE, SIDE);
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
      double[] at = sight(frame, pixel % SIDE, pixel / SIDE);
      Optional<Frame.Pick> found = hit(frame, pixel % SIDE, pixel / SIDE);
      assertEquals(outline.contains(at[0], at[1]), found.isPresent(), type.name());
      found.ifPresent(pick -> assertEquals(linear(at), pick.value(), TOLERANCE));
    }
  }

  /**
   * Triangles from smaller than a pixel to wider than a stripe, with corners on pixels' centres
   * too.
   */
  @Test
  void aFineMeshHasNoGapsAndEachPixelItsValue() {
    Random random = new Random(3);
    for (int cells : new int[] {2, 9, 25, 50, 170}) {
      double[] points = new double[3 * (cells + 1) * (cells + 1)];
      List<Integer> nodes = new ArrayList<>();
      for (int node = 0; 3 * node < points.length; node++) {
        int[] at = {node % (cells + 1), node / (cells + 1)};
        for (int k = 0; k < 2; k++) {
          double jitter = at[k] % cells == 0 || cells == 25 ? 0 : random.nextDouble(-0.2, 0.2);
          points[3 * node + k] = (at[k] + jitter) / cells;
        }
        if (at[0] < cells && at[1] < cells) {
          int above = node + cells + 1;
          nodes.addAll(List.of(node, node + 1, above, above, node + 1, above + 1));
        }
      }
      Mesh mesh =
          new Mesh(
              points,
              Collections.nCopies(nodes.size() / 3, CellType.TRIANGLE).toArray(CellType[]::new),
              IntStream.rangeClosed(0, nodes.size() / 3).map(k -> 3 * k).toArray(),
              nodes.stream().mapToInt(k -> k).toArray(),
              Map.of());
      double[] x = IntStream.range(0, mesh.nodeCount()).mapToDouble(k -> points[3 * k]).toArray();
      Scene scene =
          Scene.of(Surface.of(mesh), new Field("x", Location.NODE, x), ColorScale.sequential(x));
      // The square covers 100 pixels each way, from the centre of the pixel (10, 10).
      Camera camera = new Camera(scene.camera().axes(), of(0.5, 0.5, 0), 0.605, 0.605);
      Picture picture = scene.withLegend(false).withCamera(camera).draw(121, 121).picture();
      for (int column = 12; column < 109; column++) {
        // Weights are kept to 1 / 8,191, which may tip a pixel into the next colour.
        double value = (column - 10) / 100.0;
        List<Integer> colours =
            List.of(scene.scale().color(value - 1e-4), scene.scale().color(value + 1e-4));
        for (int row = 12; row < 109; row++) {
          assertTrue(
              colours.contains(picture.rgb(column, row)), cells + ": " + column + ", " + row);
        }
      }
    }
  }

  @Test
  void linesAndPointsArePickedAtTheirNodes() {
    double[][] nodes = {{0, 0, 0}, {4, 1, 0}, {2, 3, 0}};
    for (CellType type : CellType.values()) {
      if (type.dimension() < 2 || type == CellType.TRIANGLE_STRIP) {
        double[][] positions = Arrays.copyOf(nodes, type.nodes() == 0 ? 3 : type.nodes());
        Mesh mesh = cell(type, positions, new Random(3));
        Frame frame = scene(Surface.of(mesh)).draw(400, 400);
        for (int k = 0; k < positions.length; k++) {
          Frame.Pick pick = pick(frame, positions[k]);
          assertEquals(mesh.node(0, k), pick.node(), type.name());
          assertEquals(linear(pick.point()), pick.value(), TOLERANCE);
        }
      }
    }
  }

  @Test
  void aCellFieldShowsItsCellsAndALockedRangeKeepsItsColours() {
    CellType[] types = {CellType.LINE, CellType.LINE, CellType.LINE, CellType.LINE};
    Mesh mesh =
        new Mesh(
            of(0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0),
            types,
            new int[] {0, 2, 4, 6, 8},
            new int[] {0, 1, 1, 2, 2, 3, 3, 4},
            Map.of());
    double[] values = {-5, 5, 50, Double.NaN};
    Frame frame =
        Scene.of(
                Surface.of(mesh),
                new Field("f", Location.CELL, values),
                ColorScale.sequential(values).withRange(0, 10))
            .draw(400, 200);
    // The ends of viridis, and the mean of its two middle samples.
    int[] colours = {0x440154, 0x23908c, 0xfde725, ColorScale.MASKED};
    for (int cell = 0; cell < values.length; cell++) {
      Frame.Pick pick = pick(frame, cell + 0.5, 0, 0);
      assertEquals(cell, pick.entry());
      assertEquals(values[cell], pick.value());
      double[] at = frame.scene().camera().project(pick.point(), frame.viewport());
      assertEquals(colours[cell], frame.picture().rgb((int) at[0], (int) at[1]));
    }
  }

  @Test
  void aFrameDrawnAfterAnotherIsTheSameAsOneDrawnAnew() {
    CellType type = CellType.HEXAHEDRON20;
    Surface surface = Surface.of(cell(type, shape(type).nodes(type.nodes()), new Random(4)));
    Scene first = scene(surface);
    Frame earlier = first.draw(SIDE, SIDE);
    double[] values = new Random(5).doubles(type.nodes()).toArray();
    for (Scene next :
        List.of(
            first.withField(new Field("g", Location.NODE, values), ColorScale.sequential(values)),
            first.withEdges(true),
            first.withCamera(first.camera().rotate(30, 10)),
            first.withSurface(surface.cut(CutPlane.across(0, 0.5, false))))) {
      for (int width : new int[] {SIDE, SIDE + 9}) {
        assertArrayEquals(
            next.draw(width, SIDE).picture().pixels(),
            next.drawAfter(earlier, width, SIDE).picture().pixels());
      }
    }
  }

  @Test
  void aCutThroughManySolidsShowsTheCellThatHoldsEachPoint() {
    int count = 5;
    double[] points = new double[12 * (count + 1)];
    for (int node = 0; node < points.length / 3; node++) {
      System.arraycopy(of((node + 1) / 2 % 2, node / 2 % 2, node / 4), 0, points, 3 * node, 3);
    }
    Mesh tower =
        new Mesh(
            points,
            Collections.nCopies(count, CellType.HEXAHEDRON).toArray(CellType[]::new),
            IntStream.rangeClosed(0, count).map(k -> 8 * k).toArray(),
            IntStream.range(0, 8 * count).map(k -> k / 8 * 4 + k % 8).toArray(),
            Map.of());
    assertEquals(2 * (4 * count + 2), Surface.of(tower).triangleCount());
    double[] floors = IntStream.range(0, count).asDoubleStream().toArray();
    Surface cut = Surface.of(tower).cut(new CutPlane(of(1, -2, 0.3), 0.55));
    Frame frame =
        Scene.of(cut, new Field("f", Location.CELL, floors), ColorScale.sequential(floors))
            .withLegend(false)
            .draw(SIDE, SIDE);
    Set<Integer> seen = new HashSet<>();
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
      hit(frame, pixel % SIDE, pixel / SIDE)
          .ifPresent(
              pick -> {
                assertEquals(pick.point()[2], pick.value() + 0.5, 0.5 + TOLERANCE);
                seen.add(pick.cell());
              });
    }
    assertEquals(count, seen.size());
  }
}
