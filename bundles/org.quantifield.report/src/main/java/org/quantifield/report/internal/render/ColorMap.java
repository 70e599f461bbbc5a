package org.quantifield.report.internal.render;

/** The colours of a continuous scale, from its least value to its greatest. */
public enum ColorMap {
  /** By van der Walt and Smith. Its lightness rises evenly. */
  VIRIDIS(
      "Viridis", 0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58,
      0xb5de2b, 0xfde725),
  /** By the same, in the colours of glowing metal. */
  INFERNO(
      "Inferno", 0x000004, 0x1b0c41, 0x4a0c6b, 0x781c6d, 0xa52c60, 0xcf4446, 0xed6925, 0xfb9b06,
      0xf7d13d, 0xfcffa4),
  /** By Nuñez, Anderton and Renslow. It looks the same to most colour-blind readers. */
  CIVIDIS(
      "Cividis", 0x00224e, 0x123570, 0x3b496c, 0x575d6d, 0x707173, 0x8a8678, 0xa59c74, 0xc3b369,
      0xe1cc55, 0xfee838),
  /** Mikhailov's Turbo, which is close to the rainbow of most solvers. */
  RAINBOW(
      "Rainbow", 0x30123b, 0x4145ab, 0x4675ed, 0x39a2fc, 0x1bcfd4, 0x24eca6, 0x61fc6c, 0xa4fc3b,
      0xd1e834, 0xf3c63a, 0xfe9b2d, 0xf36315, 0xd93806, 0xb11901, 0x7a0402),
  /** Brewer's, with white in the middle. */
  BLUE_RED(
      "Blue to red",
      0x053061,
      0x2166ac,
      0x4393c3,
      0x92c5de,
      0xd1e5f0,
      0xf7f7f7,
      0xfddbc7,
      0xf4a582,
      0xd6604d,
      0xb2182b,
      0x67001f),
  /** After Brewer's orange to red. It leaves low values pale, which suits paper. */
  HEAT("Heat", 0xfeecd2, 0xfdd49e, 0xfdbb84, 0xfc8d59, 0xef6548, 0xd7301f, 0xb30000, 0x7f0000),
  /** Brewer's blues, which do the same. */
  BLUES("Blues", 0xdeebf7, 0xc6dbef, 0x9ecae1, 0x6baed6, 0x4292c6, 0x2171b5, 0x08519c, 0x08306b),
  GREY("Grey", 0x101010, 0xececec);

  private final String title;
  private final int[] colors = new int[255];

  /** Blends between evenly spaced samples of the map. */
  ColorMap(String title, int... anchors) {
    this.title = title;
    for (int i = 0; i < colors.length; i++) {
      double at = i * (anchors.length - 1.0) / (colors.length - 1);
      int k = Math.min((int) at, anchors.length - 2);
      for (int shift = 0; shift < 24; shift += 8) {
        double mixed =
            (k + 1 - at) * (anchors[k] >> shift & 255) + (at - k) * (anchors[k + 1] >> shift & 255);
        colors[i] |= (int) Math.round(mixed) << shift;
      }
    }
  }

  /** For people. */
  public String title() {
    return title;
  }

  int[] colors() {
    return colors;
  }
}
