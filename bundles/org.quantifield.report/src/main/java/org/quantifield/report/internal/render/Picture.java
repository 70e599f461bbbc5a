package org.quantifield.report.internal.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.quantifield.core.internal.AtomicFiles;

/** An opaque image. */
public final class Picture {
  /** The longest side, in pixels. */
  public static final int MAX_SIDE = 8192;

  static {
    // AWT must never connect to a display: there may be none, or SWT may own it.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final BufferedImage image;

  /** A white picture. Its sides are brought within 1 and {@link #MAX_SIDE}. */
  public Picture(int width, int height) {
    image = new BufferedImage(side(width), side(height), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(pixels(), Color.WHITE.getRGB());
  }

  private static int side(int wanted) {
    return Math.max(1, Math.min(MAX_SIDE, wanted));
  }

  /** In pixels. */
  public int width() {
    return image.getWidth();
  }

  /** In pixels. */
  public int height() {
    return image.getHeight();
  }

  /** The rows from the top, as 0xRRGGBB; the highest byte means nothing. Not a copy. */
  public int[] pixels() {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** One pixel as 0xRRGGBB. */
  public int rgb(int x, int y) {
    return pixels()[y * width() + x] & 0xffffff;
  }

  /** Draws smooth shapes and text, in units of so many pixels. */
  public void paint(double density, Consumer<Graphics2D> painter) {
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.scale(density, density);
      painter.accept(graphics);
    } finally {
      graphics.dispose();
    }
  }

  /** The bytes of a PNG file. */
  public byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes a PNG file, whole or not at all. */
  public void write(Path file) {
    AtomicFiles.write(file, out -> out.write(png()));
  }
}
