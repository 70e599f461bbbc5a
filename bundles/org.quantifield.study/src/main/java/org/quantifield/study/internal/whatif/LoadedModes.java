package org.quantifield.study.internal.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * The modes of one output in memory, where they outlive the pipeline and its lock.
 *
 * @param widening the factor on the standard deviation of each entry; empty if there is none
 */
public record LoadedModes(
    int size,
    List<Modes.Block> loaded,
    Coefficients coefficients,
    double largest,
    double[] widening)
    implements ModeBlocks {
  // Below this share of the largest loading, what varies is a solver's noise.
  private static final double NOISE = 1e-9;

  /** Reads the runs once. */
  public static LoadedModes of(Surrogate surrogate, double[] widening, Parallel parallel) {
    Modes modes = surrogate.modes();
    List<Modes.Block> blocks = parallel.map(modes.blocks(), modes::block);
    double largest =
        blocks.stream()
            .flatMap(own -> Arrays.stream(own.loadings()))
            .mapToDouble(Dense::norm)
            .max()
            .orElse(0);
    return new LoadedModes(modes.size(), blocks, surrogate.coefficients(), largest, widening);
  }

  /** All entries at a scaled point. */
  public double[] predict(double[] scaled, Parallel parallel) {
    double[] factors = coefficients.at(new double[][] {scaled}, Parallel.SERIAL)[0];
    double[] values = new double[size];
    parallel.forEach(
        loaded.size(),
        index -> {
          double[] part = loaded.get(index).expand(factors);
          System.arraycopy(part, 0, values, loaded.get(index).from(), part.length);
        });
    return values;
  }

  /** All entries at scaled points. */
  SampleSource samples(double[][] points, Parallel parallel) {
    return SampleSource.of(this, coefficients.at(points, parallel));
  }

  @Override
  public int blocks() {
    return loaded.size();
  }

  @Override
  public Modes.Block block(int index) {
    return loaded.get(index);
  }

  /** The surrogate of a weighted sum of entries, which needs just one mode. */
  Surrogate at(Probe probe) {
    int[] entries = probe.nodes();
    double[] weights = probe.weights();
    double offset = 0;
    double[] loading = new double[coefficients.rank()];
    for (int k = 0; k < entries.length; k++) {
      int entry = Objects.checkIndex(entries[k], size);
      Modes.Block block = loaded.get(entry / loaded.get(0).offset().length);
      offset += weights[k] * block.offset()[entry - block.from()];
      Dense.add(weights[k], block.loadings()[entry - block.from()], loading);
    }
    // A mode is the difference of two runs. One of the offset's size loses no digits to it.
    double mode = Math.max(1, Math.abs(offset));
    double[] column = Dense.scaled(Dense.norm(loading) > NOISE * largest ? 1 / mode : 0, loading);
    double[][] combined =
        Arrays.stream(coefficients.weights())
            .map(row -> new double[] {Dense.dot(row, column)})
            .toArray(double[][]::new);
    Snapshots runs = Snapshots.of(new double[][] {{offset}, {offset + mode}});
    return new Surrogate(
        new Modes(runs, new double[][] {{0, 1}}), new Coefficients(coefficients.basis(), combined));
  }
}
