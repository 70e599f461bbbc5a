package org.quantifield.report.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.util.function.Consumer;

/** Draws into a picture with Java 2D. Where Java finds no fonts, it leaves out the text. */
final class PixelPen extends Pen {
  static {
    // AWT must never connect to a display: there may be none, or SWT may own it.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private static final boolean HAS_FONTS = hasFonts();

  private final Graphics2D graphics;
  private final boolean dark;

  private PixelPen(Graphics2D graphics, boolean dark) {
    this.dark = dark;
    this.graphics = graphics;
  }

  private static boolean hasFonts() {
    try {
      return measure("0", 12) > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false; // The exception depends on what is missing: fonts, fontconfig or FreeType.
    }
  }

  static void paint(Picture picture, double density, boolean dark, Consumer<Pen> painter) {
    Graphics2D graphics = wrap(picture).createGraphics();
    try {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.scale(density, density);
      painter.accept(new PixelPen(graphics, dark));
    } finally {
      graphics.dispose();
    }
  }

  /** An image with the very pixels of a picture. */
  private static BufferedImage wrap(Picture picture) {
    DirectColorModel colors = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
    return new BufferedImage(
        colors,
        Raster.createWritableRaster(
            colors.createCompatibleSampleModel(picture.width(), picture.height()),
            new DataBufferInt(picture.pixels(), picture.pixels().length),
            null),
        false,
        null);
  }

  @Override
  public void line(int color, double thickness, boolean dashed, double... points) {
    use(color);
    graphics.setStroke(
        new BasicStroke(
            (float) thickness,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {4, 3} : null,
            0));
    // Thin lines keep to whole pixels and stay sharp; curves would wobble there.
    graphics.setRenderingHint(
        RenderingHints.KEY_STROKE_CONTROL,
        thickness > 1 ? RenderingHints.VALUE_STROKE_PURE : RenderingHints.VALUE_STROKE_NORMALIZE);
    graphics.draw(path(points));
  }

  @Override
  public void area(int color, double... points) {
    use(color);
    graphics.fill(path(points));
  }

  @Override
  public void dot(int color, double x, double y, double radius) {
    use(color);
    graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  void ring(int color, double thickness, double x, double y, double radius) {
    use(color);
    graphics.setStroke(new BasicStroke((float) thickness));
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  void image(Picture picture, double x, double y, double width, double height) {
    graphics.drawImage(
        wrap(picture),
        new AffineTransform(width / picture.width(), 0, 0, height / picture.height(), x, y),
        null);
  }

  @Override
  public void text(String text, int size, int color, Align align, double x, double y) {
    if (HAS_FONTS) {
      AffineTransform before = graphics.getTransform();
      use(color);
      graphics.setFont(font(size));
      graphics.translate(x, y);
      graphics.transform(
          AffineTransform.getQuadrantRotateInstance(align == Align.UPRIGHT ? -1 : 0));
      graphics.drawString(text, (float) (-align.before() * width(text, size)), 0);
      graphics.setTransform(before);
    }
  }

  @Override
  public double width(String text, int size) {
    return HAS_FONTS ? measure(text, size) : 0;
  }

  private static double measure(String text, int size) {
    return font(size).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  private static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  private void use(int color) {
    graphics.setColor(new Color((dark ? Sheet.onDark(color) : color) ^ 0xff000000, true));
  }

  private static Path2D path(double[] points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }
}
