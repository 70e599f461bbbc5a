package org.quantifield.report.internal.render;

/**
 * Packs what lies at a pixel into one long, since memory bandwidth limits the speed of drawing: the
 * triangle, the weights of its second and third corner, the light, and whether the depth jumps. An
 * empty pixel is 0.
 */
final class Fragment {
  /** The light that leaves a colour as it is. */
  static final int FULL = 256;

  /** The bit that is set where the depth jumps. */
  static final long OUTLINE = 1;

  // Weights have 13 bits, which is 32 times finer than a colour scale.
  private static final int STEPS = (1 << 13) - 1;

  private Fragment() {}

  /** The light is from 1 to {@link #FULL}. */
  static long of(int triangle, double u, double v, int light) {
    int weights = ((int) (u * STEPS + 0.5) & STEPS) << 13 | (int) (v * STEPS + 0.5) & STEPS;
    return (triangle + 1L) << 35 | (long) weights << 9 | light - 1 << 1;
  }

  /** The triangle, or -1 for an empty pixel. */
  static int triangle(long fragment) {
    return (int) (fragment >>> 35) - 1;
  }

  static double secondWeight(long fragment) {
    return ((int) (fragment >> 22) & STEPS) * (1.0 / STEPS);
  }

  static double thirdWeight(long fragment) {
    return ((int) (fragment >> 9) & STEPS) * (1.0 / STEPS);
  }

  static int light(long fragment) {
    return ((int) fragment >> 1 & 0xff) + 1;
  }
}
