package org.quantifield.ui.tests;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.quantifield.core.Setting;
import org.quantifield.metamodel.RbfKernel;

/** A plug-in's kernel with a setting, which it needs. */
public final class PowerKernel implements RbfKernel {
  static final List<Double> CONFIGURED = new CopyOnWriteArrayList<>();

  private double exponent = Double.NaN;

  @Override
  public RbfKernel configure(Setting settings) {
    exponent = settings.allow("exponent").get("exponent").asPositive();
    CONFIGURED.add(exponent);
    return this;
  }

  @Override
  public double value(double distance, double shape) {
    return Math.pow(distance, exponent);
  }
}
