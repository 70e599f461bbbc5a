package org.quantifield.ui.tests;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.results.ResultEditor;

/** Looks at the field viewer, and works its canvas. */
final class Viewer {
  private Viewer() {}

  /** Waits until such a scene has been drawn. */
  static Frame drawn(String what, Predicate<Scene> wanted) {
    AtomicReference<Optional<Frame>> found = new AtomicReference<>();
    Bench.await(
        what,
        () ->
            found
                .updateAndGet(
                    old ->
                        ResultEditor.current()
                            .flatMap(ResultEditor::frame)
                            .filter(frame -> wanted.test(frame.scene())))
                .isPresent());
    return found.get().orElseThrow();
  }

  static Frame drawn(String title) {
    return drawn(title, scene -> scene.title().equals(title));
  }

  /** Waits for a field of a title whose leading values are these. */
  static Frame drawn(String title, double tolerance, double... values) {
    return drawn(
        title + Arrays.toString(values),
        scene ->
            scene.title().equals(title)
                && IntStream.range(0, values.length)
                    .allMatch(k -> Math.abs(scene.field().values()[k] - values[k]) <= tolerance));
  }

  static Point pixel(Frame frame, double... point) {
    double[] at = frame.scene().camera().project(point, frame.viewport());
    return new Point((int) (at[0] / frame.density()), (int) (at[1] / frame.density()));
  }

  static void mouse(int type, Point at, int count) {
    Canvas canvas = Bench.find(Canvas.class, "field");
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = 1;
    event.count = count;
    Bench.ui(() -> canvas.notifyListeners(type, event));
  }

  /** Clicks a point of the mesh. */
  static void click(Frame frame, double... point) {
    drag(pixel(frame, point), pixel(frame, point));
  }

  /** Clicks a link. */
  static void follow(String link) {
    Link found = Bench.find(Link.class, link);
    Bench.ui(() -> found.notifyListeners(SWT.Selection, new Event()));
  }

  /** Presses a button of the viewer's toolbar. */
  static void tool(String id) {
    ToolBar bar = Bench.find(ToolBar.class, "tools");
    Bench.ui(
        () ->
            Arrays.stream(bar.getItems())
                .filter(item -> id.equals(item.getData(Widgets.ID)))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
  }

  static void drag(Point from, Point to) {
    mouse(SWT.MouseDown, from, 1);
    mouse(SWT.MouseMove, to, 1);
    mouse(SWT.MouseUp, to, 1);
  }

  /**
   * Waits until the pixels of a canvas on the screen, as 0xRRGGBB by row and column, pass a test.
   */
  static void onScreen(String id, Predicate<int[][]> wanted) {
    Canvas canvas = Bench.find(Canvas.class, id);
    Bench.await(
        "the pixels of " + id,
        () -> {
          Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
          GC gc = new GC(canvas);
          gc.copyArea(image, 0, 0);
          gc.dispose();
          ImageData data = image.getImageData();
          image.dispose();
          int[][] pixels = new int[data.height][data.width];
          for (int y = 0; y < data.height; y++) {
            for (int x = 0; x < data.width; x++) {
              RGB rgb = data.palette.getRGB(data.getPixel(x, y));
              pixels[y][x] = rgb.red << 16 | rgb.green << 8 | rgb.blue;
            }
          }
          return wanted.test(pixels);
        });
  }

  /**
   * Allows for a scale that is blended from ten samples of viridis, and for the width of a pixel.
   */
  static boolean isNear(int expected, int rgb) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs((expected >> shift & 255) - (rgb >> shift & 255)) <= 6);
  }

  /** Waits for a pixel of a colour. */
  static void hasColour(String id, int rgb) {
    onScreen(
        id,
        pixels ->
            Arrays.stream(pixels)
                .flatMapToInt(Arrays::stream)
                .anyMatch(pixel -> isNear(rgb, pixel)));
  }

  /** Waits for a chart: text and axes are grey, and only its data are blue. */
  static void charted(String id) {
    onScreen(
        id,
        pixels ->
            Arrays.stream(pixels)
                    .flatMapToInt(Arrays::stream)
                    .filter(rgb -> (rgb & 255) > (rgb >> 16) + 80)
                    .count()
                > 20);
  }
}
