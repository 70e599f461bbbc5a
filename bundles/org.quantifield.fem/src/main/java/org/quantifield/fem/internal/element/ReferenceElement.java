package org.quantifield.fem.internal.element;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.internal.LagrangeBasis;

/**
 * An isoparametric Lagrange element, tabulated at its quadrature points. Linear triangles have
 * these at the midpoints of their edges.
 *
 * @param shapes by point and node
 * @param slopes the derivatives of the shapes, by point, reference axis and node
 * @param parents the corners of which each node is the centre
 */
public record ReferenceElement(
    CellType type, double[] weights, double[][] shapes, double[][][] slopes, int[][] parents) {
  private static final Map<CellType, ReferenceElement> KNOWN = new ConcurrentHashMap<>();

  /** The element of a cell type. */
  public static ReferenceElement of(CellType type) {
    return KNOWN.computeIfAbsent(type, ReferenceElement::tabulate);
  }

  private static ReferenceElement tabulate(CellType type) {
    List<double[]> rule = Quadrature.of(type);
    LagrangeBasis basis = new LagrangeBasis(type);
    double[] weights = new double[rule.size()];
    double[][] shapes = new double[rule.size()][];
    double[][][] slopes = new double[rule.size()][type.dimension()][];
    for (int q = 0; q < weights.length; q++) {
      double[] point = rule.get(q);
      weights[q] = point[3];
      shapes[q] = basis.at(point, -1);
      Arrays.setAll(slopes[q], axis -> basis.at(point, axis));
    }
    return new ReferenceElement(type, weights, shapes, slopes, LagrangeBasis.parents(type));
  }

  public int nodes() {
    return type.nodes();
  }

  /** The number of quadrature points. */
  public int points() {
    return weights.length;
  }

  /** Whether gradients are the same all over a cell. */
  public boolean isAffine() {
    return type.nodes() == type.dimension() + 1;
  }
}
