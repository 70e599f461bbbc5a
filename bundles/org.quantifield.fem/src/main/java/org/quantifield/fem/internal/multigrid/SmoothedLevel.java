package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;

/** A sweep, a correction from the next level, and the same sweep backwards. */
record SmoothedLevel(Smoother smoother, PackedMatrix prolongation, PackedMatrix restriction)
    implements Level {
  @Override
  public void descend(double[] x, double[] coarse, double[] scratch) {
    smoother.forward(x, scratch);
    restriction.addProduct(scratch, coarse);
  }

  @Override
  public void ascend(double[] x, double[] coarse, double[] scratch) {
    Arrays.fill(scratch, 0, x.length, 0);
    prolongation.addProduct(coarse, scratch);
    smoother.backward(x, scratch);
  }
}
