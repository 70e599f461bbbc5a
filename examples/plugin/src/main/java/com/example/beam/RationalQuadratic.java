package com.example.beam;

import org.quantifield.core.Setting;
import org.quantifield.metamodel.RbfKernel;

/** The kernel (1 + (r/c)²)^-exponent, which is positive definite for every positive exponent. */
public final class RationalQuadratic implements RbfKernel {
  private final double exponent;

  /** Quantifield makes one this way, and then calls {@link #configure}. */
  public RationalQuadratic() {
    this(1);
  }

  private RationalQuadratic(double exponent) {
    this.exponent = exponent;
  }

  @Override
  public RbfKernel configure(Setting settings) {
    Setting given = settings.allow("exponent").get("exponent");
    return given.isPresent() ? new RationalQuadratic(given.asPositive()) : this;
  }

  @Override
  public double value(double distance, double shape) {
    double scaled = distance / shape;
    return Math.pow(1 + scaled * scaled, -exponent);
  }
}
