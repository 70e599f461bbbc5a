package org.quantifield.fem.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.SparseMatrix;
import org.quantifield.fem.internal.algebra.ValueRange;
import org.quantifield.fem.internal.algebra.WorkSharing;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.multigrid.Multigrid;
import org.quantifield.fem.internal.problem.Bodies;
import org.quantifield.fem.internal.problem.Coefficient;
import org.quantifield.fem.internal.problem.Coefficients;
import org.quantifield.fem.internal.problem.PatchFunction;
import org.quantifield.fem.internal.problem.Problem;
import org.quantifield.simulation.SimulationException;

/** The discrete equations at one parameter point, and their latest assembly. Not thread-safe. */
public final class Equations {
  /** Beyond this ratio of conductances, the smaller is lost in the rounding of the larger. */
  private static final double MAX_CONTRAST = 1e12;

  private final Discretisation shared;
  private final Workspace workspace;
  private final List<Term> terms = new ArrayList<>();
  private final List<Conductor> conductors = new ArrayList<>();
  private final List<Convection> films = new ArrayList<>();
  private final FixedValues fixed;
  private final double[] loadResidual;
  private final double[] nodalResidual;
  private final double[] residual;
  private final SparseMatrix matrix;
  private boolean linear = true;
  private boolean steady = true;

  private record Conductor(PatchFunction quantity, CellBlock block, Term term) {}

  public Equations(Discretisation shared, Coefficients coefficients, Workspace workspace)
      throws SimulationException {
    this.shared = shared;
    this.workspace = workspace;
    Problem problem = shared.problem();
    for (Problem.Material material : problem.materials()) {
      Coefficient conductivity = coefficients.of(material.conductivity());
      Coefficient gamma = coefficients.of(material.gamma());
      linear &= !conductivity.dependsOnSolution() && gamma.expression().is(0);
      for (CellBlock block : material.conductivity().patch().blocks()) {
        Term term = shared.conduction(conductivity, gamma, block, workspace);
        conductors.add(new Conductor(material.conductivity(), block, term));
        terms.add(term);
      }
    }
    for (Problem.Film film : problem.films()) {
      Coefficient coefficient = coefficients.of(film.coefficient());
      Coefficient ambient = coefficients.of(film.ambient());
      for (CellBlock block : film.coefficient().patch().blocks()) {
        films.add(new Convection(coefficient, ambient, block, shared.sparsity().slots(block)));
      }
    }
    terms.addAll(films);
    fixed = FixedValues.of(problem.fixed(), shared.sparsity().fixedNodes(), coefficients);
    loadResidual = workspace.take(problem.mesh().nodeCount());
    Loads.residual(problem, coefficients, loadResidual);
    nodalResidual = workspace.take(loadResidual.length);
    matrix = shared.sparsity().newMatrix(workspace);
    residual = workspace.take(matrix.rows());
  }

  /** Makes these the equations of a step in time, by adding the heat that the body stores. */
  public void addStorage(Term storage) {
    terms.add(storage);
    steady = false;
  }

  /** Where a solve of these equations takes its vectors from. */
  public Workspace workspace() {
    return workspace;
  }

  public boolean isLinear() {
    return linear;
  }

  /**
   * Whether no region needs quadrature, so that an assembly costs no more than a multigrid cycle.
   */
  public boolean isQuickToAssemble() {
    return terms.stream().noneMatch(term -> term instanceof Conduction);
  }

  /** A constant initial guess: the middle of the fixed values, or else the mean ambient value. */
  public double[] flatGuess() {
    double[] u = new double[loadResidual.length];
    if (fixed.nodes().length == 0) {
      double heat = films.stream().mapToDouble(film -> film.heat()).sum();
      double conductance =
          films.stream().flatMapToDouble(f -> Arrays.stream(f.coefficients())).sum();
      Arrays.fill(u, conductance > 0 ? heat / conductance : 0);
    } else {
      ValueRange span = ValueRange.of(fixed.values());
      Arrays.fill(u, span.min() / 2 + span.max() / 2);
    }
    return u;
  }

  /**
   * The least conductivity at an initial guess, or NaN if one is not finite. Overwrites the latest
   * assembly.
   */
  public double leastConductivity(double[] start) {
    double[] u = start.clone();
    fix(u);
    assemble(u, Linearisation.PICARD);
    return conductors.stream()
        .flatMapToDouble(conductor -> Arrays.stream(conductor.term.coefficients()))
        .map(k -> Double.isFinite(k) ? k : Double.NaN)
        .min()
        .orElseThrow();
  }

