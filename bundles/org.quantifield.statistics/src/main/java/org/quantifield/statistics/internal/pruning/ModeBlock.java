package org.quantifield.statistics.internal.pruning;

import org.quantifield.statistics.internal.samples.SampleBlock;
import org.quantifield.surrogate.internal.Modes;

/** Entries of a surrogate, whose samples are computed only where they can affect a statistic. */
public record ModeBlock(Modes.Block modes, CentredCoefficients coefficients)
    implements SampleBlock {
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
    return new PrunedSearch(modes.loadings(), stds, coefficients);
  }
}
