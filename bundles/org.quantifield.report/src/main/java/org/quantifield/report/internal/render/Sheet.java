package org.quantifield.report.internal.render;

/**
 * What a picture is drawn on.
 *
 * @param width in pixels, as is the height
 * @param density the pixels to a unit of length, by which text and marks are enlarged
 * @param dark whether it has light ink on dark paper. A field keeps its colours
 */
public record Sheet(int width, int height, double density, boolean dark) {
  /** The colour of dark paper. */
  public static final int DARK_PAPER = 0x2d2d2d;

  /** A picture of this size with nothing on it. */
  public Picture blank() {
    return new Picture(width, height, dark);
  }

  /**
   * What stands on dark paper for a colour on white: the same hue and transparency, with the
   * opposite lightness.
   */
  static int onDark(int color) {
    int red = color >> 16 & 255;
    int green = color >> 8 & 255;
    int blue = color & 255;
    int lift = 255 - Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
    int turned = color & 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int paper = DARK_PAPER >> shift & 255;
      turned |= paper + ((color >> shift & 255) + lift) * (255 - paper) / 255 << shift;
    }
    return turned;
  }
}
