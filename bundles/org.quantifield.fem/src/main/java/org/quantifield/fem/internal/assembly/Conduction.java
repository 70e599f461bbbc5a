package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.ReferenceElement;
import org.quantifield.fem.internal.problem.Coefficient;
import org.quantifield.fem.internal.problem.CoefficientEvaluator;

/**
 * The integral of (k(x, u) + gamma u²) grad u · grad v, on any element. Where gradients are
 * constant the conductivity is averaged first; elsewhere a cell's coefficient is its least value.
 */
final class Conduction implements Term {
  private final Coefficient conductivity;
  private final Coefficient slope;
  private final Coefficient gamma;
  private final CellBlock block;
  private final ReferenceElement element;
  private final int[] slots;
  private final double[] coefficients;

  Conduction(
      Coefficient conductivity,
      Coefficient gamma,
      CellBlock block,
      int[] slots,
      Workspace workspace) {
    this.conductivity = conductivity;
    this.gamma = gamma;
    this.block = block;
    this.slots = slots;
    slope = conductivity.derivative();
    element = block.element();
    coefficients = workspace.take(block.size());
  }

  @Override
  public double[] coefficients() {
    return coefficients;
  }

  @Override
  public void add(double[] u, Linearisation linearisation, double[] residual, double[] matrix) {
    Arrays.fill(coefficients, Double.POSITIVE_INFINITY);
    boolean linear = !conductivity.dependsOnSolution() && gamma.expression().is(0);
    boolean jacobianIsPicard = linear && linearisation == Linearisation.NEWTON;
    new Sweep(jacobianIsPicard ? Linearisation.PICARD : linearisation).run(u, residual, matrix);
  }

  /** One pass over the block, with its work space. */
  private final class Sweep {
    private final Linearisation linearisation;
    private final int n = element.nodes();
    private final int dimension = element.type().dimension();
    private final Batch batch = new Batch(block);
    private final CoefficientEvaluator evaluator = new CoefficientEvaluator(batch);
    private final CellMatrices cells = new CellMatrices(batch, slots);
    private final CellStiffness stiffness = new CellStiffness(batch);
    private final double[][][] gradients = new double[n][dimension][Batch.SIZE];
    private final double[][] gradientOfU = new double[dimension][Batch.SIZE];

    /** The conductivity, and its derivative by each nodal value, times the quadrature weight. */
    private final double[] k = new double[Batch.SIZE];

    private final double[][] dk = new double[n][Batch.SIZE];
    private final double[] uHere = new double[Batch.SIZE];
    private final double[] gammaU = new double[Batch.SIZE];
    private final double[] scratch = new double[Batch.SIZE];
    private final double[] flux = new double[Batch.SIZE];

    Sweep(Linearisation linearisation) {
      this.linearisation = linearisation;
    }

    void run(double[] u, double[] residual, double[] matrix) {
      int together = element.isAffine() ? element.points() : 1;
      while (batch.next()) {
        double[][] nodal = evaluator.gather(u);
        for (int q = 0; q < element.points(); q += together) {
          weigh(q, q + together, nodal);
          integrate(q, nodal);
        }
        if (linearisation != Linearisation.NONE) {
          addStiffness();
        }
        cells.flush(linearisation, residual, matrix);
      }
    }

    private void addStiffness() {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          ArrayMath.addScaled(cells.matrix(i, j), 1, stiffness.entry(i, j), batch.count());
        }
      }
      stiffness.clear();
    }

    private void weigh(int from, int to, double[][] nodal) {
      int count = batch.count();
      Arrays.fill(k, 0);
      for (int j = 0; j < n && linearisation == Linearisation.NEWTON; j++) {
        Arrays.fill(dk[j], 0);
      }
      double total = 0;
      for (int q = from; q < to; q++) {
        double weight = element.weights()[q];
        total += weight;
        evaluator.evaluate(conductivity, q, scratch);
        if (!gamma.expression().is(0)) {
          ArrayMath.combine(uHere, element.shapes()[q], nodal, count);
          evaluator.evaluate(gamma, q, gammaU);
          ArrayMath.multiply(gammaU, uHere, count);
          ArrayMath.addProduct(scratch, gammaU, uHere, count);
        }
        ArrayMath.addScaled(k, weight, scratch, count);
        if (linearisation == Linearisation.NEWTON) {
          evaluator.evaluate(slope, q, scratch);
          ArrayMath.addScaled(scratch, 2, gammaU, count);
          for (int j = 0; j < n; j++) {
            ArrayMath.addScaled(dk[j], weight * element.shapes()[q][j], scratch, count);
          }
        }
      }
      recordAndTakeMagnitude(1 / total);
    }

    private void recordAndTakeMagnitude(double scale) {
      int first = batch.first();
      for (int c = 0; c < batch.count(); c++) {
        coefficients[first + c] = Math.min(coefficients[first + c], scale * k[c]);
        if (k[c] < 0) {
          k[c] = -k[c];
          for (double[] derivative : dk) {
            derivative[c] = -derivative[c];
          }
        }
      }
    }

    private void integrate(int q, double[][] nodal) {
      int count = batch.count();
      batch.gradients(q, gradients);
      double[] measure = batch.measure(q);
      differentiate(nodal);
      ArrayMath.multiply(k, measure, count);
      if (linearisation != Linearisation.NONE) {
        stiffness.add(k, gradients);
      }
      for (int i = 0; i < n; i++) {
        ArrayMath.contract(flux, gradients[i], gradientOfU, count);
        ArrayMath.addProduct(cells.vector(i), k, flux, count);
        if (linearisation == Linearisation.NEWTON) {
          ArrayMath.multiply(flux, measure, count);
          for (int j = 0; j < n; j++) {
            ArrayMath.addProduct(cells.matrix(i, j), flux, dk[j], count);
          }
        }
      }
    }

    /** Takes grad u from differences, so that a large constant in u costs no digits. */
    private void differentiate(double[][] nodal) {
      int count = batch.count();
      for (double[] component : gradientOfU) {
        Arrays.fill(component, 0);
      }
      for (int j = 1; j < n; j++) {
        System.arraycopy(nodal[j], 0, scratch, 0, count);
        ArrayMath.addScaled(scratch, -1, nodal[0], count);
        for (int a = 0; a < dimension; a++) {
          ArrayMath.addProduct(gradientOfU[a], scratch, gradients[j][a], count);
        }
      }
    }
  }
}
