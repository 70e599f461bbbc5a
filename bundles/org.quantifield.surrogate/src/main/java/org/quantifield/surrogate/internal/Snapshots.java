package org.quantifield.surrogate.internal;

import org.quantifield.numerics.internal.Dense;

/** The results of some runs for one output, read by blocks. Thread-safe. */
public interface Snapshots {
  /** The number of runs. */
  int count();

  /** The number of entries of each run. */
  int size();

  /** Copies so many entries of a run, from a first one on, to the start of the target. */
  void read(int run, int from, int length, double[] target);

  /** Snapshots held in memory, one row for each run. */
  static Snapshots of(double[][] rows) {
    return new Snapshots() {
      @Override
      public int count() {
        return rows.length;
      }

      @Override
      public int size() {
        return Dense.columns(rows);
      }

      @Override
      public void read(int run, int from, int length, double[] target) {
        System.arraycopy(rows[run], from, target, 0, length);
      }
    };
  }
}
