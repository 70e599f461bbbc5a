package org.quantifield.numerics.internal;

/**
 * Decides between the Vector API and scalar code. Kernels that use the API call it directly, never
 * through helpers: the compiler stops inlining those in a large method, and each vector then
 * becomes an object.
 */
public final class Simd {
  /** Whether Java was started with {@code --add-modules jdk.incubator.vector}. */
  public static final boolean AVAILABLE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private Simd() {}
}
