package org.quantifield.numerics.internal;

/** Decides between the Vector API and scalar code. */
public final class Simd {
  /** Whether Java was started with {@code --add-modules jdk.incubator.vector}. */
  public static final boolean AVAILABLE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private Simd() {}
}
