package org.quantifield.surrogate.internal.logarithm;

import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * The runs of an output as log(value / factor), with a factor for each entry. An entry whose factor
 * is 0 is 0 in all runs, as on a fixed boundary, and counts as constant.
 */
public record Logarithms(Snapshots values, double[] factors) implements Snapshots {

  @Override
  public int count() {
    return values.count();
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public void read(int run, int from, int length, double[] target) {
    values.read(run, from, length, target);
    for (int i = 0; i < length; i++) {
      double ratio = factors[from + i] == 0 ? 1 : target[i] / factors[from + i];
      target[i] = Math.abs(ratio - 1) <= Deviations.ROUNDING ? 0 : Math.log(ratio);
    }
  }

  @Override
  public Logarithms at(int[] entries) {
    return new Logarithms(values.at(entries), Dense.pick(factors, entries));
  }
}
