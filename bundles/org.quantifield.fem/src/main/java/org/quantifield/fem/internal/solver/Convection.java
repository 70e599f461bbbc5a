package org.quantifield.fem.internal.solver;

import org.quantifield.fem.internal.algebra.Lanes;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.Block;
import org.quantifield.fem.internal.element.Element;
import org.quantifield.simulation.SimulationException;

/** The integral of h (u - ambient) v over a block of facets. */
final class Convection implements Term {
  private final Coefficient film;
  private final Coefficient ambient;
  private final Block block;
  private final int[] slots;

  /** The integral of h over each facet. */
  private final double[] conductances;

  private double heat;

  Convection(Coefficient film, Coefficient ambient, Block block, int[] slots)
      throws SimulationException {
    this.film = film;
    this.ambient = ambient;
    this.block = block;
    this.slots = slots;
    conductances = new double[block.size()];
    Batch batch = new Batch(block);
    Sampler sampler = new Sampler(batch);
    double[] h = new double[Batch.SIZE];
    double[] outside = new double[Batch.SIZE];
    while (batch.next()) {
      for (int q = 0; q < block.element().points(); q++) {
        sampler.evaluateFinite(film, q, h);
        sampler.evaluateFinite(ambient, q, outside);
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

  Block block() {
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
    Element element = block.element();
    Batch batch = new Batch(block);
    Sampler sampler = new Sampler(batch);
    CellMatrices cells = new CellMatrices(batch, slots);
    double[] h = new double[Batch.SIZE];
    double[] outside = new double[Batch.SIZE];
    double[] flux = new double[Batch.SIZE];
    while (batch.next()) {
      int count = batch.count();
      double[][] nodal = sampler.gather(u);
      for (int q = 0; q < element.points(); q++) {
        double[] shapes = element.shapes()[q];
        sampler.evaluate(film, q, h);
        sampler.evaluate(ambient, q, outside);
        Lanes.multiply(h, batch.measure(q), count);
        Lanes.combine(flux, shapes, nodal, count);
        Lanes.addScaled(flux, -1, outside, count);
        Lanes.multiply(flux, h, count);
        for (int i = 0; i < shapes.length; i++) {
          double weight = element.weights()[q] * shapes[i];
          Lanes.addScaled(cells.vector(i), weight, flux, count);
          for (int j = 0; j < shapes.length && linearisation != Linearisation.NONE; j++) {
            Lanes.addScaled(cells.matrix(i, j), weight * shapes[j], h, count);
          }
        }
      }
      cells.flush(linearisation, residual, matrix);
    }
  }
}
