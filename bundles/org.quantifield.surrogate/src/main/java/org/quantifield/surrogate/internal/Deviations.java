package org.quantifield.surrogate.internal;

import java.util.Arrays;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * A block of entries of all runs, less the first run, which is the centre solution of a design.
 * Where runs differ by rounding alone the deviations are zero, so that a constant has no variance
 * and no sensitivity.
 *
 * @param offset the first run
 * @param rows one for each run
 */
public record Deviations(int from, double[] offset, double[][] rows) {
  /** Runs that differ by less than this share of their value count as equal. */
  public static final double ROUNDING = 32 * Math.ulp(1.0);

  // Sums of many squares of this still fit a double.
  private static final double LARGEST = 1e140;

  // A block holds about so many numbers: 16 MB.
  private static final int BLOCK_VALUES = 1 << 21;

  /** How many entries to read at once: enough to be quick, and a bounded amount of memory. */
  public static int blockSize(Snapshots snapshots) {
    return Math.max(64, Math.min(4096, BLOCK_VALUES / snapshots.count() / 64 * 64));
  }

  /** The number of blocks. */
  public static int blocks(Snapshots snapshots) {
    return Parallel.blocks(snapshots.size(), blockSize(snapshots));
  }

  /** Reads one of the blocks. */
  public static Deviations block(Snapshots snapshots, int block) {
    int from = block * blockSize(snapshots);
    return read(snapshots, from, Math.min(blockSize(snapshots), snapshots.size() - from));
  }

  /** Reads so many entries from a first one on. */
  public static Deviations read(Snapshots snapshots, int from, int length) {
    double[] offset = new double[length];
    snapshots.read(0, from, length, offset);
    double[][] rows = new double[snapshots.count()][length];
    double[] largest = new double[length];
    for (int run = 1; run < rows.length; run++) {
      double[] row = rows[run];
      snapshots.read(run, from, length, row);
      for (int i = 0; i < length; i++) {
        row[i] -= offset[i];
        largest[i] = Math.max(largest[i], Math.abs(row[i]));
      }
    }
    for (int i = 0; i < length; i++) {
      if (largest[i] > LARGEST) {
        throw new InputException(
            new Origin("The simulator's results", 0),
            "two runs differ by "
                + Numbers.rounded(largest[i], 3)
                + ", which is too much for a variance",
            "If such a value marks a failed run, have the run fail or give NaN; otherwise change the units.");
      }
      if (largest[i] > 0 && largest[i] <= ROUNDING * Math.abs(offset[i])) {
        for (double[] row : rows) {
          row[i] = 0;
        }
      }
    }
    return new Deviations(from, offset, rows);
  }

  /** The number of entries. */
  public int length() {
    return offset.length;
  }

  /** Linear combinations of the runs, one for each row of factors. */
  public double[][] combine(double[][] factors) {
    return Dense.multiply(factors, rows, length());
  }

  /** Multiplies each entry by the root of its weight, so that plain sums are weighted norms. */
  public Deviations weigh(double[] weights) {
    double[] roots = Arrays.stream(weights, from, from + length()).map(Math::sqrt).toArray();
    for (double[] row : rows) {
      for (int i = 0; i < roots.length; i++) {
        row[i] *= roots[i];
      }
    }
    return this;
  }
}
