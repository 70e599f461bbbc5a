package org.quantifield.screening.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * The derivatives of every entry of an output with respect to one scaled parameter.
 *
 * @param slope the column of J; of a choice, the standard deviation of its effect
 * @param curvature the column of diag H
 */
public record SensitivityMap(double[] slope, double[] curvature) {
  /** The maps of the chosen parameters. */
  public static List<SensitivityMap> of(
      Snapshots snapshots, Stencil stencil, int[] parameters, Parallel parallel) {
    double[][] factors = new double[2 * parameters.length][];
    for (int k = 0; k < parameters.length; k++) {
      factors[2 * k] = stencil.slopes()[parameters[k]];
      factors[2 * k + 1] = stencil.curvatures()[parameters[k]];
    }
    double[][] fields = new double[factors.length][snapshots.size()];
    parallel.forEach(
        Deviations.blocks(snapshots),
        index -> {
          Deviations block = Deviations.block(snapshots, index);
          double[][] parts = block.combine(factors);
          for (int k = 0; k < parameters.length; k++) {
            if (stencil.contrasts().containsKey(parameters[k])) {
              parts[2 * k] =
                  Arrays.stream(
                          Dense.transpose(block.combine(stencil.contrasts().get(parameters[k]))))
                      .mapToDouble(Dense::norm)
                      .toArray();
            }
          }
          for (int k = 0; k < parts.length; k++) {
            System.arraycopy(parts[k], 0, fields[k], block.from(), block.length());
          }
        });
    return IntStream.range(0, parameters.length)
        .mapToObj(k -> new SensitivityMap(fields[2 * k], fields[2 * k + 1]))
        .toList();
  }

  /** 1 where the pointwise test finds the parameter nonlinear, else 0. */
  public double[] nonlinear() {
    double[] flags = new double[slope.length];
    Arrays.setAll(flags, i -> Sensitivities.isNonlinear(slope[i], curvature[i]) ? 1 : 0);
    return flags;
  }

  /**
   * Takes over each entry that is steeper in another map, which holds all entries several times.
   */
  public void keepSteeper(SensitivityMap other) {
    for (int i = 0; i < other.slope.length; i++) {
      int entry = i % slope.length;
      double gain = Math.abs(other.slope[i]) - Math.abs(slope[entry]);
      if (gain > 0 || gain == 0 && Math.abs(other.curvature[i]) > Math.abs(curvature[entry])) {
        slope[entry] = other.slope[i];
        curvature[entry] = other.curvature[i];
      }
    }
  }
}
