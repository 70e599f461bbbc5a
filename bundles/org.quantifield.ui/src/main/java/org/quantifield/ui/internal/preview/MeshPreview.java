package org.quantifield.ui.internal.preview;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.study.internal.starter.MeshGroup;
import org.quantifield.ui.internal.parts.PictureCanvas;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** A study's mesh with one group in colour. Dragging turns a solid. */
public final class MeshPreview {
  private final PictureCanvas picture;
  private final Label caption;
  private final Worker preparer;
  private List<Object> subject = List.of();
  private Optional<GroupPicture> drawn = Optional.empty();
  private Optional<Camera> camera = Optional.empty();
  private Optional<Point> grip = Optional.empty();
  private boolean turns;

  /** Starts empty. */
  public MeshPreview(Composite parent) {
    picture = new PictureCanvas(parent, "mesh");
    caption = Widgets.note(parent, "", 1);
    caption.setAlignment(SWT.CENTER);
    Canvas canvas = Widgets.fill(picture.canvas());
    preparer = new Worker(canvas);
    canvas.addListener(SWT.MouseDown, event -> grip = Optional.of(new Point(event.x, event.y)));
    canvas.addListener(SWT.MouseUp, event -> grip = Optional.empty());
    canvas.addListener(SWT.MouseMove, event -> grip.ifPresent(from -> turn(from, event)));
  }

  /**
   * Shows a part.
   *
   * @param absent what to say if there is none
   */
  public void show(Optional<Part> part, Optional<MeshGroup> group, String absent) {
    List<Object> next =
        List.of(
            part.map(Part::source).orElse(absent),
            group.map(cells -> cells.name() + " " + cells.dimension()).orElse(""));
    if (next.equals(subject)) {
      return;
    }
    subject = next;
    turns = part.filter(known -> !known.surface().isFlat()).isPresent();
    caption.setText(Widgets.literal(part.map(known -> caption(known, group)).orElse("")));
    caption.requestLayout();
    if (part.isEmpty()) {
      preparer.cancel();
      picture.say(absent);
      return;
    }
    preparer.submit(
        progress -> new GroupPicture(part.get(), group),
        prepared -> {
          drawn = Optional.of(prepared);
          look(prepared.view());
        },
        picture::say);
  }

  private String caption(Part part, Optional<MeshGroup> group) {
    return group
            .map(
                cells ->
                    cells.name()
                        + ": "
                        + Numbers.count(cells.cells().length)
                        + (cells.cells().length == 1 ? " cell." : " cells."))
            .orElse(Numbers.count(part.surface().mesh().nodeCount()) + " nodes.")
        + (turns ? " Drag to turn." : "");
  }

  private void turn(Point from, Event to) {
    grip = Optional.of(new Point(to.x, to.y));
    camera.filter(old -> turns).ifPresent(old -> look(old.rotate(to.x - from.x, to.y - from.y)));
  }

  private void look(Camera next) {
    camera = Optional.of(next);
    drawn.ifPresent(prepared -> picture.show(sheet -> prepared.paint(next, sheet)));
  }
}
