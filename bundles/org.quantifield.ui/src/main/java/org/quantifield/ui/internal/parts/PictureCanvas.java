package org.quantifield.ui.internal.parts;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.report.internal.chart.Chart;
import org.quantifield.report.internal.render.Picture;
import org.quantifield.report.internal.render.Sheet;

/** A canvas whose image is drawn off the UI thread, and again whenever its size changes. */
public final class PictureCanvas {
  /** Draws off the UI thread. */
  public interface Painter {
    /** Draws for the screen. */
    Picture paint(Sheet sheet);

    /** Draws for a file. */
    default Picture export(Sheet sheet) {
      return paint(sheet);
    }
  }

  private static final PaletteData RGB_ORDER = new PaletteData(0xff0000, 0xff00, 0xff);
  // Nothing is drawn on a canvas with a shorter side, in pixels.
  private static final int LEAST_SIZE = 24;
  // An exported picture has this many pixels for each one on the screen, in both directions.
  private static final int EXPORT_DENSITY = 2;

  private final Canvas canvas;
  private final Worker worker;
  private Optional<Painter> painter = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private String message = "";

  /** Starts empty. */
  public PictureCanvas(Composite parent, String id) {
    canvas = Widgets.id(new Canvas(parent, SWT.DOUBLE_BUFFERED), id);
    canvas.setBackground(Widgets.PAPER);
    worker = new Worker(canvas);
    canvas.addListener(SWT.Resize, event -> painter.ifPresent(current -> show(current)));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
  }

  /** The control to lay out and to listen to. */
  public Canvas canvas() {
    return canvas;
  }

  /** Offers to export the image on a right click. */
  public PictureCanvas exportable() {
    Menu menu = new Menu(canvas);
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText("Export Picture…");
    item.setImage(Icons.image("export"));
    item.addListener(
        SWT.Selection,
        event ->
            FileChoosers.png(canvas.getShell(), (String) canvas.getData(Widgets.ID))
                .ifPresent(file -> export(file, () -> {})));
    menu.addListener(SWT.Show, event -> item.setEnabled(painter.isPresent()));
    canvas.setMenu(menu);
    return this;
  }

  /** Writes the image as PNG, on white and at twice its size on the screen. */
  public void export(Path file, Runnable done) {
    Point size = canvas.getSize();
    Optional<Painter> drawn = painter;
    Worker.once(
        canvas,
        "Cannot Export",
        () -> {
          drawn
              .orElseThrow(
                  () ->
                      new InputException(
                          Origin.of(file),
                          "there is no picture to write",
                          "Choose a field that has one."))
              .export(
                  new Sheet(
                      EXPORT_DENSITY * size.x, EXPORT_DENSITY * size.y, EXPORT_DENSITY, false))
              .write(file);
          return file;
        },
        written -> done.run());
  }

  /** Shows a chart, which is made off the UI thread. */
  public void show(Supplier<Chart> chart) {
    show(sheet -> chart.get().draw(sheet));
  }

  /** Draws with this painter from now on. */
  public void show(Painter next) {
    painter = Optional.of(next);
    Point size = canvas.getSize();
    if (size.x >= LEAST_SIZE && size.y >= LEAST_SIZE) {
      int zoom = zoom();
      Sheet sheet =
          new Sheet(
              Math.round(size.x * zoom / 100f),
              Math.round(size.y * zoom / 100f),
              zoom / 100.0,
              Widgets.DARK);
      worker.follow(
          progress -> convert(next.paint(sheet)),
          data -> replace(Optional.of(image(data, zoom, size)), ""),
          fault -> replace(Optional.empty(), fault));
    }
  }

  /** The screen's pixels to a hundred of SWT's units, as SWT asks for them of any image. */
  private int zoom() {
    AtomicInteger asked = new AtomicInteger(100);
    ImageDataProvider asking =
        zoom -> {
          asked.accumulateAndGet(zoom, Math::max);
          return new ImageData(zoom / 25, zoom / 25, 32, RGB_ORDER);
        };
    new Image(canvas.getDisplay(), asking).dispose();
    return asked.get();
  }

  /** An image whose pixels are those of the screen. */
  private Image image(ImageData data, int drawnAt, Point size) {
    ImageDataProvider provider =
        zoom -> zoom == drawnAt ? data : data.scaledTo(size.x * zoom / 100, size.y * zoom / 100);
    return new Image(canvas.getDisplay(), provider);
  }

  /** Shows a text in place of an image. */
  public void say(String text) {
    worker.cancel();
    painter = Optional.empty();
    replace(Optional.empty(), text);
  }

  private void replace(Optional<Image> next, String text) {
    image.ifPresent(Image::dispose);
    image = next;
    message = text;
    canvas.redraw();
  }

  private void paint(GC gc) {
    image.ifPresent(drawn -> gc.drawImage(drawn, 0, 0));
    if (!message.isEmpty()) {
      TextLayout text = new TextLayout(canvas.getDisplay());
      text.setText(message);
      text.setFont(canvas.getFont());
      text.setAlignment(SWT.CENTER);
      text.setWidth(Math.max(1, canvas.getSize().x - 24));
      gc.setForeground(Widgets.MUTED);
      text.draw(gc, 12, Math.max(0, (canvas.getSize().y - text.getBounds().height) / 2));
      text.dispose();
    }
  }

  private static ImageData convert(Picture source) {
    ImageData data = new ImageData(source.width(), source.height(), 32, RGB_ORDER);
    ByteBuffer.wrap(data.data).asIntBuffer().put(source.pixels());
    return data;
  }
}
