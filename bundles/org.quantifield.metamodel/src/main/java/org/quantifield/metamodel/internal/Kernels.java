package org.quantifield.metamodel.internal;

import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.metamodel.RbfKernel;

/** The six kernels of Steffes-lai, Rosseel and Clees (table 1), and two of Matérn's. */
public final class Kernels {
  /** The extension point of the kernels. */
  public static final ExtensionPoint<RbfKernel> POINT =
      new ExtensionPoint<>("org.quantifield.metamodel.rbfKernels", RbfKernel.class);

  private Kernels() {}

  /** √(r² + c²). */
  public static final class Multiquadric implements RbfKernel {
    @Override
    public double value(double r, double c) {
      return Math.sqrt(r * r + c * c);
    }

    @Override
    public double slope(double r, double c) {
      return r / value(r, c);
    }
  }

  /** 1 / √(r² + c²). */
  public static final class InverseMultiquadric implements RbfKernel {
    @Override
    public double value(double r, double c) {
      return 1 / Math.sqrt(r * r + c * c);
    }

    @Override
    public double slope(double r, double c) {
      return -r * value(r, c) / (r * r + c * c);
    }
  }

  /** exp(-γ r²) with γ = 1 / c², so that the shape is a length as for the others. */
  public static final class Gaussian implements RbfKernel {
    @Override
    public double value(double r, double c) {
      return Math.exp(-r * r / (c * c));
    }

    @Override
    public double slope(double r, double c) {
      return -2 * r / (c * c) * value(r, c);
    }
  }

  /** Matérn's kernel of smoothness 5/2, which suits responses that are not analytic. */
  public static final class Matern implements RbfKernel {
    @Override
    public double value(double r, double c) {
      double s = r / c;
      return (1 + s + s * s / 3) * Math.exp(-s);
    }

    @Override
    public double slope(double r, double c) {
      double s = r / c;
      return -s * (1 + s) / (3 * c) * Math.exp(-s);
    }
  }

  /** Matérn's kernel of smoothness 3/2, which does not overshoot at a kink or a shock. */
  public static final class RoughMatern implements RbfKernel {
    @Override
    public double value(double r, double c) {
      return (1 + r / c) * Math.exp(-r / c);
    }

    @Override
    public double slope(double r, double c) {
      return -r / (c * c) * Math.exp(-r / c);
    }
  }

  /** A spline, which has no shape. */
  private interface Spline extends RbfKernel {
    @Override
    default boolean hasShape() {
      return false;
    }
  }

  /** r. */
  public static final class Linear implements Spline {
    @Override
    public double value(double r, double c) {
      return r;
    }

    @Override
    public double slope(double r, double c) {
      return 1;
    }
  }

  /** r² log r, continued by 0. */
  public static final class ThinPlate implements Spline {
    @Override
    public double value(double r, double c) {
      return r == 0 ? 0 : r * r * Math.log(r);
    }

    @Override
    public double slope(double r, double c) {
      return r * (2 * Math.log(r) + 1);
    }
  }

  /** r³. */
  public static final class Triharmonic implements Spline {
    @Override
    public double value(double r, double c) {
      return r * r * r;
    }

    @Override
    public double slope(double r, double c) {
      return 3 * r * r;
    }
  }
}
