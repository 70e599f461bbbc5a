package org.quantifield.surrogate.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * The offset and the modes F Λ = X V of one output. They are formed block by block from the stored
 * runs, so they take no memory and no second copy on disk.
 *
 * @param mixing a row of Vᵀ for each mode
 */
public record Modes(Snapshots snapshots, double[][] mixing) implements ModeBlocks {
  /**
   * Some entries of the modes.
   *
   * @param loadings a row for each entry, with a column for each mode
   */
  public record Block(int from, double[] offset, double[][] loadings) {
    /** For coefficients of covariance C, writes mᵀ C m of each entry into the whole field. */
    public void variances(double[][] covariance, double[] field) {
      double[][] products = Dense.multiply(loadings, covariance);
      for (int i = 0; i < loadings.length; i++) {
        field[from + i] = Dense.dot(products[i], loadings[i]);
      }
    }

    /** The entries at the given coefficients. */
    public double[] expand(double[] coefficients) {
      double[] values = new double[offset.length];
      Arrays.setAll(values, i -> offset[i] + Dense.dot(loadings[i], coefficients));
      return values;
    }
  }

  @Override
  public int size() {
    return snapshots.size();
  }

  @Override
  public int blocks() {
    return Deviations.blocks(snapshots);
  }

  @Override
  public Block block(int index) {
    Deviations deviations = Deviations.block(snapshots, index);
    double[][] loadings = Dense.transpose(deviations.combine(mixing), deviations.length());
    return new Block(deviations.from(), deviations.offset(), loadings);
  }

  /** Combines the runs directly, which is cheaper than forming every mode. */
  @Override
  public double[] expand(double[] coefficients, Parallel parallel) {
    double[][] weights = Dense.multiply(new double[][] {coefficients}, mixing, snapshots.count());
    double[] values = new double[size()];
    parallel.forEach(
        blocks(),
        index -> {
          Deviations block = Deviations.block(snapshots, index);
          double[] part = block.combine(weights)[0];
          Dense.add(1, block.offset(), part);
          System.arraycopy(part, 0, values, block.from(), part.length);
        });
    return values;
  }

  @Override
  public ModeBlocks at(int[] entries) {
    return new Modes(snapshots.at(entries), mixing);
  }

  @Override
  public ModeBlocks slice(int first, int size) {
    return new Modes(snapshots.slice(first, size), mixing);
  }
}
