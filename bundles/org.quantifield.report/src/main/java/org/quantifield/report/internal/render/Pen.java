package org.quantifield.report.internal.render;

/**
 * Draws shapes and text, into a {@link Picture} or as {@link Svg}. Places count from the top left
 * corner. Colours are 0xTTRRGGBB, where TT is the transparency.
 */
public abstract class Pen {
  /** The colour of text. */
  public static final int INK = 0x24303c;

  /** The colour of the background. */
  public static final int PAPER = 0xffffff;

  // The nearly opaque white behind a label.
  private static final int VEIL = 0x28ffffff;

  /**
   * How a text is aligned to its position. Upright text is centred, and reads from bottom to top.
   */
  public enum Align {
    LEFT(0),
    CENTRE(0.5),
    RIGHT(1),
    UPRIGHT(0.5);

    private final double before;

    Align(double before) {
      this.before = before;
    }

    /** The share of the text's width that comes before the place. */
    double before() {
      return before;
    }
  }

  Pen() {}

  /** A line through the x and y of several points in turn. */
  public abstract void line(int color, double thickness, boolean dashed, double... points);

  /** Fills the polygon through such points. */
  public abstract void area(int color, double... points);

  /** Fills a circle. */
  public abstract void dot(int color, double x, double y, double radius);

  /** The outline of a circle. */
  abstract void ring(int color, double thickness, double x, double y, double radius);

  /** A picture, stretched over a box. */
  abstract void image(Picture picture, double x, double y, double width, double height);

  /** One line of text, whose baseline passes through a place. */
  public abstract void text(String text, int size, int color, Align align, double x, double y);

  /** How wide a text is. */
  public abstract double width(String text, int size);

  /** A thin line. */
  public void rule(int color, double... points) {
    line(color, 1, false, points);
  }

  /** Fills a box. */
  public void box(int color, double x, double y, double width, double height) {
    area(color, x, y, x + width, y, x + width, y + height, x, y + height);
  }

  /** A text that stays legible over anything. */
  public void label(String text, int size, Align align, double x, double y) {
    if (text.isEmpty()) {
      return;
    }
    double width = width(text, size);
    double left = x - align.before() * width;
    box(VEIL, left - 2, y - size, width + 4, size + 4);
    text(text, size, INK, Align.CENTRE, left + width / 2, y);
  }

  /**
   * A text that fits a width, with its middle left out if need be: names often differ at the end.
   */
  public String shorten(String text, int size, double width) {
    int[] letters = text.codePoints().toArray();
    String shown = text;
    for (int kept = Math.min(100, letters.length / 2);
        kept > 0 && width(shown, size) > width;
        kept--) {
      shown =
          new String(letters, 0, kept)
              + "\u2026"
              + new String(letters, letters.length - kept + 1, kept - 1);
    }
    return shown;
  }
}
