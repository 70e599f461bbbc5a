package org.quantifield.fem.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.ReferenceElement;
import org.quantifield.fem.internal.problem.Coefficient;
import org.quantifield.fem.internal.problem.CoefficientEvaluator;
import org.quantifield.fem.internal.problem.Coefficients;
import org.quantifield.fem.internal.problem.PatchFunction;
import org.quantifield.simulation.SimulationException;

/** The consistent mass matrix of one sample, weighted by the capacity: the integrals of c u v. */
public final class HeatCapacity {
  /**
   * The cells of one block.
   *
   * @param weights c times the measure and the weight, by quadrature point and cell
   */
  private record Part(CellBlock block, double[][] weights) {}

  private final List<Part> parts = new ArrayList<>();
  private final double[] entries;
  private final double[] byCell;

  public HeatCapacity(List<PatchFunction> capacities, Coefficients coefficients, Sparsity sparsity)
      throws SimulationException {
    entries = new double[sparsity.size()];
    for (PatchFunction quantity : capacities) {
      for (CellBlock block : quantity.patch().blocks()) {
        Part part = integrate(coefficients.of(quantity), block);
        parts.add(part);
        addEntries(part, sparsity.slots(block));
      }
    }
    byCell = parts.stream().flatMapToDouble(part -> Arrays.stream(part.weights[0])).toArray();
  }

  private static Part integrate(Coefficient capacity, CellBlock block) throws SimulationException {
    ReferenceElement element = block.element();
    double[][] weights = new double[element.points()][block.size()];
    Batch batch = new Batch(block);
    CoefficientEvaluator evaluator = new CoefficientEvaluator(batch);
    double[] values = new double[Batch.SIZE];
    while (batch.next()) {
      for (int q = 0; q < element.points(); q++) {
        evaluator.evaluateFinite(capacity, q, values);
        double[] measure = batch.measure(q);
        for (int c = 0; c < batch.count(); c++) {
          if (values[c] <= 0) {
            throw capacity.quantity().refusal("not positive", values[c], block, batch.first() + c);
          }
          weights[q][batch.first() + c] = element.weights()[q] * measure[c] * values[c];
        }
      }
    }
    return new Part(block, weights);
  }

  private void addEntries(Part part, int[] slots) {
    double[][] shapes = part.block.element().shapes();
    int n = part.block.element().nodes();
    for (int q = 0; q < shapes.length; q++) {
      for (int cell = 0, slot = 0; cell < part.weights[q].length; cell++) {
        for (int i = 0; i < n; i++) {
          for (int j = 0; j < n; j++) {
            entries[slots[slot++]] += part.weights[q][cell] * shapes[q][i] * shapes[q][j];
          }
        }
      }
    }
  }

  /** The term c (u - known) / length, which an implicit stage adds to the steady equations. */
  public Term storage(double[] known, double length) {
    double[] scaled = Arrays.stream(byCell).map(capacity -> capacity / length).toArray();
    double[] rate = new double[known.length];
    return new Term() {
      @Override
      public void add(double[] u, Linearisation linearisation, double[] residual, double[] matrix) {
        Arrays.setAll(rate, node -> (u[node] - known[node]) / length);
        parts.forEach(part -> addProduct(part, rate, residual));
        if (linearisation != Linearisation.NONE) {
          ArrayMath.addScaled(matrix, 1 / length, entries, entries.length);
        }
      }

      @Override
      public double[] coefficients() {
        return scaled;
      }
    };
  }

  /**
   * The matrix lacks the columns of fixed nodes, whose values change too, so this goes by cells.
   */
  private static void addProduct(Part part, double[] rate, double[] residual) {
    double[][] shapes = part.block.element().shapes();
    int[][] nodes = part.block.nodes();
    double[][] rates = new double[nodes.length][Batch.SIZE];
    double[][] sums = new double[nodes.length][Batch.SIZE];
    double[] weights = new double[Batch.SIZE];
    double[] heat = new double[Batch.SIZE];
    for (Batch batch = new Batch(part.block); batch.next(); ) {
      for (int i = 0; i < nodes.length; i++) {
        batch.gather(rate, i, rates[i]);
        Arrays.fill(sums[i], 0);
      }
      for (int q = 0; q < shapes.length; q++) {
        System.arraycopy(part.weights[q], batch.first(), weights, 0, batch.count());
        ArrayMath.combine(heat, shapes[q], rates, batch.count());
        ArrayMath.multiply(heat, weights, batch.count());
        for (int i = 0; i < nodes.length; i++) {
          ArrayMath.addScaled(sums[i], shapes[q][i], heat, batch.count());
        }
      }
      for (int i = 0; i < nodes.length; i++) {
        batch.scatter(1, sums[i], i, residual);
      }
    }
  }
}
