package org.quantifield.core.internal;

/** Which Quantifield this is. */
public final class Release {
  /** The product with its version, for people. */
  public static final String NAME = "Quantifield 0.2.0";

  private Release() {}
}
