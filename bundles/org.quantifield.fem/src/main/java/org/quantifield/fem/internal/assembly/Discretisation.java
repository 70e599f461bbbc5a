package org.quantifield.fem.internal.assembly;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.element.Simplices;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.multigrid.Multigrid;
import org.quantifield.fem.internal.problem.Bodies;
import org.quantifield.fem.internal.problem.Coefficient;
import org.quantifield.fem.internal.problem.Problem;

/**
 * The parts of the discrete problem that no parameter changes, shared by all solves. Thread-safe.
 */
public final class Discretisation {
  private final Problem problem;
  private final Bodies bodies;
  private final Sparsity sparsity;
  private final Optional<Multigrid.Geometry> finestLevel;
  private final Map<CellBlock, ConductanceNetwork> networks = new IdentityHashMap<>();

  public Discretisation(Problem problem, Bodies bodies) {
    this.problem = problem;
    this.bodies = bodies;
    sparsity = new Sparsity(problem);
    finestLevel = SecondOrder.level(problem.coupledBlocks(), sparsity.nodes());
  }

  public Problem problem() {
    return problem;
  }

  Bodies bodies() {
    return bodies;
  }

  public Sparsity sparsity() {
    return sparsity;
  }

  Optional<Multigrid.Geometry> finestLevel() {
    return finestLevel;
  }

  /** The fastest term that can integrate a material on a block. */
  Term conduction(
      Coefficient conductivity, Coefficient gamma, CellBlock block, Workspace workspace) {
    if (gamma.expression().is(0) && conductivity.expression() instanceof Expression.Constant k) {
      return network(conductivity.quantity().patch(), block).conduction(k.value(), workspace);
    }
    int[] slots = sparsity.slots(block);
    if (Simplices.fits(block)
        && !conductivity.dependsOnSolution()
        && gamma.expression() instanceof Expression.Constant constant) {
      return new SimplexConduction(conductivity, constant.value(), block, slots, workspace);
    }
    return new Conduction(conductivity, gamma, block, slots, workspace);
  }

  private synchronized ConductanceNetwork network(Patch patch, CellBlock block) {
    return networks.computeIfAbsent(block, key -> new ConductanceNetwork(patch, key, sparsity));
  }
}
