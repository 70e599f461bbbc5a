package org.quantifield.fem.internal.field;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.Lazy;
import org.quantifield.fem.internal.element.Patch;

/**
 * A field of mean 0 on a patch: its modes times some of the parameters. The modes are tabulated on
 * first use. Thread-safe.
 */
public final class RandomField {
  /** The cells that are tabulated at a time. */
  private static final int CHUNK = 4096;

  private final Patch patch;
  private final Expansion expansion;
  private final int[] variables;
  private final boolean byCell;
  private final Lazy<double[][]> modes = new Lazy<>(this::tabulate);

  /**
   * @param variables the place in the parameter point of each term's variable
   * @param byCell whether the field is one mean for each cell of the patch's only block; otherwise
   *     it is interpolated from the nodes, of which solids have far fewer
   */
  public RandomField(Patch patch, Expansion expansion, int[] variables, boolean byCell) {
    this.patch = patch;
    this.expansion = expansion;
    this.variables = variables.clone();
    this.byCell = byCell;
  }

  public boolean isByCell() {
    return byCell;
  }

  /** Whether the field is zero at a parameter point, as it is at the centre by default. */
  public boolean vanishesAt(double[] point) {
    return Arrays.stream(variables).allMatch(variable -> point[variable] == 0);
  }

  /** Tabulates the modes now. */
  public void prepare() {
    modes.get();
  }

  /** The field at a parameter point, for each cell of the patch or each node of the mesh. */
  public double[] at(double[] point) {
    double[][] table = modes.get();
    double[] values = new double[table[0].length];
    ArrayMath.combine(
        values,
        Arrays.stream(variables).mapToDouble(v -> point[v]).toArray(),
        table,
        values.length);
    if (byCell) {
      return values;
    }
    double[] nodal = new double[patch.mesh().nodeCount()];
    ArrayMath.addScaled(nodal, 1, values, patch.nodes());
    return nodal;
  }

  private double[][] tabulate() {
    CellBlock block = byCell ? patch.blocks().get(0) : patch.vertices();
    double[] weights = block.element().weights();
    double total = Arrays.stream(weights).sum();
    double[][] table = new double[variables.length][block.size()];
    int chunk = Math.min(CHUNK, block.size());
    double[][] points = new double[3][chunk];
    double[][] values = new double[variables.length][chunk];
    double[][] means = new double[variables.length][chunk];
    for (int first = 0; first < block.size(); first += chunk) {
      int count = Math.min(chunk, block.size() - first);
      for (int q = 0; q < weights.length; q++) {
        for (int axis = 0; axis < 3; axis++) {
          block.coordinates(q, axis, first, count, points[axis]);
        }
        expansion.evaluate(points, count, values);
        for (int k = 0; k < means.length; k++) {
          ArrayMath.addScaled(means[k], weights[q] / total, values[k], count);
        }
      }
      for (int k = 0; k < means.length; k++) {
        System.arraycopy(means[k], 0, table[k], first, count);
        Arrays.fill(means[k], 0);
      }
    }
    return table;
  }
}
