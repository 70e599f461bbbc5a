package org.quantifield.ui.internal.viewer;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.quantifield.mesh.Field;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Picture;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Sheet;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.render.Viewport;
import org.quantifield.ui.internal.parts.PictureCanvas;
import org.quantifield.ui.internal.parts.Widgets;

/** A field on its mesh, which the pointer turns, moves, zooms and picks. */
public final class FieldCanvas {
  /** What to draw, but for the camera. */
  public record Content(
      Surface whole,
      Cut cut,
      Field field,
      ColorScale scale,
      boolean edges,
      String title,
      List<Scene.Mark> marks) {}

  private record Section(Surface whole, Cut cut, Surface surface) {}

  private static final int TITLE_PIXELS = 20;
  private static final int CLICK_PIXELS = 3;
  private static final double ZOOM_PER_LINE = 1.06;

  private final PictureCanvas picture;
  private final Consumer<Frame.Pick> clicked;
  private final Consumer<Optional<Frame.Pick>> hovered;
  private volatile Optional<Frame> frame = Optional.empty();
  private volatile Optional<Section> section = Optional.empty();
  private Optional<Content> content = Optional.empty();
  private Function<Surface, Camera> home = Camera::of;
  private Function<Surface, Camera> view = home;
  private Optional<Camera> camera = Optional.empty();
  private Point last = new Point(0, 0);
  private int along = -1;
  private int button;
  private boolean dragged;

  /** Starts empty. */
  public FieldCanvas(
      Composite parent, Consumer<Frame.Pick> clicked, Consumer<Optional<Frame.Pick>> hovered) {
    this.clicked = clicked;
    this.hovered = hovered;
    picture = new PictureCanvas(parent, "field");
    Canvas canvas = Widgets.fill(picture.canvas());
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(SWT.MouseExit, event -> hovered.accept(Optional.empty()));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            move(
                (camera, port) ->
                    camera.zoom(
                        Math.pow(ZOOM_PER_LINE, event.count),
                        density() * event.x,
                        density() * event.y,
                        port)));
    // A canvas takes the focus only if it listens to keys.
    canvas.addListener(SWT.KeyDown, this::typed);
  }

  /** The canvas, which can also show something else. */
  public PictureCanvas picture() {
    return picture;
  }

  /** What was drawn last. */
  public Optional<Frame> frame() {
    return frame;
  }

  /** Draws this from the present view. */
  public void show(Content next) {
    content = Optional.of(next);
    redraw();
  }

  /** Leaves the canvas to something that is no field. */
  public void clear() {
    content = Optional.empty();
    frame = Optional.empty();
  }

  /** Goes back to the first view. */
  public void fit() {
    look(home, -1);
  }

  /** Takes another view for the next content, and makes it the first if asked to. */
  public void turnTo(Camera other, boolean first) {
    along = -1;
    view = other::fit;
    home = first ? view : home;
    camera = Optional.empty();
  }

  /** Looks at the whole mesh along an axis, or against it if that was the last view. */
  public void lookAlong(int axis) {
    if (camera.isEmpty() && along == axis) {
      look(surface -> Camera.along(axis, surface).opposite(), -1);
    } else {
      look(surface -> Camera.along(axis, surface), axis);
    }
  }

  private void look(Function<Surface, Camera> next, int axis) {
    along = axis;
    view = next;
    camera = Optional.empty();
    redraw();
  }

  private void redraw() {
    Optional<Camera> moved = camera;
    Function<Surface, Camera> start = view;
    content.ifPresent(drawn -> picture.show(painter(drawn, moved, start)));
  }

  private PictureCanvas.Painter painter(
      Content drawn, Optional<Camera> moved, Function<Surface, Camera> start) {
    return new PictureCanvas.Painter() {
      @Override
      public Picture paint(Sheet sheet) {
        Scene scene = scene(sheet);
        Frame painted =
            frame.map(old -> scene.drawAfter(old, sheet)).orElseGet(() -> scene.draw(sheet));
        frame = Optional.of(painted);
        return painted.picture();
      }

      @Override
      public Picture export(Sheet sheet) {
        return scene(sheet).draw(sheet).picture();
      }

      private Scene scene(Sheet sheet) {
        Camera seen = moved.orElseGet(() -> belowTitle(start.apply(drawn.whole), sheet));
        return new Scene(
            surface(drawn),
            drawn.field,
            drawn.scale,
            seen,
            drawn.edges,
            true,
            drawn.title,
            drawn.marks);
      }
    };
  }

  private static Camera belowTitle(Camera camera, Sheet sheet) {
    return camera.zoom(
        Math.max(0.5, 1 - sheet.density() * TITLE_PIXELS / sheet.height()),
        sheet.width() / 2.0,
        sheet.height(),
        new Viewport(sheet.width(), sheet.height()));
  }

  private Surface surface(Content drawn) {
    Section known =
        section
            .filter(old -> old.whole == drawn.whole && old.cut.equals(drawn.cut))
            .orElseGet(() -> new Section(drawn.whole, drawn.cut, drawn.cut.apply(drawn.whole)));
    section = Optional.of(known);
    return known.surface;
  }

  private void move(BiFunction<Camera, Viewport, Camera> change) {
    frame.ifPresent(
        drawn -> {
          camera =
              Optional.of(change.apply(camera.orElse(drawn.scene().camera()), drawn.viewport()));
          redraw();
        });
  }

  private void pressed(Event event) {
    picture.canvas().setFocus();
    last = new Point(event.x, event.y);
    button = event.button;
    dragged = false;
  }

  private void moved(Event event) {
    int dx = event.x - last.x;
    int dy = event.y - last.y;
    if (button == 0) {
      hovered.accept(pick(event));
    } else if (dragged || Math.hypot(dx, dy) > CLICK_PIXELS) {
      dragged = true;
      last = new Point(event.x, event.y);
      drag(dx, dy, button != 1 || (event.stateMask & SWT.SHIFT) != 0);
    }
  }

  private void drag(int dx, int dy, boolean pans) {
    boolean flat = content.filter(drawn -> drawn.whole.isFlat()).isPresent();
    move(
        (camera, port) ->
            pans || flat
                ? camera.pan(density() * dx, density() * dy, port)
                : camera.rotate(dx, dy));
  }

  private void released(Event event) {
    // A quick drag may end before any move is reported.
    if (event.x != last.x || event.y != last.y) {
      moved(event);
    }
    if (button == 1 && !dragged) {
      pick(event).ifPresent(clicked);
    }
    button = 0;
  }

  private void typed(Event event) {
    int step = 20;
    boolean pans = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> drag(-step, 0, pans);
      case SWT.ARROW_RIGHT -> drag(step, 0, pans);
      case SWT.ARROW_UP -> drag(0, -step, pans);
      case SWT.ARROW_DOWN -> drag(0, step, pans);
      case '+', '=', '-' ->
          move(
              (camera, port) ->
                  camera.zoom(
                      event.character == '-' ? 0.8 : 1.25,
                      port.width() / 2.0,
                      port.height() / 2.0,
                      port));
      case SWT.HOME -> fit();
      default -> {}
    }
  }

  private Optional<Frame.Pick> pick(Event event) {
    return frame
        .filter(drawn -> content.isPresent())
        .flatMap(drawn -> drawn.pick((int) (density() * event.x), (int) (density() * event.y)));
  }

  /** The picture's pixels to one of the pointer's. */
  private double density() {
    return frame.map(Frame::density).orElse(1.0);
  }
}
