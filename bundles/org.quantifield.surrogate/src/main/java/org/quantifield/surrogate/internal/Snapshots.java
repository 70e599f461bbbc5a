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

  /** All entries of a run. */
  default double[] read(int run) {
    double[] values = new double[size()];
    read(run, 0, values.length, values);
    return values;
  }

  /** A few entries of all runs, in memory. */
  default Snapshots at(int[] entries) {
    double[][] rows = new double[count()][entries.length];
    double[] one = new double[1];
    // One read of a stored run takes about as long as copying a thousand further values.
    boolean whole = size() < 1000L * entries.length && size() <= 1 << 22;
    for (int run = 0; run < rows.length; run++) {
      double[] all = whole ? read(run) : one;
      for (int k = 0; k < entries.length; k++) {
        if (!whole) {
          read(run, entries[k], 1, one);
        }
        rows[run][k] = all[whole ? entries[k] : 0];
      }
    }
    return of(rows);
  }

  /** Some of the runs, in any order. */
  default Snapshots select(int[] runs) {
    Snapshots all = this;
    return new Snapshots() {
      @Override
      public int count() {
        return runs.length;
      }

      @Override
      public int size() {
        return all.size();
      }

      @Override
      public void read(int run, int from, int length, double[] target) {
        all.read(runs[run], from, length, target);
      }
    };
  }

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

  /** So many entries of all runs, from a first one on. */
  default Snapshots slice(int first, int size) {
    Snapshots whole = this;
    return new Snapshots() {
      @Override
      public int count() {
        return whole.count();
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public void read(int run, int from, int length, double[] target) {
        whole.read(run, first + from, length, target);
      }
    };
  }
}
