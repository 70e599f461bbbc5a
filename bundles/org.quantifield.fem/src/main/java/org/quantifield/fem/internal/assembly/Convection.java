package org.quantifield.fem.internal.assembly;

import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.ReferenceElement;
import org.quantifield.fem.internal.problem.Coefficient;
import org.quantifield.fem.internal.problem.CoefficientEvaluator;
import org.quantifield.simulation.SimulationException;

/** The integral of h (u - ambient) v over a block of facets. */
final class Convection implements Term {
  private final Coefficient film;
  private final Coefficient ambient;
  private final CellBlock block;
  private final int[] slots;

  /** The integral of h over each facet. */
  private final double[] conductances;

  private double heat;

  Convection(Coefficient film, Coefficient ambient, CellBlock block, int[] slots)
      throws SimulationException {
    this.film = film;
    this.ambient = ambient;
    this.block = block;
    this.slots = slots;
    conductances = new double[block.size()];
    Batch batch = new Batch(block);
    CoefficientEvaluator evaluator = new CoefficientEvaluator(batch);
    double[] h = new double[Batch.SIZE];
    double[] outside = new double[Batch.SIZE];
    while (batch.next()) {
      for (int q = 0; q < block.element().points(); q++) {
        evaluator.evaluateFinite(film, q, h);
        evaluator.evaluateFinite(ambient, q, outside);
        double[] measure = batch.measure(q);
        for (int c = 0; c < batch.count(); c++) {
          if (h[c] < 0) {
            throw film.quantity().refusal("negative", h[c], block, batch.first() + c);
          }
          double conductance = block.element().weights()[q] * measure[c] * h[c];
          conductances[batch.first() + c] += conductance;
          heat += conductance * outside[c];
        }
      }
    }
  }

  CellBlock block() {
    return block;
  }

  /** The integral of h times the ambient value. */
  double heat() {
    return heat;
  }

  @Override
  public double[] coefficients() {
    return conductances;
  }

  @Override
  public void add(double[] u, Linearisation linearisation, double[] residual, double[] matrix) {
    ReferenceElement element = block.element();
    Batch batch = new Batch(block);
    CoefficientEvaluator evaluator = new CoefficientEvaluator(batch);
    CellMatrices cells = new CellMatrices(batch, slots);
    double[] h = new double[Batch.SIZE];
    double[] outside = new double[Batch.SIZE];
    double[] flux = new double[Batch.SIZE];
    while (batch.next()) {
      int count = batch.count();
      double[][] nodal = evaluator.gather(u);
      for (int q = 0; q < element.points(); q++) {
        double[] shapes = element.shapes()[q];
        evaluator.evaluate(film, q, h);
        evaluator.evaluate(ambient, q, outside);
        ArrayMath.multiply(h, batch.measure(q), count);
        ArrayMath.combine(flux, shapes, nodal, count);
        ArrayMath.addScaled(flux, -1, outside, count);
        ArrayMath.multiply(flux, h, count);
        for (int i = 0; i < shapes.length; i++) {
          double weight = element.weights()[q] * shapes[i];
          ArrayMath.addScaled(cells.vector(i), weight, flux, count);
          for (int j = 0; j < shapes.length && linearisation != Linearisation.NONE; j++) {
            ArrayMath.addScaled(cells.matrix(i, j), weight * shapes[j], h, count);
          }
        }
      }
      cells.flush(linearisation, residual, matrix);
    }
  }
}
