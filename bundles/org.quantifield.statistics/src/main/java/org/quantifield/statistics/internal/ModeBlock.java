package org.quantifield.statistics.internal;

import org.quantifield.surrogate.internal.Modes;

/** Entries of a surrogate, whose samples are formed only where they matter. */
record ModeBlock(Modes.Block modes, CentredCoefficients coefficients) implements SampleBlock {
  @Override
  public int from() {
    return modes.from();
  }

  @Override
  public double[] offsets() {
    return modes.expand(coefficients.mean());
  }

  @Override
  public void moments(MomentSink sink) {
    coefficients.moments(modes.loadings(), sink);
  }

  @Override
  public Varying varying(double[] stds) {
    return new Sieve(modes.loadings(), stds, coefficients);
  }
}
