package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.samples.RowBlock;
import org.quantifield.statistics.internal.samples.SampleBlock;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/** All samples of every entry of an output, made a few entries at a time. Thread-safe. */
public abstract class SampleSource {
  /** The number of entries. */
  public abstract int size();

  /** The number of samples. */
  public abstract int samples();

  /** The number of blocks, which cover all entries. */
  abstract int blocks();

  /** Hands over one block in parts, with every sample of each entry. */
  abstract void expand(int block, Consumer<RowBlock> sink);

  /** Hands over one block in the form that is quickest to reduce. */
  void read(int block, Consumer<SampleBlock> sink) {
    expand(block, sink::accept);
  }

  /** The same samples in at least {@code count} blocks, where that is possible and saves time. */
  SampleSource inBlocks(int count) {
    return this;
  }

  /** For each limit and entry, the share of samples that lie within the entry's margin of it. */
  public double[][] sharesNear(double[] limits, double[] margins) {
    double[][] shares = new double[limits.length][size()];
    for (int block = 0; block < blocks() && limits.length > 0; block++) {
      expand(
          block,
          part -> {
            for (int i = 0; i < part.rows().length; i++) {
              int entry = part.from() + i;
              for (int k = 0; k < limits.length; k++) {
                double limit = limits[k] - part.offsets()[i];
                long near =
                    Arrays.stream(part.rows()[i])
                        .filter(sample -> Math.abs(sample - limit) < margins[entry])
                        .count();
                shares[k][entry] = (double) near / samples();
              }
            }
          });
    }
    return shares;
  }

  /** The samples of direct simulations. */
  public static SampleSource direct(Snapshots snapshots) {
    return new DirectSamples(snapshots);
  }

  /** The samples of a surrogate, whose coefficients have a row for each sample. */
  public static SampleSource of(ModeBlocks modes, double[][] coefficients) {
    return new SurrogateSamples(modes, coefficients);
  }

  /** The same for a surrogate that may have been fitted to logarithms. */
  public static SampleSource of(
      ModeBlocks modes, Optional<Exponentials> exponentials, double[][] coefficients) {
    return exponentials
        .<SampleSource>map(
            known ->
                new ExponentialSamples(
                    modes, known, Dense.transpose(coefficients), coefficients.length))
        .orElseGet(() -> of(modes, coefficients));
  }
}
