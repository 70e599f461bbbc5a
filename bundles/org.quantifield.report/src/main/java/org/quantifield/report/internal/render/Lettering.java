package org.quantifield.report.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/** The text in pictures. A bare server may have no fonts; ask {@link #isAvailable} first. */
public final class Lettering {
  /** The colour of text. */
  public static final int INK = 0x24303c;

  private static final boolean AVAILABLE = tryOut();

  private Lettering() {}

  private static boolean tryOut() {
    try {
      new Picture(1, 1).paint(1, graphics -> graphics.drawString("0", 0, 0));
      return width("0", font(12)) > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false; // Which of these comes depends on what is missing: fonts, fontconfig or
      // FreeType.
    }
  }

  /** Whether Java can draw text here. */
  public static boolean isAvailable() {
    return AVAILABLE;
  }

  /** The font of a size. */
  public static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** {@link #INK} for AWT. */
  public static Color ink() {
    return new Color(INK);
  }

  /** How wide a text is. */
  public static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /**
   * A text that fits a width, with its middle left out if need be: names often differ at the end.
   */
  public static String shorten(String text, Font font, double width) {
    String shown = text;
    for (int kept = Math.min(100, text.length() / 2);
        kept > 0 && width(shown, font) > width;
        kept--) {
      shown = text.substring(0, kept) + "\u2026" + text.substring(text.length() - kept + 1);
    }
    return shown;
  }
}