  /** Sets the fixed values, and returns whether that changed any. */
  public boolean fix(double[] u) {
    return fixed.impose(u);
  }

  /** Adds a multiple of a vector over the unknowns to a vector over the nodes. */
  public void move(double[] u, double factor, double[] step) {
    ArrayMath.addScaled(u, factor, step, shared.sparsity().nodes());
  }

  /** Computes the residual and, if asked, the matrix. */
  public void assemble(double[] u, Linearisation linearisation) {
    System.arraycopy(loadResidual, 0, nodalResidual, 0, loadResidual.length);
    if (linearisation != Linearisation.NONE) {
      Arrays.fill(matrix.value(), 0);
    }
    for (Term term : terms) {
      term.add(u, linearisation, nodalResidual, matrix.value());
    }
    ArrayMath.gather(residual, nodalResidual, shared.sparsity().nodes());
  }

  /** The residual of the latest assembly, by unknown. The array is shared. */
  public double[] residual() {
    return residual;
  }

  /** A new multigrid hierarchy for the latest matrix. */
  public Multigrid newMultigrid(WorkSharing sharing) {
    return new Multigrid(matrix, shared.finestLevel(), sharing);
  }

  public SparseMatrix matrix() {
    return matrix;
  }

  /** Writes the diagonal of the latest matrix. */
  public void diagonal(double[] diagonal) {
    int[] slots = shared.sparsity().diagonalSlots();
    int[] nodes = shared.sparsity().nodes();
    for (int row = 0; row < nodes.length; row++) {
      diagonal[row] = matrix.value()[slots[nodes[row]]];
    }
  }

  /** The coefficients of the latest assembly, by term and cell. The arrays are shared. */
  public double[][] coefficients() {
    return terms.stream().map(term -> term.coefficients()).toArray(double[][]::new);
  }

  /** Refuses the latest assembly if a conductivity in it is not positive, or they lie far apart. */
  public void checkConductivity() throws SimulationException {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Conductor conductor : conductors) {
      double[] k = conductor.term.coefficients();
      ValueRange span = ValueRange.of(k);
      if (!(span.min() > 0 && Double.isFinite(span.max()))) {
        double worst = span.min() > 0 ? span.max() : span.min();
        int cell =
            IntStream.range(0, k.length)
                .filter(c -> Double.compare(k[c], worst) == 0)
                .findFirst()
                .orElseThrow();
        throw conductor.quantity.refusal("not positive", worst, conductor.block, cell);
      }
      least = Math.min(least, span.min());
      most = Math.max(most, span.max());
    }
    if (most > MAX_CONTRAST * least) {
      throw new SimulationException(
          "the conductivity ranges from %s to %s, which is more than the factor of 1e12 that rounding allows. Bring the values closer."
              .formatted(Numbers.rounded(least, 3), Numbers.rounded(most, 3)));
    }
  }

  /**
   * Refuses the latest matrix if a part of the mesh has no fixed value and negligible convection,
   * that is, within 100 roundings of its conduction.
   */
  public void checkDetermined() throws SimulationException {
    Bodies bodies = shared.bodies();
    if (!steady || IntStream.range(0, bodies.count()).allMatch(bodies::isFixed)) {
      return;
    }
    double[] convection = new double[bodies.count()];
    for (Convection film : films) {
      for (int c = 0; c < film.block().size(); c++) {
        convection[bodies.of(film.block().nodes()[0][c])] += film.coefficients()[c];
      }
    }
    double[] conduction = new double[bodies.count()];
    addDiagonal(conduction);
    for (int body = 0; body < convection.length; body++) {
      if (!bodies.isFixed(body) && convection[body] <= 100 * Math.ulp(conduction[body])) {
        throw new SimulationException(
            bodies.describe(body)
                + " has no fixed value, and its convection coefficient is zero or negligible, so u is not determined."
                + " Keep the coefficient above zero, or give a boundary a value.");
      }
    }
  }

  private void addDiagonal(double[] byBody) {
    int[] slots = shared.sparsity().diagonalSlots();
    for (int node : shared.sparsity().nodes()) {
      byBody[shared.bodies().of(node)] += matrix.value()[slots[node]];
    }
  }
}
