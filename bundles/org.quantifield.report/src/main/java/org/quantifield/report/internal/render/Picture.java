package org.quantifield.report.internal.render;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.quantifield.core.internal.AtomicFiles;

/** An opaque image. */
public final class Picture {
  /** The longest side, in pixels. */
  public static final int MAX_SIDE = 8192;

  private final int width;
  private final int[] pixels;
  private final boolean dark;

  /** A white picture. Its sides are brought within 1 and {@link #MAX_SIDE}. */
  public Picture(int width, int height) {
    this(width, height, false);
  }

  Picture(int width, int height, boolean dark) {
    this.dark = dark;
    this.width = side(width);
    pixels = new int[this.width * side(height)];
    Arrays.fill(pixels, 0, this.width, dark ? Sheet.DARK_PAPER : Pen.PAPER);
    for (int at = this.width; at < pixels.length; at += this.width) {
      System.arraycopy(pixels, 0, pixels, at, this.width);
    }
  }

  static int side(int wanted) {
    return Math.max(1, Math.min(MAX_SIDE, wanted));
  }

  /** In pixels. */
  public int width() {
    return width;
  }

  /** In pixels. */
  public int height() {
    return pixels.length / width;
  }

  /** The rows from the top, as 0xRRGGBB; the highest byte means nothing. Not a copy. */
  public int[] pixels() {
    return pixels;
  }

  /** One pixel as 0xRRGGBB. */
  public int rgb(int x, int y) {
    return pixels[y * width + x] & 0xffffff;
  }

  /** Draws smooth shapes and text, with {@code density} pixels to a unit of length. */
  public void paint(double density, Consumer<Pen> painter) {
    PixelPen.paint(this, density, dark, painter);
  }

  /** The bytes of a PNG file. */
  public byte[] png() {
    return Png.of(this);
  }

  /** Writes a PNG file, whole or not at all. */
  public void write(Path file) {
    AtomicFiles.write(file, out -> out.write(png()));
  }
}
